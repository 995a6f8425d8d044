"""The text of an element or an attribute, and where each of its characters is written."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape, unescape

from rapidfuzz.distance import Levenshtein

from ..prose import OPAQUE, Escape, Run
from .elements import Edit, Element

_IN_TEXT = re.compile(
    r"<!\[CDATA\[(?P<literal>.*?)\]\]>|<!--.*?-->|<\?.*?\?>|(?P<entity>&#?\w{1,32};)|(?P<space>\s+)",
    re.DOTALL,
)
_SPACE_OR_NOT = re.compile(r"(\s+)|\S+")


@dataclass(eq=False, slots=True)
class Cell:
    """A word in its box; or, in a file that has no such boxes, a whole line."""

    element: Element
    runs: list[Run]
    is_word: bool
    confidence: float | None = None  # the engine's, from 0 to 1

    def __post_init__(self) -> None:
        self.is_word &= " " not in self.text

    @property
    def text(self) -> str:
        return text_of(self.runs)


@dataclass(eq=False, slots=True)
class Line:
    cells: list[Cell]
    has_hyphen: bool = False  # at its end, and in no cell

    @property
    def text(self) -> str:
        return " ".join([cell.text for cell in self.cells])


def text_of(runs: Iterable[Run]) -> str:
    return "".join([run.text for run in runs])


def in_attribute(element: Element, name: str) -> list[Run]:
    if not (found := element.attributes.get(name)):
        return []
    is_single = element.source[found.end] == "'"
    return on_one_line(_runs(element.source, found.start, found.end, escape if is_single else _escape_quoted))


def in_content(element: Element, start: int | None = None, end: int | None = None) -> list[Run]:
    """Return the text of an element that has no children, or of a stretch between children."""
    start, end = (
        element.content_start if start is None else start,
        element.content_end if end is None else end,
    )
    return list(_runs(element.source, start, end, _escape_text))


def on_one_line(runs: Iterable[Run]) -> list[Run]:
    """Read any space between words as one, and drop that at the ends."""
    kept: list[Run] = []
    for run in runs:
        if not run.text.isspace():
            kept.append(run)
        elif kept and kept[-1].text != " ":
            kept.append(run._replace(text=" "))
    return kept[:-1] if kept and kept[-1].text == " " else kept


def whole_lines(element: Element, runs: Iterable[Run]) -> list[Line]:
    """Return a text that has no boxes, line by line."""
    lines: list[list[Run]] = [[]]
    for run in runs:
        lines.append([]) if run.text == "\n" else lines[-1].append(run)
    return [Line([Cell(element, kept, False)]) for line in lines if (kept := on_one_line(line))]


def edits_to(runs: list[Run], wanted: str, start: int = 0, end: int | None = None) -> list[Edit]:
    """Return the least changes that make a stretch of a text read as wanted. Markup inside it stays."""
    letters = [letter for run in runs for letter in _letters(run)]
    old, edits = text_of(letters)[start:end], []
    for change, first, last, new_first, new_last in Levenshtein.opcodes(old, wanted).as_list():
        first, last, new = start + first, start + last, wanted[new_first:new_last]
        if change == "insert":
            beside = letters[max(first - 1, 0)]
            at = beside.end if first else beside.start
            edits.append(Edit(at, at, (beside.escape or _escape_text)(new)))
        elif change != "equal":
            for letter in letters[first:last]:
                edits.append(Edit(letter.start, letter.end, (letter.escape or _escape_text)(new)))
                new = ""
    return edits


def _letters(run: Run) -> list[Run]:
    if len(run.text) != run.end - run.start:
        return [run]
    return [Run(letter, at, at + 1, run.escape) for at, letter in enumerate(run.text, run.start)]


def _runs(source: str, start: int, end: int, escape: Escape) -> Iterator[Run]:
    """Any space is one character here: a line feed, if it holds one."""
    for match in _IN_TEXT.finditer(source, start, end):
        if start < match.start():
            yield Run(source[start : match.start()], start, match.start(), escape)
        start = match.end()
        if match["literal"]:
            for part in _SPACE_OR_NOT.finditer(source, *match.span("literal")):
                yield Run(_space(part[1]) if part[1] else part[0], *part.span(), str)
        elif match["space"]:
            yield Run(_space(match[0]), *match.span(), escape)
        elif match["entity"]:
            letter = unescape(match[0])
            yield Run(letter, *match.span(), escape) if len(letter) == 1 else Run(OPAQUE, *match.span(), None)
    if start < end:
        yield Run(source[start:end], start, end, escape)


def _space(written: str) -> str:
    return "\n" if "\n" in written else " "


def _escape_text(text: str) -> str:
    return escape(text, quote=False)


def _escape_quoted(text: str) -> str:
    return _escape_text(text).replace('"', "&quot;")
