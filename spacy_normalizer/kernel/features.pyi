from array import array

from ..packs.habits import Habits
from ..packs.tags import Tags
from ..text.words import Vocabulary
from .candidates import Candidate
from .context import Context
from .words import Word

WORD_FEATURES: tuple[str, ...]
PAIR_FEATURES: tuple[str, ...]
CONTEXT_FEATURES: tuple[str, ...]
TAG_FEATURES: tuple[str, ...]

class Featurizer:
    def __init__(
        self, vocabulary: Vocabulary, habits: Habits, tags: Tags | None, grammar: bool, width: int
    ) -> None: ...
    def extend(
        self, values: array[float], context: Context, place: int, shortlist: list[tuple[float, Candidate]]
    ) -> None: ...

class Views:
    def __init__(self, vocabulary: Vocabulary, tags: Tags | None) -> None: ...

class Window:
    def __init__(self, views: Views, left: list[Word], right: list[Word]) -> None: ...
    def fits(self, words: list[Word]) -> list[float]: ...
