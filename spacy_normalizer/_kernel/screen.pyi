from collections.abc import Iterable
from typing import Any

from .candidates import Candidate
from .trigrams import Trigrams

NOT_SCREENED: int

def rows_of(candidates: Iterable[Candidate]) -> list[tuple[int, int, int]]: ...

class Screen:
    def __init__(self, model: Trigrams, counts: Any, tokens: Any, priors: Any, offsets: Any) -> None: ...
