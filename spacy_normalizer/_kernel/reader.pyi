from collections.abc import Callable, Iterable

from .passage import Passage
from .vocabulary import Vocabulary

class Reader:
    size: int
    def __init__(
        self,
        vocabulary: Vocabulary,
        cut: Callable[[str], tuple[list[tuple[int, int, int]], bool, bool]],
        longest_word: int,
        longest_chunk: int,
    ) -> None: ...
    def read(self, texts: Iterable[str]) -> list[Passage]: ...
