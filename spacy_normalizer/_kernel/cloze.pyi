from collections.abc import Iterable, Mapping
from typing import Any

from numpy.typing import NDArray

from .embedding import Embedding
from .passage import Passage
from .vocabulary import Word

def instruction_sets() -> list[str]: ...

class ClozeModel:
    embedding: Embedding
    def __init__(
        self, header: Mapping[str, Any], arrays: Mapping[str, NDArray[Any]], instructions: str | None = None
    ) -> None: ...
    def fits(
        self, passage: Passage, before: int, after: int, options: Iterable[list[Word]]
    ) -> list[float]: ...
