"""Run readers over a text, with a bound on the work that any text can cause."""

from collections.abc import Iterator
from typing import Protocol

from .context import CONTEXT
from .layouts import REACH
from .matches import Found

_WINDOW = REACH + CONTEXT
# A reading takes one step, and more for each date that it finds or writes.
_STEPS_PER_MILLION_CHARACTERS = 60_000


class Reader(Protocol):
    def anchors(self, text: str) -> Iterator[tuple[int, int]]:
        """The spans, in order, at which a date may be. It sees the whole text, and must be fast."""

    def read(self, text: str, anchor: tuple[int, int], earliest: int) -> Found | None:
        """The date at an anchor that starts no sooner than `earliest`. It sees only the text nearby."""


class Scan:
    """What has been found in one text, sorted and disjoint. An earlier reader's finds prevail."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.found: list[Found] = []
        self.unread_from: int | None = None  # where the first date begins for which no work was left
        self._steps = _STEPS_PER_MILLION_CHARACTERS * max(1.0, len(text) / 1e6)

    def add(self, reader: Reader) -> None:
        earlier, passed = self.found, 0
        merged: list[Found] = []
        # A passage that recurs is read once.
        known: dict[tuple[str, int, int, int], Found | None] = {}
        for start, end in reader.anchors(self.text):
            while passed < len(earlier) and earlier[passed].start < end:
                merged.append(earlier[passed])
                passed += 1
            earliest = merged[-1].end if merged else 0
            if start < earliest:
                continue
            offset = start - _WINDOW if start > _WINDOW else 0
            earliest = earliest - offset if earliest > offset else 0
            key = (self.text[offset : end + _WINDOW], start - offset, end - offset, earliest)
            if key in known:
                found = known[key]
            elif self.may_read(start):
                found = known[key] = reader.read(key[0], (key[1], key[2]), earliest)
                self._steps -= _further_steps(found)
            else:
                # Unread, it may still be a date, and the speller must keep off it.
                merged.append(Found(start, end))
                continue
            if found and (passed == len(earlier) or found.end + offset <= earlier[passed].start):
                merged.append(found.shifted(offset) if offset else found)
        self.found = merged + earlier[passed:]

    def may_read(self, start: int) -> bool:
        """Take a step for the date that begins here, if any is left."""
        self._steps -= 1
        if self._steps < 0:
            self.unread_from = start if self.unread_from is None else min(start, self.unread_from)
        return self._steps >= 0


def _further_steps(found: Found | None) -> int:
    if found is None:
        return 0
    return 1 + (len(found.correction.suggestions) if found.correction else 0)
