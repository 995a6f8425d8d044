from collections.abc import Iterable

from .agreement import Agreement
from .passage import Passage
from .strings import KeySet
from .tags import TagLattice

LONGEST_ACRONYM: int

class Suspects:
    passage: Passage
    shielded: set[int]
    places: list[int]
    fits: list[float]
    def __init__(self, passage: Passage, places_and_fits: Iterable[tuple[int, float]] = ()) -> None: ...
    def non_words(self) -> list[int]: ...
    def unusual_places(self, keys: KeySet) -> list[int]: ...
    def add(self, places: Iterable[int]) -> None: ...
    def acquit(self, places: Iterable[int]) -> None: ...
    def shield(self, places: Iterable[int]) -> None: ...

class Detector:
    def __init__(
        self,
        watched: KeySet,
        rivalled: KeySet,
        lattice: TagLattice | None,
        agreement: Agreement | None,
        least_fit: float,
        least_fit_if_untidy: float,
        suspects_glued: bool,
    ) -> None: ...
    def detect(self, passages: Iterable[Passage]) -> list[Suspects]: ...
