"""CSV rows with the place of each cell, which the `csv` module does not give."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from ...limits import LONGEST_RECORD
from .records import TOO_LONG, Field, Record, Syntax
from .source import has_line_end, split_lines

_SEPARATORS = ",;\t|"
_ROWS_TO_HEADER = 30
_FORMULA_STARTS = ("=", "+", "-", "@")


class _Cell(Syntax):
    def objection(self, text: str, corrected: str) -> str | None:
        if corrected.lstrip().startswith(_FORMULA_STARTS) and corrected.lstrip()[:1] != text.lstrip()[:1]:
            return "a spreadsheet would run the corrected cell as a formula"
        return None


class _QuotedCell(_Cell):
    escape = re.compile('""')

    def write(self, replacement: str, only_ascii: bool) -> str:
        return replacement.replace('"', '""')


class _BareCell(_Cell):
    def __init__(self, separator: str) -> None:
        self._needs_quotes = re.compile(rf'^ *"|[{separator}\r\n]')

    def enclose(self, written: str) -> str:
        return '"' + written.replace('"', '""') + '"' if self._needs_quotes.search(written) else written


class _Dialect:
    def __init__(self, separator: str) -> None:
        self.separator = separator
        rest = rf"[^{separator}\r\n]*"
        self._cell = re.compile(rf' *"(?P<quoted>[^"]*(?:""[^"]*)*)(?P<closing>"?)(?P<after>{rest})|{rest}')
        self._quoted, self._bare = _QuotedCell(), _BareCell(separator)

    def cells(self, row: str) -> list[re.Match[str]]:
        cells, start = [], 0
        while cell := self._cell.match(row, start):
            cells.append(cell)
            if not row.startswith(self.separator, cell.end()):
                break
            start = cell.end() + 1
        return cells

    def field(self, name: str, cell: re.Match[str]) -> Field:
        if cell["quoted"] is None:
            return Field(name, *cell.span(), cell[0], self._bare)
        return Field(name, *cell.span("quoted"), _text(cell), self._quoted)

    def rows(self, lines: Iterable[str]) -> Iterator[tuple[str, bool]]:
        """Yield each row, or each piece of one that is too long, and whether it begins the row."""
        parts: list[str] = []
        length, in_quotes, begins = 0, False, True
        for line in lines:
            if '"' in line:
                in_quotes = self.cells('"' + line if in_quotes else line)[-1]["closing"] == ""
            parts.append(line)
            length += len(line)
            ends = not in_quotes and has_line_end(line)
            if ends or length > LONGEST_RECORD:
                yield "".join(parts), begins
                parts, length, begins = [], 0, ends
        if parts:
            yield "".join(parts), begins


class _Header(NamedTuple):
    dialect: _Dialect
    row: int
    names: list[str]


def read_csv(lines: Iterable[str], head: str, wanted: Sequence[str]) -> Iterator[Record]:
    header = _find_header(head, wanted)
    columns = {column: header.names[column] for name in wanted for column in _columns(header.names, name)}
    in_order = sorted(columns.items())
    for number, (row, begins) in enumerate(header.dialect.rows(lines)):
        if number <= header.row or not begins:
            yield Record(row)
        elif len(row) > LONGEST_RECORD:
            yield Record(row, problem=TOO_LONG + (", or a quote is not closed" if '"' in row else ""))
        else:
            yield _record(row, header, in_order)


def _record(row: str, header: _Header, columns: list[tuple[int, str]]) -> Record:
    cells, width = header.dialect.cells(row), len(header.names)
    if '"' in row and any(cell["closing"] == "" or (cell["after"] or "").strip() for cell in cells):
        count = len(split_lines(row))
        extent = f", so the row takes in {count} lines" if count > 1 else ""
        return Record(row, problem=f"a quote is not closed, or not doubled{extent}")
    is_wide = any(_text(cell).strip() for cell in cells[width:])
    if is_wide or len(cells) <= columns[-1][0]:
        is_empty = not any(_text(cell).strip() for cell in cells)
        return Record(
            row, problem=None if is_empty else f"the header has {width} cells and this row {len(cells)}"
        )
    return Record(row, [header.dialect.field(name, cells[column]) for column, name in columns])


def _find_header(head: str, wanted: Sequence[str]) -> _Header:
    """Take the widest of the first rows that name every wanted column: a title may name one too."""
    lines = split_lines(head)
    rows = [
        _Header(dialect, number, [_text(cell).strip() for cell in dialect.cells(row)])
        for dialect in map(_Dialect, _SEPARATORS)
        for number, (row, _) in enumerate(islice(dialect.rows(lines), _ROWS_TO_HEADER))
    ]
    rows.sort(key=lambda header: (-sum(map(bool, header.names)), header.row))
    for header in rows:
        if all(_columns(header.names, name) for name in wanted):
            return header
    names = min(rows, key=lambda header: (-len(header.names), header.row)).names
    missing = ", ".join(repr(name) for name in wanted if not _columns(names, name))
    seen = ", ".join(repr(name[:40]) for name in names[:30])
    raise ValueError(f"has no column named {missing}; its header seems to be {seen}.")


def _columns(names: list[str], wanted: str) -> list[int]:
    exact = [column for column, name in enumerate(names) if name == wanted]
    return exact or [column for column, name in enumerate(names) if _folded(name) == _folded(wanted)]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().casefold()


def _text(cell: re.Match[str]) -> str:
    return cell[0] if cell["quoted"] is None else cell["quoted"].replace('""', '"')
