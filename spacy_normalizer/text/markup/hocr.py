"""hOCR: the text of each word, or of each line if the engine gave no words."""

import re
from collections.abc import Iterator
from html import escape
from itertools import groupby

from ...records import Unread
from .builder import MALFORMED_MARKUP
from .prose import Prose, Run
from .scanned.cells import Cell, Line, edits_to, in_content, on_one_line, whole_lines
from .scanned.elements import Edit, Element, MalformedError, as_number, parse
from .scanned.prose import read_scan
from .scanned.scan import Box, Scan

_CLASS = re.compile(r"\bocrx?_(\w+)")
_OF_LETTERS = ("cinfo", "glyph", "glyphs", "symbol")
_BOX = re.compile(r"\bbbox((?:\s+-?\d{1,9}){4})")
_CONFIDENCE = re.compile(r"\bx_wconf\s+([\d.]+)")
_PER_LETTER = re.compile(r"\b(?:x_bboxes|x_confs|cuts|nlp|poly)\s[^;]*;?\s*")
# The readings that the engine did not choose.
_ALTERNATIVE = re.compile(r"lstm_choices|timestep|choice|symbol")
_TAG = re.compile(r"""</?([A-Za-z][\w:.-]*)(?![\w:.-])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>""")
_WORD = re.compile(r"[^\W\d_]{2}")


def read(source: str, lang: str) -> Prose:
    return read_scan(Hocr, source)


class Hocr(Scan):
    description = "hOCR"

    def __init__(self, source: str) -> None:
        super().__init__(source)
        root = parse(source, is_html=True)
        owners, parts = {root: root}, list[Element]()  # the nearest part of the page above each element
        for element in root.descendants():
            above = element.parent or root
            owners[element] = above if _role(above) else owners[above]
            parts += [element] * bool(_role(element))
        if not parts:
            raise MalformedError("no element has a class such as ocr_page")
        holders = {owners[part] for part in parts}
        for holder in sorted(holders - {root}, key=lambda one: one.start):
            self._report_loose_text(holder)
        lines: list[tuple[Element, Line]] = []
        for owner, leaves in groupby((part for part in parts if part not in holders), owners.__getitem__):
            for are_words, some in groupby(filter(self._is_closed, leaves), lambda one: _role(one) == "word"):
                if are_words:
                    lines.append((owners[owner], Line([cell for cell in map(_word, some) if cell.runs])))
                else:
                    lines += [
                        (owner if _role(one) != "par" else one, line) for one in some for line in _lines(one)
                    ]
        for _, block in groupby(lines, lambda pair: pair[0]):
            self.blocks.append([line for _, line in block if line.cells])

    def _is_closed(self, element: Element) -> bool:
        if not element.is_closed and _role(element) in ("word", "line"):
            message = f"This {_role(element)} is never closed."
            self.unread.append(Unread(element.start, element.end, MALFORMED_MARKUP, message))
            return False
        return True

    def _report_loose_text(self, holder: Element) -> None:
        starts = [holder.content_start, *(child.end for child in holder.children)]
        for start, end in zip(
            starts, [*(child.start for child in holder.children), holder.content_end], strict=True
        ):
            if any(_WORD.search(run.text) for run in in_content(holder, start, end)):
                self.unread.append(Unread(start, end, MALFORMED_MARKUP, "This text is in no word's box."))

    def box(self, word: Element) -> Box | None:
        found = _BOX.search(word.get("title"))
        return Box(*map(int, found[1].split())) if found else None

    def reshaped(self, word: Cell, text: str, box: Box | None) -> list[Edit]:
        element, title = word.element, _PER_LETTER.sub("", word.element.get("title"))
        if box:
            title = _BOX.sub("bbox " + " ".join(str(round(side)) for side in box), title, count=1)
        edits = element.set("title", title.rstrip("; "))
        if any(child.get("class") for child in element.descendants()):
            return [*edits, Edit(element.content_start, element.content_end, escape(text, quote=False))]
        return edits + edits_to(word.runs, text)

    def gap(self, word: Element, before: Box | None, after: Box | None) -> str:
        return word.indent or " "


def _role(element: Element) -> str:
    found = _CLASS.search(element.get("class"))
    return found[1] if found and found[1] not in _OF_LETTERS else ""


def _word(word: Element) -> Cell:
    runs = list(_shown(word))
    if any(
        child.get("class") for child in word.children
    ):  # each letter has an element, and a line, of its own
        runs = [run for run in runs if not run.text.isspace()]
    found = _CONFIDENCE.search(word.get("title"))
    percent = as_number(found[1]) if found else None
    return Cell(word, on_one_line(runs), True, None if percent is None else percent / 100)


def _lines(element: Element) -> list[Line]:
    if _role(element) == "line":
        return whole_lines(element, on_one_line(_shown(element)))
    return whole_lines(element, _shown(element))


def _shown(element: Element) -> Iterator[Run]:
    done = element.content_start
    for inner in element.descendants():
        if inner.start >= done and (inner.name == "del" or _ALTERNATIVE.match(inner.get("id"))):
            yield from _between(element, done, inner.start)
            done = inner.end
    yield from _between(element, done, element.content_end)


def _between(element: Element, start: int, end: int) -> Iterator[Run]:
    for tag in _TAG.finditer(element.source, start, end):
        yield from in_content(element, start, tag.start())
        start = tag.end()
        if tag[1].lower() == "br":
            yield Run("\n", start, start, None)
    yield from in_content(element, start, end)
