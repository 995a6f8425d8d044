"""ALTO: the CONTENT of each String. SUBS_CONTENT, which has a broken word whole, is kept in step."""

from html import escape
from itertools import groupby, pairwise

from ..halves import HYPHENS
from .prose import Prose
from .scanned.cells import Cell, Line, edits_to, in_attribute
from .scanned.elements import Edit, Element, MalformedError, parse
from .scanned.prose import read_scan
from .scanned.scan import Box, Copy, Scan, written

_SIDES = "HPOS", "VPOS", "WIDTH", "HEIGHT"


def read(source: str, lang: str) -> Prose:
    return read_scan(Alto, source)


class Alto(Scan):
    description, id_attribute = "ALTO", "ID"

    def __init__(self, source: str) -> None:
        super().__init__(source)
        elements = list(parse(source).descendants())
        if not any(element.name == "alto" for element in elements):
            raise MalformedError("it has no <alto> element")
        text_lines = (element for element in elements if element.name == "TextLine")
        for _, block in groupby(text_lines, lambda line: line.parent):
            self.blocks.append([line for line in map(_line, block) if line.cells])
        lines = [line for block in self.blocks for line in block]
        for number, (above, below) in enumerate(pairwise(lines)):
            head, tail = above.cells[-1], below.cells[0]
            if head.element.get("SUBS_TYPE") == "HypPart1":
                whole = head.text.rstrip(HYPHENS) + tail.text
                for part, cell in enumerate((head, tail)):
                    if runs := in_attribute(cell.element, "SUBS_CONTENT"):
                        self.copies[number, part] = Copy(runs, whole)

    def box(self, word: Element) -> Box | None:
        left, top, width, height = map(word.number, _SIDES)
        if left is None or top is None or width is None or height is None:
            return None
        return Box(left, top, left + width, top + height)

    def reshaped(self, word: Cell, text: str, box: Box | None) -> list[Edit]:
        element = word.element
        edits = edits_to(word.runs, text) + [child.removal() for child in element.children]
        if "CC" in element.attributes:
            edits.append(Edit(*element.attributes["CC"].whole, ""))
        if box:
            sides = box.left, box.top, box.right - box.left, box.bottom - box.top
            edits += [
                edit for pair in zip(_SIDES, map(written, sides), strict=True) for edit in element.set(*pair)
            ]
        return edits

    def gap(self, word: Element, before: Box | None, after: Box | None) -> str:
        if not word.parent or len(word.parent.named("String")) > 1 and not word.parent.named("SP"):
            return word.indent
        place = f' WIDTH="0" VPOS="{written(before.top)}" HPOS="{written(before.right)}"' if before else ""
        return f"<{word.prefix}SP{place}/>{word.indent}"

    def may_regroup(self, words: list[Cell]) -> bool:
        """A half or an abbreviation has a text that stands for all of it, and an ID may be referred to."""
        return not any(
            word.element.get("SUBS_CONTENT")
            or word.element.get("ID") and f'REF="{word.element.get("ID")}"' in self.source
            for word in words
        )  # fmt: skip

    def marks_of_halves(self, head: Element, tail: Element, whole: str) -> tuple[str, str]:
        if {"SUBS_TYPE", "SUBS_CONTENT"} & {*head.attributes, *tail.attributes}:
            return "", ""
        content = f'SUBS_CONTENT="{escape(whole)}"'
        return f' SUBS_TYPE="HypPart1" {content}', f' SUBS_TYPE="HypPart2" {content}'


def _line(line: Element) -> Line:
    strings = line.named("String")
    cells = [
        Cell(one, runs, True, one.number("WC")) for one in strings if (runs := in_attribute(one, "CONTENT"))
    ]
    if not cells or cells[-1].text[-1] in HYPHENS:
        return Line(cells)
    return Line(cells, bool(line.named("HYP")) or cells[-1].element.get("SUBS_TYPE") == "HypPart1")
