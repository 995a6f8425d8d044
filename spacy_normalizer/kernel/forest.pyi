from array import array
from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

class Forest:
    def __init__(
        self,
        roots: NDArray[Any],
        features: NDArray[Any],
        values: NDArray[Any],
        lefts: NDArray[Any],
        width: int,
    ) -> None: ...
    def chances(self, rows: array[float], sizes: Sequence[int], rivalry: Rivalry) -> list[float]: ...

class Rivalry:
    def __init__(
        self,
        weights: Sequence[float],
        mixed: int,
        compared: Sequence[int],
        first_lead: int,
        unrivalled: float,
    ) -> None: ...
    def fill(self, rows: NDArray[Any], sizes: Sequence[int]) -> None: ...
