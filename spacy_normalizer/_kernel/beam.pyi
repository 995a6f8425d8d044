from collections.abc import Iterable

from .edit_costs import EditCosts

def decode_all(
    costs: EditCosts,
    section: int,
    strings: Iterable[tuple[str, float]],
    width: int,
    count: int,
    phrases: bool,
) -> list[list[tuple[str, float, float]]]: ...
