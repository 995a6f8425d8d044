from collections.abc import Sequence
from typing import Any

from numpy.typing import NDArray

COST_UNIT: float
TAGS_PER_WORD: int

class TagLattice:
    def __init__(self, transitions: NDArray[Any], priors: NDArray[Any], readings: NDArray[Any]) -> None: ...
    def score(self, words: Sequence[int]) -> float: ...
    def decode(self, words: NDArray[Any]) -> NDArray[Any]: ...
