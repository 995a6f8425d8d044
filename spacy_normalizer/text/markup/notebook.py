"""A Jupyter notebook: its Markdown cells and, if wanted, the comments in its code cells."""

import json
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import accumulate
from typing import Any, NamedTuple

from ...records import Correction, Unread
from . import markdown
from .builder import MALFORMED_MARKUP, Builder
from .prose import BREAK, Prose

_DECODER = json.JSONDecoder(strict=False)
_GAP = re.compile(r"[\s,:\ufeff]*")
_ESCAPE = re.compile(r"\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u\w{4}|\\.")
_MAGIC = re.compile(r"^[ \t]*(?:\w+ *= *)?[%!].*", re.M)
_OTHER_LANGUAGE = re.compile(r"\s*%%(?!time|capture|prun)")


class _Cell(NamedTuple):
    start: int
    text: Prose  # the cell's text, in the JSON
    prose: Prose  # the prose, in that text


def read(source: str, lang: str, also: str = "") -> Prose:
    """With `also` set to "code", read the comments too."""
    try:
        notebook = _DECODER.decode(source.removeprefix("\ufeff"))
        cells = list(_cells(source, notebook["cells"]))
    except json.JSONDecodeError as error:
        return _unread(source, f"The notebook is not valid JSON at line {error.lineno} ({error.msg}).")
    except (KeyError, TypeError, RecursionError):
        return _unread(source, "This is not a notebook in format 4; save it again with Jupyter.")
    read_cells = [
        _Cell(at, text, markdown.read(text.text, lang)) for kind, at, text in cells if kind == "markdown"
    ]
    if also == "code":
        read_cells += _code_cells(
            [cell[1:] for cell in cells if cell[0] == "code"], _language(notebook), lang
        )
    return _Cells(source, sorted(read_cells, key=lambda cell: cell.start))


def _unread(source: str, message: str) -> Prose:
    return Prose(
        source, [], unread=[Unread(0, len(source), MALFORMED_MARKUP, message)] * bool(source.strip())
    )


def _cells(source: str, cells: Any) -> Iterator[tuple[str, int, Prose]]:
    escape = partial(_escape, source.isascii() and "\\u" in source)
    if not isinstance(cells, list):
        raise TypeError
    for cell, (_, at) in zip(
        cells, _inside(source, dict(_inside(source, _skip(source, 0)))["cells"]), strict=True
    ):
        kind = cell["cell_type"]
        start, builder = dict(_inside(source, at))["source"], Builder(source, escape)
        strings = [first for _, first in _inside(source, start)] if source[start] == "[" else [start]
        for first in strings:
            if source[first] != '"':
                raise TypeError
            done, last = first + 1, _DECODER.raw_decode(source, first)[1] - 1
            for match in _ESCAPE.finditer(source, done, last):
                builder.keep(done, match.start())
                builder.decoded(*match.span(), json.loads(f'"{match[0]}"'))
                done = match.end()
            builder.keep(done, last)
        yield kind, start, builder.finish()


def _escape(only_ascii: bool, text: str) -> str:
    return json.dumps(text, ensure_ascii=only_ascii)[1:-1]


def _inside(source: str, start: int) -> Iterator[tuple[str | None, int]]:
    """Yield the key, if any, and the start of each value in a valid object or array."""
    at, key = _skip(source, start + 1), None
    while source[at] not in "]}":
        if source[start] == "{":
            key, end = _DECODER.raw_decode(source, at)
            at = _skip(source, end)
        yield key, at
        at = _skip(source, _DECODER.raw_decode(source, at)[1])


def _skip(source: str, at: int) -> int:
    return _GAP.match(source, at).end()  # type: ignore[union-attr]


def _language(notebook: Any) -> str:
    for section, key in ("language_info", "name"), ("kernelspec", "language"):
        try:
            return str(notebook["metadata"][section][key]).lower()
        except (KeyError, TypeError):
            continue
    return "python"


def _code_cells(cells: list[tuple[int, Prose]], lexer: str, lang: str) -> Iterator[_Cell]:
    from pygments.util import ClassNotFound  # late, as most notebooks are read without their code

    from . import code
    from .code_terms import Terms

    terms = Terms()
    for start, text in cells:
        if _OTHER_LANGUAGE.match(text.text):
            continue
        program = _MAGIC.sub(lambda line: " " * len(line[0]), text.text) if lexer == "python" else text.text
        try:
            yield _Cell(start, text, code.read(program, lang, lexer, terms))
        except ClassNotFound:
            yield _Cell(start, text, _unread(program, f"There is no lexer for the language “{lexer[:40]}”."))


class _Cells(Prose):
    """The prose of one cell after another. An offset goes to its cell, and from there to the JSON."""

    def __init__(self, source: str, cells: list[_Cell]) -> None:
        unread = [
            Unread(*cell.text.source_span(*one[:2]), *one[2:]) for cell in cells for one in cell.prose.unread
        ]
        super().__init__(source, [], unread=unread)
        self._cells = [cell for cell in cells if cell.prose.text]
        self.text = BREAK.join(cell.prose.text for cell in self._cells)
        self._starts = [0, *accumulate(len(cell.prose.text) + len(BREAK) for cell in self._cells)]

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        if start >= len(self.text):
            return len(self._source), len(self._source)
        first, last = (
            self._in_cell(start, is_end=False),
            self._in_cell(max(start, end - 1), is_end=end > start),
        )
        return first, max(first, last)

    def offset_of(self, source_offset: int) -> int:
        index = bisect_right(self._cells, source_offset, key=lambda cell: cell.start) - 1
        if index < 0:
            return 0
        cell = self._cells[index]
        return self._starts[index] + cell.prose.offset_of(cell.text.offset_of(source_offset))

    def in_source(self, corrections: Iterable[Correction]) -> list[Correction]:
        by_cell = defaultdict(list)
        for one in corrections:
            index = bisect_right(self._starts, one.start_char) - 1
            start, end = one.start_char - self._starts[index], one.end_char - self._starts[index]
            if index < len(self._cells) and end <= len(self._cells[index].prose.text):
                by_cell[index].append(one._replace(start_char=start, end_char=end))
        carried = (
            self._cells[index].text.carried(one)
            for index, some in by_cell.items()
            for one in self._cells[index].prose.in_source(some)
        )
        return sorted(filter(None, carried))

    def _in_cell(self, offset: int, is_end: bool) -> int:
        """Return where a character of the prose starts or ends in the JSON."""
        index = bisect_right(self._starts, offset) - 1
        cell, inside = self._cells[index], offset - self._starts[index]
        start, end = cell.prose.source_span(inside, inside + 1)
        if start >= len(cell.text.text):
            return cell.text.source_span(len(cell.text.text) - 1, len(cell.text.text))[1]
        return cell.text.source_span(start, end)[is_end]
