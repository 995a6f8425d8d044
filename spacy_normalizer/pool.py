"""Things with caches that serve one thread at a time, and a cache that serves them all."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Generic, TypeVar

Item = TypeVar("Item")
Key = TypeVar("Key")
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


class RecentCache(Generic[Key, Item]):
    """Keeps at most `size` items. When it is full, it drops the half that has not been used lately.

    Threads may share it without a lock: at worst an item is lost, and made again.
    """

    def __init__(self, size: int) -> None:
        self._half = size // 2
        self._new: dict[Key, Item] = {}
        self._old: dict[Key, Item] = {}

    def get(self, key: Key) -> Item | None:
        item = self._new.get(key)
        if item is None and (item := self._old.get(key)) is not None:
            self.put(key, item)
        return item

    def put(self, key: Key, item: Item) -> None:
        if len(self._new) >= self._half:
            self._old, self._new = self._new, {}
        self._new[key] = item
