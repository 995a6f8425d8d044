from collections.abc import Iterable

from .passage import Passage
from .vocabulary import Word

def fits(passage: Passage, place: int, options: Iterable[list[Word]]) -> list[list[float]]: ...
