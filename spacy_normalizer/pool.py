"""Things with caches that serve one thread at a time."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Generic, TypeVar

Item = TypeVar("Item")
_MOST_IDLE = 8


class Pool(Generic[Item]):
    """An item that is full is dropped, which bounds memory; so is one that an error may have left unsound."""

    def __init__(self) -> None:
        self._idle: list[Item] = []

    def make(self) -> Item:
        raise NotImplementedError

    def is_full(self, item: Item) -> bool:
        raise NotImplementedError

    @contextmanager
    def borrow(self) -> Iterator[Item]:
        item = None
        with suppress(IndexError):  # another thread may take the last one at any moment
            item = self._idle.pop()
        if item is None:
            item = self.make()
        yield item
        if len(self._idle) < _MOST_IDLE and not self.is_full(item):
            self._idle.append(item)
