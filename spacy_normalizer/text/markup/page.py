"""PAGE: the text of the smallest parts that have one. That of the lines and regions above is kept in step."""

import re
from functools import partial

from rapidfuzz.distance import Levenshtein

from .prose import Prose, Run
from .scanned.cells import Cell, Line, edits_to, in_content, on_one_line, text_of, whole_lines
from .scanned.elements import Edit, Element, MalformedError, as_number, parse
from .scanned.prose import read_scan
from .scanned.scan import Box, Copy, Scan

# Transkribus marks names and styles so, in a line's `custom` attribute.
_TAGGED_SPAN = re.compile(r"\boffset:\s*(\d{1,6});\s*length:\s*(\d{1,6})")


def read(source: str, lang: str) -> Prose:
    return read_scan(Page, source)


class Page(Scan):
    description = "PAGE"

    def __init__(self, source: str) -> None:
        super().__init__(source)
        elements = list(parse(source).descendants())
        if not any(element.name == "PcGts" for element in elements):
            raise MalformedError("it has no <PcGts> element")
        self._tagged: list[tuple[Element, str]] = []
        regions = [one for one in elements if one.name == "TextRegion" or one.named("TextLine")]
        blocks = {region: self._lines(number, region) for number, region in enumerate(regions)}
        for number, region in enumerate(regions):
            inner = [line for one in region.named("TextRegion") for line in blocks[one]]
            if lines := blocks[region] + inner:
                self._add_copy((number,), region, "\n".join(line.text for line in lines))
            elif not region.named("TextRegion"):
                blocks[region] = whole_lines(region, _text(region))
        self.blocks = [
            blocks[region] for region in sorted(regions, key=partial(_rank, _reading_order(elements)))
        ]
        self.has_offsets = bool(self._tagged)

    def _lines(self, region_number: int, region: Element) -> list[Line]:
        lines = []
        for number, element in enumerate(region.named("TextLine")):
            words = [cell for cell in map(_word, element.named("Word")) if cell.runs]
            line = Line(words or [Cell(element, on_one_line(_text(element)), False)])
            if words:
                self._add_copy((region_number, number), element, line.text)
            if _TAGGED_SPAN.search(element.get("custom")):
                self._tagged.append((element, line.text))
            lines += [line] * bool(line.text)
        return lines

    def _add_copy(self, key: tuple[int, ...], element: Element, words: str) -> None:
        if runs := _text(element):
            self.copies[key] = Copy(runs, words)

    def offsets_in_step(self, corrected: Scan) -> list[Edit]:
        assert isinstance(corrected, Page)
        edits = []
        for (line, old), (_, new) in zip(self._tagged, corrected._tagged, strict=True):
            if old != new and old == text_of(_text(line)):
                moved = _TAGGED_SPAN.sub(partial(_moved_span, old, new), line.get("custom"))
                edits += line.set("custom", moved) if moved != line.get("custom") else []
        return edits

    def box(self, word: Element) -> Box | None:
        for coords in word.named("Coords"):
            pairs = [point.partition(",")[::2] for point in coords.get("points").split()]
            pairs += [(point.get("x"), point.get("y")) for point in coords.named("Point")]
            points = [(as_number(x), as_number(y)) for x, y in pairs]
            if corners := [Box(x, y, x, y) for x, y in points if x is not None and y is not None]:
                return Box.around(corners)
        return None

    def reshaped(self, word: Cell, text: str, box: Box | None) -> list[Edit]:
        element, chosen = word.element, _chosen(word.element)
        stale = [one for one in element.children if one.name in ("Glyph", "TextEquiv") and one is not chosen]
        stale += chosen.named("PlainText") if chosen else []
        edits = edits_to(word.runs, text) + [one.removal() for one in stale]
        if box:
            left, top, right, bottom = map(round, box)
            corners = (left, top), (right, top), (right, bottom), (left, bottom)
            coords = element.named("Coords")[0]
            edits += coords.set("points", " ".join(f"{x},{y}" for x, y in corners))
            if coords.named("Point"):  # as before 2013
                points = "".join(f'<{coords.prefix}Point x="{x}" y="{y}"/>' for x, y in corners)
                edits.append(Edit(coords.content_start, coords.content_end, points))
        return edits


def _chosen(element: Element) -> Element | None:
    """Of several readings, the one with the lowest index counts."""
    return min(element.named("TextEquiv"), key=lambda one: one.number("index") or 0, default=None)


def _text(element: Element) -> list[Run]:
    chosen = _chosen(element)
    texts = chosen.named("Unicode") if chosen else []
    return in_content(texts[0]) if texts and not texts[0].children else []


def _word(word: Element) -> Cell:
    chosen = _chosen(word)
    return Cell(word, on_one_line(_text(word)), True, chosen.number("conf") if chosen else None)


def _reading_order(elements: list[Element]) -> dict[str, int]:
    order: dict[str, int] = {}
    pending = [element for element in reversed(elements) if element.name == "ReadingOrder"]
    while pending:
        if reference := (group := pending.pop()).get("regionRef"):
            order.setdefault(reference, len(order))
        pending += sorted(group.children, key=lambda one: one.number("index") or 0)[::-1]
    return order


def _rank(order: dict[str, int], region: Element) -> int:
    """A region that the order does not name goes with the one around it, or else last."""
    return order.get(region.get("id"), order.get((region.parent or region).get("id"), len(order)))


def _moved_span(old: str, new: str, span: re.Match[str]) -> str:
    start, end = int(span[1]), int(span[1]) + int(span[2])
    opcodes = Levenshtein.opcodes(old, new).as_list()

    def moved(offset: int, is_end: bool) -> int:
        for change, first, last, new_first, new_last in opcodes[::-1] if is_end else opcodes:
            if change == "insert" and first == offset and new[new_first:new_last].isalpha():
                return new_last if is_end else new_first
            if first < offset <= last if is_end else first <= offset < last:
                return min(new_first + offset - first, new_last)
        return min(offset, len(new))

    new_start, new_end = moved(start, False), moved(end, True)
    return (
        span[0]
        if (new_start, new_end) == (start, end)
        else f"offset:{new_start}; length:{max(0, new_end - new_start)}"
    )
