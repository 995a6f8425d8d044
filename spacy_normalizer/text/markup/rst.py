"""reStructuredText's blocks, with Sphinx's directives. docutils keeps no offsets, so they are read here."""

import re

from .builder import Builder, line_spans
from .layout import Frame
from .prose import Prose
from .rst_inline import note_if_referenced, read_inline, referenced_names
from .rst_tables import GRID_BORDER, SIMPLE_BORDER, Tables

_RULE = re.compile(r"([!-/:-@\[-`{-~])\1+\s*$")
_EXPLICIT = re.compile(
    r"\.\.(?:\s+|$)(?:(?P<note>\[[^\]\s]+\]\s*)|(?:\|[^|]+\|\s+)?(?P<name>[\w:.+-]+?) ?::(?:\s+|$))?"
)
_FIELD = re.compile(r":(?P<name>[^\s:`][^:`]*):(?:\s+|$)")
_ITEM = re.compile(
    r"(?:(?:[-*+•|]|\(?(?:\d+|\#|[A-Za-z]|[ivx]+)[.)])(?:\s+|$))+"
    r"|--?\w[\w-]*(?:[ =][\w<>-]+)?(?:, --?\w[\w-]*(?:[ =][\w<>-]+)?)*(?:\s\s+|$)"
)
_TERM = re.compile(r"\S+(?:, \S+)*\s*$|.* : ")
_SPECIAL = re.compile(r"[\\`*|]|_(?!\w)")
# Directives whose first line is prose too, and those with only a body of prose. The rest are left alone.
_ALL_PROSE = frozenset(
    """admonition attention caution centered danger epigraph error highlights hint important list-table note
    pull-quote rubric seealso sidebar table tip todo topic warning""".split()
)
_BODY_OF_PROSE = re.compile(
    r"(?:py|c|cpp|js|std|rst|http):\w+|auto(?:class|function|method|module|attribute|exception|data)"
    r"|version\w+|deprecated\S*|\w*(?:method|function)|attribute|class|cmdoption|compound|confval|container"
    r"|data|decorator|describe|envvar|exception|figure|glossary|hlist|image|module|object|only|option"
    r"|property|tabs?|tab-set|tab-item|dropdown|card|grid|grid-item(?:-card)?"
)
_PROSE_FIELD = re.compile(
    r"(?:param|parameter|arg|argument|key|keyword|raises?|[ic]?var) .*|returns?|yields?"
    r"|abstract|alt|caption|description|synopsis",
    re.I,
)


def read(source: str, lang: str) -> Prose:
    builder = Builder(source, lambda text: _SPECIAL.sub(r"\\\g<0>", text))
    _Blocks(builder).read()
    return builder.finish()


class _Blocks:
    """Each method takes the number of a line, and returns that of the first line it has not dealt with."""

    def __init__(self, builder: Builder) -> None:
        self._builder, self._source = builder, builder.source
        self._names = referenced_names(self._source)
        self._tables = Tables(builder, self._names)
        self._glossary = range(0)  # the lines of the last one
        self._lines: list[tuple[int, int]] = []  # without the space around them
        self._indents: list[int] = []  # -1 for a blank line
        for start, end in line_spans(self._source):
            line = self._source[start:end].rstrip()
            margin = len(line) - len(line.lstrip())
            self._lines.append((start + margin, start + len(line)))
            self._indents.append(len(line[:margin].expandtabs()) if line else -1)

    def read(self) -> None:
        number = 0
        while number < len(self._lines):
            number = self._block(number) if self._indents[number] >= 0 else number + 1

    def _match(self, pattern: re.Pattern[str], number: int) -> re.Match[str] | None:
        return pattern.match(self._source, *self._lines[number]) if number < len(self._lines) else None

    def _indent(self, number: int) -> int:
        return self._indents[number] if number < len(self._indents) else -1

    def _block(self, number: int) -> int:
        start, end = self._lines[number]
        if self._match(GRID_BORDER, number):
            last = self._next_blank(number)
            self._tables.read_grid(self._lines[number:last])
            return last
        if self._match(SIMPLE_BORDER, number):
            return self._simple_table(number)
        if explicit := self._match(_EXPLICIT, number):
            return self._explicit(number, explicit)
        if self._source.startswith((">>>", "__ ", "$ "), start):
            return self._next_blank(number)
        if self._match(_RULE, number) and self._source[start:end] != "::":
            return number + 1
        if self._match(_RULE, number + 1) and self._indent(number + 1) <= self._indents[number]:
            return self._title(number)
        if field := self._match(_FIELD, number):
            if _PROSE_FIELD.fullmatch(field["name"]):
                return self._paragraph(number, field.end(), hangs=True)
            return self._after_indented(number + 1, self._indents[number])
        if item := self._match(_ITEM, number):
            self._indents[number] += item.end() - start
            self._lines[number] = item.end(), end
            return number if item.end() < end else number + 1
        if self._indent(number + 1) > self._indents[number] and self._match(_TERM, number):
            return self._after_literal(number + 1, self._indents[number])  # the name of a thing, and its type
        return self._paragraph(number, start)

    def _explicit(self, number: int, match: re.Match[str]) -> int:
        name = (match["name"] or "").lower()
        if match["note"] or name in _ALL_PROSE:
            return self._paragraph(number, match.end(), hangs=True)
        if not _BODY_OF_PROSE.fullmatch(name):
            return self._after_indented(number + 1, self._indents[number])
        indent, number = self._indents[number], number + 1
        if name == "glossary":
            self._glossary = range(number, self._after_indented(number, indent))
        has_one_argument = name.startswith(("version", "deprecated"))
        while not has_one_argument and self._indent(number) > indent and not self._match(_FIELD, number):
            number += 1
        return number

    def _title(self, number: int) -> int:
        start, end = self._lines[number]
        read_inline(self._builder, start, end, self._names)
        note_if_referenced(self._builder, start, end, self._names)
        self._builder.end_block(end)
        rule_start, rule_end = self._lines[number + 1]
        has_overline = (
            number > 0 and self._source[slice(*self._lines[number - 1])] == self._source[rule_start:rule_end]
        )
        rules = (self._lines[number - 1][1], rule_end) if has_overline else (rule_end,)
        width = end - start + self._indents[number] - self._indents[number + 1]
        self._builder.frames.append(Frame(start, end, max(0, rule_end - rule_start - width), rules))
        return number + 2

    def _paragraph(self, number: int, start: int, hangs: bool = False) -> int:
        """Read from `start` on. If it `hangs`, the lines after the first are indented further."""
        indent, last = self._indents[number], number + 1
        while (self._indent(last) > indent if hangs else self._indent(last) == indent) and not (
            self._match(_FIELD, last) or self._match(_EXPLICIT, last) or self._match(_RULE, last)
        ):
            last += 1
        end = self._lines[last - 1][1]
        read_inline(self._builder, start, end, self._names)
        if number in self._glossary and self._indent(last) > indent:  # a term, which any page may refer to
            self._builder.referenced.append((start, end))
        self._builder.end_block(end)
        return self._after_literal(last, self._indents[last - 1]) if start < end else last

    def _after_literal(self, number: int, indent: int) -> int:
        """Pass the literal block that the line before announces, if it does."""
        if not self._source.endswith("::", *self._lines[number - 1]):
            return number
        last = self._after_indented(number, indent)
        is_quoted = self._indent(last) == indent and not self._source[self._lines[last][0]].isalnum()
        if is_quoted and all(one < 0 for one in self._indents[number:last]):
            return self._next_blank(last)
        return last

    def _simple_table(self, number: int) -> int:
        if self._indent(number + 1) < 0:
            return number + 1
        start, end = self._lines[number]
        for last in range(number + 1, len(self._lines)):
            if self._match(SIMPLE_BORDER, last):
                if self._lines[last][1] - self._lines[last][0] != end - start:
                    break
                if self._indent(last + 1) < 0:
                    rows = [row for row in range(number, last) if self._indents[row] >= 0]
                    lines, indents = [self._lines[row] for row in rows], [self._indents[row] for row in rows]
                    self._tables.read_simple(lines, indents)
                    return last + 1
        last = self._next_blank(number)
        self._builder.unclosed(start, self._lines[last - 1][1], "A table")
        return last

    def _after_indented(self, number: int, indent: int) -> int:
        while number < len(self._lines) and not 0 <= self._indents[number] <= indent:
            number += 1
        return number

    def _next_blank(self, number: int) -> int:
        while self._indent(number) >= 0:
            number += 1
        return number
