"""What the commands ask of the pipeline: a text's corrections, and the parts of it that were not read."""

import warnings
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from spacy.tokens import Doc

from ..errors import UnreadWarning
from ..pipeline.span_groups import PROTECTED
from ..pipeline.streaming import StreamCorrector
from ..records import Correction, Unread


class Task(NamedTuple):
    text: str
    spared: list[tuple[int, int]]


class Checked(NamedTuple):
    corrections: list[Correction]
    unread: list[Unread]


class Checker(StreamCorrector):
    def check(self, tasks: Sequence[Task], finds_unknown_words: bool) -> list[Checked]:
        texts, unread = [task.text for task in tasks], list[list[Unread]]()

        def find(readable: list[str]) -> Iterator[list[Correction]]:
            for doc in self._nlp.pipe(map(self._with_spared, readable, tasks)):
                unread.append(doc._.unread)
                yield doc._.corrections

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UnreadWarning)  # the command names the file and line instead
            found = self._found(texts, find)
            return list(map(Checked, self.unknown_words(texts) if finds_unknown_words else found, unread))

    def _with_spared(self, text: str, task: Task) -> Doc | str:
        """Protect what is spared, so that no work is spent on it."""
        if not task.spared:
            return text
        doc = self._nlp.make_doc(text)
        spans = (doc.char_span(a, min(b, len(text)), alignment_mode="contract") for a, b in task.spared)
        doc.spans[PROTECTED] = [span for span in spans if span]
        return doc
