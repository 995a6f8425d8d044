from collections.abc import Iterable, Mapping
from typing import Any

from .lexicon import Lexicon
from .ngrams import Scorer

LOG_BITS: int
BACKOFF_BITS: int
SCATTER: int

class Trigrams:
    size: int
    def __init__(self, lexicon: Lexicon, unlisted: list[str], arrays: Mapping[str, Any]) -> None: ...
    def find(self, token: str) -> int: ...
    def predictions(self, tokens: Iterable[str]) -> list[tuple[float, int]]: ...
    def scorer(self) -> Scorer: ...
