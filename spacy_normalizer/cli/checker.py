"""What the commands ask of the pipeline: a text's corrections, and the parts of it that were not read."""

import warnings
from collections.abc import Sequence

from ..errors import UnreadWarning
from ..pipeline.several_languages import LanguageRouter
from ..pipeline.streaming import Checked, Task


class Checker(LanguageRouter):
    def check(self, tasks: Sequence[Task], finds_unknown_words: bool = False) -> list[Checked]:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UnreadWarning)  # the command names the file and line instead
            return super().check(tasks, finds_unknown_words)
