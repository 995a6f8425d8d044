from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

class Margins:
    def __init__(
        self, weights: Sequence[float], mixed: int, compared: Sequence[int], first_lead: int
    ) -> None: ...
    def fill(self, rows: NDArray[Any], sizes: Sequence[int]) -> None: ...
