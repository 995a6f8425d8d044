"""JSONL records with the place of each wanted string, so that the rest of a line stays as written."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence

from ...limits import LONGEST_RECORD
from .records import TOO_LONG, Field, Record, Syntax
from .source import has_line_end

# Python refuses very long integers, and no number's value matters here.
_DECODER = json.JSONDecoder(strict=False, parse_int=float)
_GAP = re.compile(r"[\s,:]*")
_WHOLE_DOCUMENT = re.compile(r"\s*(?:\[|\{[ \t]*[\r\n])")


class _JsonString(Syntax):
    escape = re.compile(r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u\w{4}|\\.")

    def write(self, replacement: str, only_ascii: bool) -> str:
        return json.dumps(replacement, ensure_ascii=only_ascii)[1:-1]


_STRING = _JsonString()


def read_jsonl(lines: Iterable[str], head: str, wanted: Sequence[str]) -> Iterator[Record]:
    if _WHOLE_DOCUMENT.match(head):
        raise ValueError("is a JSON array or document, not JSONL; write one object on each line.")
    begins = True
    for line in lines:
        if not begins or line.isspace():
            yield Record(line)
        else:
            yield Record(line, problem=TOO_LONG) if len(line) > LONGEST_RECORD else _record(line, wanted)
        begins = has_line_end(line)


def _record(line: str, wanted: Sequence[str]) -> Record:
    try:
        value = _DECODER.decode(line)
        if not isinstance(value, dict):
            return Record(line, problem="the line is not a JSON object")
        found = list(_values(line, line.index("{"), "", "", wanted))
    except json.JSONDecodeError as error:
        return Record(line, problem=f"invalid JSON at column {min(error.pos + 1, len(line))} ({error.msg})")
    except RecursionError:
        return Record(line, problem="the JSON is nested too deeply")
    record = Record(line, [field for _, field in found if isinstance(field, Field)])
    for name in wanted:
        # A null or an empty list on the way to a field is a value left out, not a fault.
        if not any(f"{name}.".startswith(f"{path}.") for path, _ in found):
            keys = ", ".join(repr(key[:40]) for key in list(value)[:30])
            record.problem = f"no field {name!r}; the record has {keys or 'none'}"
    for path, field in found:
        if field is not None and not isinstance(field, Field):
            record.problem = (
                f"the field {path!r} is not text" if path in wanted else f"{path!r} has no fields"
            )
    return record


def _values(
    line: str, start: int, path: str, name: str, wanted: Sequence[str]
) -> Iterator[tuple[str, object]]:
    """Yield the path of each wanted value, with a Field if it is a string. Lists are looked into."""
    if line[start] == "{" and path not in wanted or line[start] == "[":
        is_list, at, count = line[start] == "[", _skip(line, start + 1), 0
        while line[at] not in "]}":
            if is_list:
                yield from _values(line, at, path, f"{name}[{count}]", wanted)
            else:
                key, end = _DECODER.raw_decode(line, at)
                at, inner = _skip(line, end), f"{path}.{key}" if path else key
                if key and any(f"{one}.".startswith(f"{inner}.") for one in wanted):
                    yield from _values(line, at, inner, f"{name}.{key}" if name else key, wanted)
            at, count = _skip(line, _DECODER.raw_decode(line, at)[1]), count + 1
        if is_list and not count:
            yield path, None
        return
    value, end = _DECODER.raw_decode(line, start)
    is_text = isinstance(value, str) and path in wanted
    yield path, Field(name, start + 1, end - 1, value, _STRING) if is_text else value


def _skip(line: str, at: int) -> int:
    return _GAP.match(line, at).end()  # type: ignore[union-attr]
