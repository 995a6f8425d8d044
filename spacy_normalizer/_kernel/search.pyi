from collections.abc import Sequence
from typing import Any

from .edit_costs import EditCosts

class Query:
    def __init__(
        self,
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
    ) -> None: ...

def search_all(costs: EditCosts, queries: list[Query]) -> list[list[tuple[str, float, float]]]: ...
def search(costs: EditCosts, *query: Any, **settings: Any) -> list[tuple[str, float, float]]: ...
