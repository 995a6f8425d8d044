"""A bounded memo whose hits cost one dictionary look-up."""

from collections.abc import Callable
from typing import TypeVar

from .limits import CACHE_SIZE

Key = TypeVar("Key")
Value = TypeVar("Value")


class Cache(dict[Key, Value]):
    """Computes missing values, and starts afresh when full. Threads may share it."""

    def __init__(self, compute: Callable[[Key], Value], size: int = CACHE_SIZE) -> None:
        self._compute = compute
        self._size = size

    def __missing__(self, key: Key) -> Value:
        if len(self) >= self._size:
            self.clear()
        value = self[key] = self._compute(key)
        return value
