from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from numpy.typing import NDArray

ZIPF_STEPS: int

class Automaton:
    def __init__(self, arcs: NDArray[Any], alphabet: str, sections: Iterable[Sequence[int]]) -> None: ...
    def count_numbered(self, section: int) -> int: ...
    def find(self, section: int, word: str) -> tuple[int, float] | None: ...
    def cuts(self, section: int, word: str) -> list[tuple[int, float, float]]: ...
    def has_joined(self, sections: int, first: str, second: str) -> bool: ...
    def word(self, section: int, number: int) -> str: ...
    def words(self, section: int) -> Iterator[tuple[str, float]]: ...
    def with_skeleton(
        self, section: int, word: str, vowels: str, longest: int
    ) -> list[tuple[str, float]]: ...

class Listing:
    number: int
    zipf: float
    flags: int
    capital_share: float  # of its uses inside a sentence, those that begin with a capital
    upper_share: float  # and those that are all capitals

class Listings:
    def __init__(self, automaton: Automaton, section: int, attributes: NDArray[Any]) -> None: ...
    def find(self, key: str) -> Listing | None: ...

class ErrorModel:
    automaton: Automaton
    def __init__(
        self,
        automaton: Automaton,
        replace: float,
        omit: float,
        extra: float,
        swap: float,
        rules: Iterable[Sequence[Any]] = (),
    ) -> None: ...
    def costs(self, typed: str, meanings: Iterable[str]) -> list[float]: ...

def search(
    errors: ErrorModel,
    typed: str,
    sections: int,
    edits: int,
    edit_limit: float,
    count: int,
    scale: float = 1,
    bound: float = ...,
    beams: Sequence[float] = (),
    first_limit: float = ...,
    ramp: float = 0,
    deep_sections: int = -1,
    with_typed: bool = False,
) -> list[tuple[str, float, float]]: ...
