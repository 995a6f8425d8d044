from collections.abc import Callable, Iterable

from ..text.words import Vocabulary
from .words import Word

class Candidate:
    key: str  # in lower case
    source: str
    cost: float  # -log10 of the chance of this error
    replaced: list[Word]
    before: int  # how many of those stand before the suspect
    after: int
    tokens: tuple[str, ...]  # in the lower-case view
    offset: float  # what to add to their log probability there
    prior: float  # the log odds against keeping the original, out of context
    credit: float  # added to its odds when deciding whether it is worth ranking
    @property
    def text(self) -> str:
        """The replacement with its capitals; empty if it must not be offered."""
    @property
    def words(self) -> list[Word]: ...
    @property
    def origin(self) -> str:
        """The source's name, telling apart the kinds of edit that one search finds together."""

class CandidateMaker:
    def __init__(
        self,
        vocabulary: Vocabulary,
        offered_text: Callable[[str, str, list[Word]], str],
        pairs: dict[str, dict[str, int]],
        habit_credit: Callable[[str, str, str], float],
        source_credits: dict[str, float],
    ) -> None: ...
    def one(self, key: str, source: str, cost: float, replaced: list[Word], before: int) -> Candidate: ...
    def distinct(
        self, proposals: Iterable[tuple[str, str, float]], replaced: list[Word], before: int = 0
    ) -> list[Candidate]: ...

def hopeful(candidates: list[Candidate], least: float) -> list[Candidate]: ...
