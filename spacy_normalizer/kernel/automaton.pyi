from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from numpy.typing import NDArray

class Automaton:
    def __init__(self, arcs: NDArray[Any], alphabet: str, sections: Iterable[Sequence[int]]) -> None: ...
    def count_numbered(self, section: int) -> int: ...
    def find(self, section: int, word: str) -> tuple[int, float] | None: ...
    def word(self, section: int, number: int) -> str: ...
    def words(self, section: int) -> Iterator[tuple[str, float]]: ...
    def with_skeleton(
        self, section: int, word: str, vowels: str, longest: int
    ) -> list[tuple[str, float]]: ...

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
