"""A JSON object as a record, with the place of each wanted string, so that the rest stays as written."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import NamedTuple

from ...text.markup.builder import NESTING_LIMIT
from .records import Field, Record, Syntax

# Python refuses very long integers, and no number's value matters here.
_DECODER = json.JSONDecoder(strict=False, parse_int=float)
_GAP = re.compile(r"[\s,:]*")


class _JsonString(Syntax):
    escape = re.compile(r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u\w{4}|\\.")

    def write(self, replacement: str, only_ascii: bool) -> str:
        return json.dumps(replacement, ensure_ascii=only_ascii)[1:-1]


_STRING = _JsonString()


class _Copy(NamedTuple):
    """A value to write again, corrected, right after itself."""

    start: int
    end: int
    lead: str  # the comma, the new key and the colon


def object_record(text: str, fields: Mapping[str, str | None]) -> Record:
    """`fields` has the keys to correct, each with the new key for its corrected text, if any."""
    walk = _Walk(text, fields)
    try:
        value = _DECODER.decode(text)
        if not isinstance(value, dict):
            return Record(text, problem="the line is not a JSON object")
        found = list(walk.values(text.index("{"), "", ""))
    except json.JSONDecodeError as error:
        return Record(text, problem=f"invalid JSON at {_place(error)} ({error.msg})")
    except RecursionError:
        return Record(text, problem="the JSON is nested too deeply", unread_reason=NESTING_LIMIT)
    if walk.taken_key:
        return Record(text, problem=f"it already has {walk.taken_key!r}; give --output-field a new name")
    record = Record(text, [field for _, field in found if isinstance(field, Field)])
    for name in fields:
        # A null or an empty list on the way to a field is a value left out, not a fault.
        if not any(f"{name}.".startswith(f"{path}.") for path, _ in found):
            keys = ", ".join(repr(key[:40]) for key in list(value)[:30])
            record.problem = f"no field {name!r}; the record has {keys or 'none'}"
    for path, field in found:
        if field is not None and not isinstance(field, Field):
            record.problem = (
                f"the field {path!r} is not text" if path in fields else f"{path!r} has no fields"
            )
    if any(fields.values()):
        record.with_outputs = partial(_with_copies, text, walk.copies)
    return record


class _Walk:
    """Goes through valid JSON, by place."""

    def __init__(self, text: str, fields: Mapping[str, str | None]) -> None:
        self._text, self._fields = text, fields
        self.copies: list[_Copy] = []
        self.taken_key: str | None = None  # an output's name that is in use

    def values(self, start: int, path: str, name: str) -> Iterator[tuple[str, object]]:
        """Yield the path of each wanted value, with a Field if it is a string. Lists are looked into."""
        if self._text[start] == "[":
            yield from self._items(start, path, name)
        elif self._text[start] == "{" and path not in self._fields:
            yield from self._members(start, path, name)
        else:
            value, end = _DECODER.raw_decode(self._text, start)
            is_text = isinstance(value, str) and path in self._fields
            yield path, Field(name, start + 1, end - 1, value, _STRING) if is_text else value

    def _items(self, start: int, path: str, name: str) -> Iterator[tuple[str, object]]:
        at, count = self._skip(start + 1), 0
        while self._text[at] != "]":
            yield from self.values(at, path, f"{name}[{count}]")
            at, count = self._skip(_DECODER.raw_decode(self._text, at)[1]), count + 1
        if not count:
            yield path, None

    def _members(self, start: int, path: str, name: str) -> Iterator[tuple[str, object]]:
        text, done = self._text, start + 1
        keys, new_keys = set(), set()
        while text[at := self._skip(done)] != "}":
            key, key_end = _DECODER.raw_decode(text, at)
            value_start, inner = self._skip(key_end), f"{path}.{key}" if path else key
            if key and any(f"{one}.".startswith(f"{inner}.") for one in self._fields):
                yield from self.values(value_start, inner, f"{name}.{key}" if name else key)
            end = _DECODER.raw_decode(text, value_start)[1]
            if output := self._fields.get(inner):
                new_key, colon = (
                    output.removeprefix(f"{path}.") if path else output,
                    text[key_end:value_start],
                )
                space = text[done:at].rpartition(",")[2] or colon.rpartition(":")[2]
                written = json.dumps(new_key, ensure_ascii=text.isascii())
                self.copies.append(_Copy(value_start, end, f",{space}{written}{colon}"))
                new_keys.add(new_key)
            keys.add(key)
            done = end
        self.taken_key = min(keys & new_keys, default=self.taken_key)

    def _skip(self, at: int) -> int:
        return _GAP.match(self._text, at).end()  # type: ignore[union-attr]


def _with_copies(text: str, copies: list[_Copy], corrected: Callable[[int, int], str]) -> str:
    parts, done = list[str](), 0
    for copy in copies:
        parts += text[done : copy.end], copy.lead, corrected(copy.start, copy.end)
        done = copy.end
    return "".join(parts) + text[done:]


def _place(error: json.JSONDecodeError) -> str:
    if "\n" in error.doc.rstrip():
        return f"the record's line {error.lineno}"
    return f"column {min(error.pos + 1, len(error.doc))}"
