"""Offsets in a text as the protocol's lines and columns."""

import re
from bisect import bisect_right
from collections.abc import Callable

from lsprotocol.types import Position, Range

_LINE_END = re.compile(r"\r\n?|\n")  # pygls would also end a line at a form feed or U+2028


class Positions:
    def __init__(self, text: str, count_units: Callable[[str], int]) -> None:
        """`count_units` measures a string in the encoding that the editor has agreed to."""
        self._text, self._count_units = text, count_units
        self._line_starts = [0, *(match.end() for match in _LINE_END.finditer(text))]

    def range(self, start: int, end: int) -> Range:
        return Range(self._position(start), self._position(end))

    def first_line(self, start: int, end: int) -> Range:
        line_end = _LINE_END.search(self._text, start, end)
        return self.range(start, line_end.start() if line_end else end)

    def _position(self, offset: int) -> Position:
        line = bisect_right(self._line_starts, offset) - 1
        before = self._text[self._line_starts[line] : offset]
        return Position(line, len(before) if before.isascii() else self._count_units(before))
