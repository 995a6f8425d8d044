"""Write other words in the place of some neighbouring ones, sharing out or merging their boxes."""

from collections import Counter
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...halves import best_cut
from .cells import Cell, edits_to
from .elements import Edit, Element, edited
from .scan import Box, Scan


class _Share(NamedTuple):
    """What a new word takes of the old ones."""

    cells: list[Cell]
    box: Box | None
    is_whole_cell: bool


def regrouped(scan: Scan, cells: list[Cell], words: list[str], marks: dict[int, str]) -> Edit | None:
    """Return a change of whole elements. `marks` has attributes to add, by the index of a word."""
    elements = [cell.element for cell in cells]
    if not words or not all(cell.is_word for cell in cells) or not _are_neighbours(elements):
        return None
    if len(words) != len(cells) and not scan.may_regroup(cells):
        return None
    parts, uses, shares = list[str](), Counter[Cell](), _shares(scan, cells, words)
    for index, (word, share) in enumerate(zip(words, shares, strict=True)):
        cell = share.cells[0]
        element, uses[cell] = cell.element, uses[cell] + 1
        edits = edits_to(cell.runs, word) if share.is_whole_cell else scan.reshaped(cell, word, share.box)
        if uses[cell] > 1 or index and cell in shares[index - 1].cells:
            edits += element.set(scan.id_attribute, _new_id(scan, element, uses[cell]))
            parts.append(scan.gap(element, shares[index - 1].box, share.box))
        elif index:
            parts.append(scan.source[elements[cells.index(cell) - 1].end : element.start])
        if mark := marks.get(index, "") + marks.get(index - len(words), ""):
            at = max(attribute.whole[1] for attribute in element.attributes.values())
            edits.append(Edit(at, at, mark))
        parts.append(edited(scan.source, element.start, element.end, edits))
    return Edit(elements[0].start, elements[-1].end, "".join(parts))


def _are_neighbours(elements: list[Element]) -> bool:
    """Only then does no other text or element lie between them."""
    parent = elements[0].parent
    if parent is None or any(element.parent is not parent for element in elements):
        return False
    between = [one for one in parent.children if elements[0].start <= one.start < elements[-1].end]
    return all(one in elements or one.name == "SP" for one in between) and not any(
        parent.source[one.end : following.start].strip() for one, following in pairwise(between)
    )


def _shares(scan: Scan, cells: list[Cell], words: list[str]) -> list[_Share]:
    rest = iter(cells)
    kept = [cell for word in words if (cell := next((one for one in rest if one.text == word), None))]
    if len(words) in (len(kept), len(cells)):  # the others were specks, or nothing moves
        return [
            _Share([cell], scan.box(cell.element), True) for cell in (cells, kept)[len(kept) == len(words)]
        ]
    edges = list(pairwise(accumulate([len(cell.text) for cell in cells], initial=0)))
    shares = []
    for start, end in pairwise(_cuts("".join(cell.text for cell in cells), words)):
        taken, boxes = [], []
        for cell, (first, last) in zip(cells, edges, strict=True):
            if first < end and start < last:
                taken.append(cell)
                if box := scan.box(cell.element):
                    size = last - first
                    boxes.append(box.part(max(0, start - first) / size, min(size, end - first) / size))
        shares.append(_Share(taken, Box.around(boxes) if boxes else None, (start, end) in edges))
    return shares


def _cuts(old: str, words: list[str]) -> list[float]:
    """Return where in the old letters each word begins, and where the last one ends."""
    if len(old) < len(words):
        return [len(old) * index / len(words) for index in range(len(words) + 1)]
    cuts = [0]
    for index in range(1, len(words)):
        room = range(cuts[-1] + 1, len(old) - (len(words) - index) + 1)
        cuts.append(best_cut("".join(words[:index]), "".join(words[index:]), old, room))
    return [*cuts, len(old)]


def _new_id(scan: Scan, element: Element, number: int) -> str:
    new = f"{element.get(scan.id_attribute)}_part{number}"
    while new in scan.source:
        new += "_"
    return new
