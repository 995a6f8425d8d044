from collections.abc import Iterable, Sequence
from typing import Any

from .automaton import Automaton
from .endings import Endings

class EditCosts:
    automaton: Automaton
    def __init__(
        self,
        automaton: Automaton,
        replace: float,
        omit: float,
        extra: float,
        swap: float,
        rules: Iterable[Sequence[Any]] = (),
        endings: Endings | None = None,
    ) -> None: ...
    def costs(self, typed: str, meanings: Iterable[str]) -> list[float]: ...
