"""Read a source in its format, and give each record its position."""

from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path

from .csv_rows import read_csv
from .encoding import UNDECODED
from .finding import CSV_SUFFIXES, JSONL_SUFFIXES
from .json_lines import read_jsonl
from .plain import read_plain
from .records import Position, Record
from .source import Source


def read_records(source: Source, fields: Sequence[str]) -> Iterator[Record]:
    """Yield at least one record. What stops the reading is kept as `source.failure`, to be told in turn."""
    position = Position()
    try:
        for record in _in_format(source, fields):
            if record.fields and (stray := UNDECODED.search(record.raw)):
                record = Record(record.raw, problem=_invalid(source, stray[0]))
            record.position, position = position, position.after(record.raw)
            yield record
    except (ValueError, OSError) as error:
        source.failure = error
    if not position.offset:
        yield Record("")


def _in_format(source: Source, fields: Sequence[str]) -> Iterator[Record]:
    suffix, rest = Path(source.path).suffix.lower(), source.lines()
    first = next(rest, "")
    lines = chain([first], rest)
    if not fields:
        if suffix in (*CSV_SUFFIXES, *JSONL_SUFFIXES, ".json"):
            raise ValueError("name the column or key to correct with --field.")
        return read_plain(lines, is_markdown=suffix == ".md")
    if not source.head.strip():
        return map(Record, lines)
    looks_like_json = suffix not in CSV_SUFFIXES and source.head.lstrip().startswith(("{", "["))
    read = read_jsonl if suffix in JSONL_SUFFIXES or looks_like_json else read_csv
    return read(lines, source.head, fields)


def _invalid(source: Source, stray: str) -> str:
    written = source.encoding.encode(stray).hex().upper()
    return f"0x{written} is not valid {source.encoding.name} (see --encoding)"
