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
    def predict(self, rows: NDArray[Any]) -> NDArray[Any]: ...

def compare_rivals(
    rows: NDArray[Any],
    sizes: Sequence[int],
    weights: Sequence[float],
    mixed: int,
    compared: Sequence[int],
    first_margin: int,
    unrivalled: float,
) -> None: ...
