"""reStructuredText's grid tables and simple tables, whose columns must keep their width."""

import re
from collections.abc import Container
from itertools import pairwise

from .builder import MALFORMED_MARKUP, Builder
from .layout import Frame
from .rst_inline import read_inline

GRID_BORDER = re.compile(r"\+[-=][-=+]*\+\s*$")
SIMPLE_BORDER = re.compile(r"=+(?: +=+)+\s*$")
_BORDER = re.compile("[-=]+")
_BACKTICKS = re.compile("`+")
_BEGINS_CODE = re.compile(r"::$|^\.\. |^>>>|^[-=+]{3}")

_Span = tuple[int, int]


class Tables:
    def __init__(self, builder: Builder, names: Container[str]) -> None:
        self._builder, self._source, self._names = builder, builder.source, names
        # By where their column starts: the cells of this row that have turned to code, or are in backticks.
        self._in_code, self._in_backticks = set[int](), set[int]()

    def read_grid(self, lines: list[_Span]) -> None:
        source = self._source
        borders = {line for line in lines if GRID_BORDER.match(source, *line)}
        corners = {at - start for start, end in borders for at in range(start, end) if source[at] == "+"}
        for start, end in lines:
            if (start, end) in borders:
                self._begin_row()
                continue
            bars = [at for at in range(start, end) if source[at] in "|+" and at - start in corners]
            for left, right in pairwise(bars):
                self._read_cell(left - start, left + 1, right, margin=1)
            self._report(bars[-1] + 1 if bars else start, end)

    def read_simple(self, lines: list[_Span], indents: list[int]) -> None:
        source = self._source
        columns = [match.span() for match in re.finditer("=+", source[slice(*lines[0])])]
        for (start, end), indent in zip(lines, indents, strict=True):
            if indent < indents[0]:
                self._report(start, end)
                continue
            if indent == indents[0]:
                self._begin_row()
            start, left = start - indent + indents[0], 0
            for (_, right), (following, _) in pairwise(columns):
                if not source[start + right : min(end, start + following)].strip():  # or the cell spans both
                    self._read_cell(left, start + left, min(end, start + right), margin=0)
                    left = following
            self._read_cell(left, start + left, end, margin=None)  # the last is as wide as it likes

    def _begin_row(self) -> None:
        self._in_code.clear()
        self._in_backticks.clear()

    def _report(self, start: int, end: int) -> None:
        self._builder.unread(
            start, end, MALFORMED_MARKUP, "This line is out of step with its table's columns."
        )

    def _read_cell(self, column: int, start: int, end: int, margin: int | None) -> None:
        """Read one line of a cell."""
        line = self._source[start:end]
        text = line.strip()
        if _BORDER.fullmatch(text):  # beside a cell that spans rows
            self._in_code.discard(column)
        elif _BEGINS_CODE.search(text):
            self._in_code.add(column)
        elif len(_BACKTICKS.findall(text)) % 2:
            self._in_backticks ^= {column}
        elif text and column not in self._in_code and column not in self._in_backticks:
            text_end = start + len(line.rstrip())
            read_inline(self._builder, text_end - len(text), text_end, self._names)
            self._builder.end_block(text_end)
            if margin is not None:
                self._builder.frames.append(Frame(start, text_end, max(0, end - text_end - margin)))
