from collections.abc import Callable, Iterable, Sequence
from typing import Any

from .candidates import Candidate, CandidatePool, Origin
from .detector import Suspects
from .screen import Screen
from .tags import TagLattice
from .vocabulary import Word

LEAST_ODDS: float
MOST_PER_WORD: int
_Proposal = tuple[str, Origin, float]

class Generator:
    size: int
    def __init__(
        self,
        pool: CandidatePool,
        # Given words and the least odds that are wanted of each: its proposals, and the odds they reach to.
        propose_for_words: Callable[[list[Word], list[float]], list[tuple[list[_Proposal], float]]],
        propose_for_pair: Callable[[Word, Word, int], Iterable[_Proposal]],
        trigger: Any,  # the fields of sources/source.py's Trigger
        lattice: TagLattice | None,
        is_lenient: bool,
        further_if_untidy: float,
        prunes: bool,  # as in sources/source.py's Tools
        screen: Screen | None,
        floors: dict[str, dict[str, float]],  # the shortlister's
    ) -> None: ...
    def search_unknown(self, batch: list[Suspects]) -> None: ...
    def of_words(self, words: list[Word], most: int) -> list[list[Candidate]]: ...
    def generate(
        self, batch: list[Suspects], placed: list[list[tuple[int, int, int, Sequence[_Proposal]]]]
    ) -> None: ...
    def candidates(self, suspects: Suspects) -> list[tuple[int, list[Candidate]]]: ...
    def restore(
        self, suspects: Suspects, rows: dict[int, list[tuple[str, Origin, float, int, int]]]
    ) -> None: ...
