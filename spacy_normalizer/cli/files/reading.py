"""Read a source in its format, and give each record its position."""

import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain

from .csv_rows import read_csv
from .documents import read_document
from .encoding import UNDECODED
from .formats import CSV, JSON, JSON_LINES, WORD, Refusal, format_by_name, refusal
from .json_files import read_json
from .marks import Marks
from .plain import read_plain
from .records import Position, Record
from .source import Source, split_lines

_MAY_BE_JSON = re.compile(r'\s*(?:\{|\[\s*(?:[\[\]{"]|null))')


def read_records(
    source: Source, fields: Mapping[str, str | None], markup_flag: str | None = None
) -> Iterator[Record]:
    """Yield at least one record. What stops the reading is kept as `source.failure`, to be told in turn.

    `fields` has the columns or keys to correct, each with the new one for its corrected text, if any.
    """
    position, marks = Position(), Marks()
    try:
        for record in _records(source, fields, marks, markup_flag):
            record.position, position = position, position.after(record.raw)
            spared = marks.take(record.position.offset, position.offset)
            if record.is_running_text:
                record.fields[0].spared += spared
                yield from _undecoded_lines(source, record)
            elif record.fields and (stray := UNDECODED.search(record.raw)):
                record = Record(record.raw, problem=_invalid(source, stray[0]), position=record.position)
            if record.raw or record.problem:
                yield record
    except (ValueError, OSError) as error:
        source.failure = error
    if not position.offset:
        yield Record("")


def _records(
    source: Source, fields: Mapping[str, str | None], marks: Marks, markup_flag: str | None
) -> Iterable[Record]:
    if not fields and (named := format_by_name(source.path)) and named.reader == WORD:
        return source.open_in_word_format().records()
    rest = source.lines()
    lines = chain([next(rest, "")], rest)  # the first line makes the source's head known
    return _table(source, lines, fields) if fields else _text(source, marks.watch(lines), markup_flag)


def _text(source: Source, lines: Iterator[str], markup_flag: str | None) -> Iterator[Record]:
    if cause := refusal(source.path, source.head, source.markup, markup_flag):
        raise Refusal(cause)
    return read_document(lines, source.markup) if source.markup else read_plain(lines)


def _table(source: Source, lines: Iterator[str], fields: Mapping[str, str | None]) -> Iterator[Record]:
    named = format_by_name(source.path)
    reader = named.reader if named else None
    for output in filter(None, fields.values()):
        if not source.encoding.holds(output):
            raise ValueError(f"is in {source.encoding.name}, which cannot hold the name {output!r}.")
    if not source.head.strip():
        return map(Record, lines)
    if reader in (JSON, JSON_LINES) or reader != CSV and _MAY_BE_JSON.match(source.head):
        return read_json(lines, source.head, fields, is_named_jsonl=reader == JSON_LINES)
    usual_separator = "\t" if source.path.lower().endswith(".tsv") else ","
    return read_csv(lines, source.head, fields, usual_separator)


def _undecoded_lines(source: Source, record: Record) -> Iterator[Record]:
    """Spare each line with an invalid byte, and yield an empty record that reports it."""
    position, start = record.position, 0
    for line in split_lines(record.raw) if UNDECODED.search(record.raw) else ():
        if stray := UNDECODED.search(line):
            record.fields[0].spared.append((start, start + len(line)))
            yield Record("", problem=_invalid(source, stray[0]), position=position)
        position, start = position.after(line), start + len(line)


def _invalid(source: Source, stray: str) -> str:
    written = source.encoding.encode(stray).hex().upper()
    return f"0x{written} is not valid {source.encoding.name} (see --encoding)"
