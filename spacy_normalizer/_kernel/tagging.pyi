from collections.abc import Mapping
from typing import Any

from numpy.typing import NDArray

class TaggerModel:
    sizes: tuple[int, int, int]
    def __init__(self, arrays: Mapping[str, NDArray[Any]], instructions: str | None = None) -> None: ...
    def doubts(self, rows: bytes, least_odds: float) -> list[tuple[int, bool, float, bytes]]: ...
    def scores(self, vector: bytes, is_gap: bool, options: list[list[int]]) -> list[float]: ...
