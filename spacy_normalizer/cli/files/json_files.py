"""Cut JSON into its outermost objects: one a line, in an array, or laid out over several lines."""

import re
from collections.abc import Iterable, Iterator, Mapping

from ...limits import LONGEST_RECORD
from .json_objects import object_record
from .records import SIZE_LIMIT, TOO_LONG, Record
from .source import has_line_end

_ARRAY_OR_LONE_BRACE = re.compile(r"\s*(?:\[|\{[ \t]*[\r\n])")
_UNFINISHED_LINE = re.compile(r"\s*\{[^\r\n]*[\[{,][ \t]*[\r\n]")
_TOKEN = re.compile(r'\\.?|["{}]', re.DOTALL)


def read_json(
    lines: Iterable[str], head: str, fields: Mapping[str, str | None], is_named_jsonl: bool
) -> Iterator[Record]:
    if _ARRAY_OR_LONE_BRACE.match(head) or not is_named_jsonl and _UNFINISHED_LINE.match(head):
        return _Scanner(fields).records(lines)
    return _one_a_line(lines, fields)


def _one_a_line(lines: Iterable[str], fields: Mapping[str, str | None]) -> Iterator[Record]:
    begins = True
    for line in lines:
        if not begins or line.isspace():
            yield Record(line)
        else:
            yield _record(line, fields)
        begins = has_line_end(line)


class _Scanner:
    """Follows braces and strings, so that an array of any size is read an object at a time."""

    def __init__(self, fields: Mapping[str, str | None]) -> None:
        self._fields = fields
        self._parts: list[str] = []
        self._length = self._depth = 0
        self._in_string = self._is_too_long = self._is_escaped = False

    def records(self, lines: Iterable[str]) -> Iterator[Record]:
        for line in lines:
            yield from self._scan(line)
        if self._parts:
            yield self._object()

    def _scan(self, line: str) -> Iterator[Record]:
        done, skipped, self._is_escaped = 0, int(self._is_escaped), False
        for token in _TOKEN.finditer(line, skipped):
            self._is_escaped = token[0] == "\\"  # a very long line comes in pieces
            if token[0] == '"':
                self._in_string = not self._in_string
            elif token[0] == "{" and not self._in_string:
                self._depth += 1
                if self._depth == 1:
                    yield _between_objects(line[done : token.start()])
                    done = token.start()
            elif token[0] == "}" and not self._in_string and self._depth:
                self._depth -= 1
                if not self._depth:
                    self._parts.append(line[done : token.end()])
                    yield self._object()
                    done, self._is_too_long = token.end(), False
        if not self._depth:
            yield _between_objects(line[done:])
            return
        self._parts.append(line[done:])
        self._length += len(line) - done
        if self._length > LONGEST_RECORD:
            yield self._object()
            self._is_too_long = True

    def _object(self) -> Record:
        text, self._parts, self._length = "".join(self._parts), [], 0
        return Record(text) if self._is_too_long else _record(text, self._fields)


def _record(text: str, fields: Mapping[str, str | None]) -> Record:
    if len(text) > LONGEST_RECORD:
        return Record(text, problem=TOO_LONG, unread_reason=SIZE_LIMIT)
    return object_record(text, fields)


def _between_objects(text: str) -> Record:
    stray = text.replace("null", "").strip("[], \t\r\n")
    return Record(text, problem=f"{stray[:40]!r} is not a JSON object" if stray else None)
