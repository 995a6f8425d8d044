from collections.abc import Iterable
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
    def scores(self, rows: Iterable[float]) -> list[float]: ...
