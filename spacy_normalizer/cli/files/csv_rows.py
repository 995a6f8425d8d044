"""A CSV or TSV file as records."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from itertools import islice

from ...limits import LONGEST_RECORD
from .csv_dialect import Cell
from .csv_header import Header, columns_named, find_header
from .records import SIZE_LIMIT, TOO_LONG, Record
from .source import split_lines


def read_csv(
    lines: Iterable[str], head: str, fields: Mapping[str, str | None], usual_separator: str
) -> Iterator[Record]:
    """`fields` has the columns to correct, each with the new column for its corrected text, if any."""
    header = find_header(head, list(fields), usual_separator)
    table, lines = _Table(header, fields), iter(lines)
    yield from map(Record, islice(lines, header.line))
    for number, (row, begins) in enumerate(header.dialect.rows(lines, len(header.names))):
        if not number:
            yield replace(table.header_record(row), note=_doubt_about(header))
        elif not begins:
            yield Record(row)
        elif len(row) > LONGEST_RECORD:
            problem = TOO_LONG + (", or a quote is not closed" if '"' in row else "")
            yield Record(row, problem=problem, unread_reason=SIZE_LIMIT)
        else:
            yield table.record(row)


def _doubt_about(header: Header) -> str | None:
    if header.rival_line is None:
        return None
    return (
        f"taken for the header, and line {header.rival_line + 1} for a title; "
        "if wrongly, put quotes around the cells that hold a separator."
    )


class _Table:
    def __init__(self, header: Header, fields: Mapping[str, str | None]) -> None:
        self._dialect, self._names = header.dialect, header.names
        self._columns = sorted({column for name in fields for column in columns_named(self._names, name)})
        self._outputs = {output: self._source(name, output) for name, output in fields.items() if output}

    def header_record(self, row: str) -> Record:
        if not self._outputs:
            return Record(row)
        cells, names = self._dialect.cells(row), list(map(self._dialect.written, self._outputs))
        return Record(row, with_outputs=lambda _: self._extended(row, cells, names))

    def record(self, row: str) -> Record:
        width = len(self._names)
        cells = self._dialect.cells(row, width)
        if any(cell.is_malformed for cell in cells):
            count = len(split_lines(row))
            extent = f", so the row takes in {count} lines" if count > 1 else ""
            return Record(row, problem=f"a quote is not closed, or not doubled{extent}")
        if not row.strip(" \r\n"):
            return Record(row)
        if any(cell.text.strip() for cell in cells[width:]) or len(cells) <= self._columns[-1]:
            is_empty = not any(cell.text.strip() for cell in cells)
            return Record(
                row, problem=None if is_empty else f"the header has {width} cells and this row {len(cells)}"
            )
        fields = [self._dialect.field(self._names[column], cells[column]) for column in self._columns]
        with_outputs = partial(self._with_outputs, row, cells) if self._outputs else None
        return Record(row, fields, with_outputs=with_outputs)

    def _source(self, name: str, output: str) -> int:
        if output in self._names:
            raise ValueError(f"already has a column named {output!r}; give --output-field a new name.")
        column, *others = columns_named(self._names, name)
        if others:
            raise ValueError(f"has several columns named {name!r}, so --output-field cannot tell which.")
        return column

    def _with_outputs(self, row: str, cells: list[Cell], corrected: Callable[[int, int], str]) -> str:
        added = [corrected(cells[column].start, cells[column].end) for column in self._outputs.values()]
        return self._extended(row, cells, added)

    def _extended(self, row: str, cells: list[Cell], added: list[str]) -> str:
        """Put written cells after the header's last column, even in a row that is shorter or longer."""
        width, separator = len(self._names), self._dialect.separator
        end = cells[:width][-1].end
        parts = [row[:end], *[""] * (width - len(cells)), *added]
        if width == 1 and cells[0].inside_quotes is None:  # a separator in the text now needs quotes
            parts = [self._dialect.written(self._dialect.cells(part, 1)[0].text) for part in parts]
        return separator.join(parts) + row[end:]
