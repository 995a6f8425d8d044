"""A scanned page as lines and paragraphs, and corrections carried back to its words."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ....records import Correction, Unread
from ...edits import apply, extents, layered, merged, outside
from ...halves import HYPHENS, best_cut, halves
from ..builder import MALFORMED_MARKUP
from ..layout import layout_change
from ..prose import BREAK, OPAQUE, Prose, Run
from .cells import Cell, Line, edits_to
from .copies import edits_in_step
from .elements import Edit, MalformedError, edited
from .regrouping import regrouped
from .scan import Scan

_WORD = re.compile(r"\w.*\w")


class _Placed(NamedTuple):
    cell: Cell
    line: Line
    start: int  # in the prose
    end: int


def read_scan(reader: type[Scan], source: str) -> Prose:
    try:
        return ScannedProse(reader(source))
    except MalformedError as error:
        message = f"This cannot be read as {reader.description}: {error}."
        return Prose(
            source, [], unread=[Unread(0, len(source), MALFORMED_MARKUP, message)] * bool(source.strip())
        )


class ScannedProse(Prose):
    """No word leaves its line: the halves of a broken word are corrected where they stand."""

    def __init__(self, scan: Scan) -> None:
        self._scan, self._placed = scan, list[_Placed]()
        runs, length, previous = list[Run](), 0, None
        for block in scan.blocks:
            for line in block:
                for cell in line.cells:
                    if previous:
                        at, gap = previous.cell.runs[-1].end, _gap(previous.line, line, line is block[0])
                        runs.append(Run(gap, at, at, None))
                        length += len(gap)
                    previous = _Placed(cell, line, length, length := length + len(cell.text))
                    self._placed.append(previous)
                    runs += cell.runs
        super().__init__(scan.source, runs, unread=scan.unread)
        self._ends = [one.end for one in self._placed]
        self.confidences = [
            (one.start, one.end, one.cell.confidence)
            for one in self._placed
            if one.cell.is_word and one.cell.confidence is not None
        ]

    def in_source(self, corrections: Iterable[Correction]) -> list[Correction]:
        return layered([[part for correction in corrections for part in self._parts(correction)]])

    def with_layout(self, corrections: list[Correction]) -> list[Correction]:
        applied = [one for one in corrections if one.applied]
        if not applied or not self._scan.copies and not self._scan.has_offsets:
            return corrections
        corrected = type(self._scan)(apply(self._source, applied))
        edits = self._scan.offsets_in_step(corrected)
        for key, copy in self._scan.copies.items():
            if key in corrected.copies and (words := corrected.copies[key].words) != copy.words:
                edits += edits_in_step(self._source, copy, words)
        cause = min(applied, key=lambda one: (one.kind != "ocr", -one.confidence))
        changes = sorted(layout_change(self._source, *edit, cause) for edit in edits)
        return sorted(corrections + outside(changes, merged(extents(corrections))))

    def _parts(self, correction: Correction) -> Iterator[Correction]:
        """Yield a correction for each element, or run of elements, that changes."""
        if OPAQUE in correction.original or BREAK in correction.original or not self._placed:
            return
        edits = self._edits(correction, correction.replacement)
        if edits is None or correction.replacement == correction.original:
            # It can only be reported, and its first word stands for it.
            word = self._touched(correction.start_char, correction.end_char)[0]
            start, end = self.source_span(
                max(word.start, correction.start_char), min(word.end, correction.end_char)
            )
            edits = [Edit(start, end, self._source[start:end])]
            correction = correction.withheld("markup")._replace(suggestions=())
        others = [(one, self._edits(correction, one.text) or ()) for one in correction.suggestions]
        for start, end, text in edits:
            suggestions = tuple(
                one._replace(text=edit.text)
                for one, found in others
                for edit in found
                if edit[:2] == (start, end)
            )
            yield Correction(
                start, end, self._source[start:end], text, *correction[4:7], suggestions, *correction[8:]
            )

    def _edits(self, correction: Correction, wanted: str) -> list[Edit] | None:
        start, old = correction.start_char, correction.original
        if "\n" not in old:
            return self._in_line(start, correction.end_char, wanted, {})
        head, _, tail = old.rstrip(" ").partition("\n")
        wanted, end = " ".join(wanted.split()), start + len(head) + 1 + len(tail)
        if "\n" in tail or not head or not tail:
            return None
        last, first = self._touched(start, start + len(head))[-1], self._touched(end - len(tail), end)[0]
        marks = "", ""
        if spaces := [at for at, letter in enumerate(wanted) if letter == " "]:
            cut = best_cut(head, f" {tail}", wanted, spaces)
            new_head, new_tail = wanted[:cut], wanted[cut + 1 :]
        elif len(wanted) > 1:
            new_head, new_tail = halves(head, tail, wanted)
            if last.cell.is_word and first.cell.is_word and (word := _WORD.search(wanted)):
                marks = self._scan.marks_of_halves(last.cell.element, first.cell.element, word[0])
        else:
            return None
        new_head = new_head.rstrip(HYPHENS) if last.line.has_hyphen else new_head
        above = self._in_line(start, last.end, new_head, {-1: marks[0]} if marks[0] else {})
        below = self._in_line(first.start, end, new_tail, {0: marks[1]} if marks[1] else {})
        return None if above is None or below is None else above + below

    def _in_line(self, start: int, end: int, wanted: str, marks: dict[int, str]) -> list[Edit] | None:
        touched = self._touched(start, end)
        first, last = touched[0], touched[-1]
        if (
            "\n" in wanted
            or start < first.start - 1
            or end > last.end + 1
            or "-" in self.text[last.end : end]
        ):
            return None
        if wanted == self.text[start:end] and not marks:
            return []
        is_inside = len(touched) == 1 and first.start <= start and end <= first.end
        words = (self.text[first.start : start] + wanted + self.text[end : last.end]).split()
        if is_inside and not marks and (not first.cell.is_word or len(words) == 1 and " " not in wanted):
            edits = edits_to(first.cell.runs, wanted, start - first.start, end - first.start)
            span = self.source_span(start, end) if start < end else edits[0][:2]
            span = min(span[0], edits[0].start), span[1]
            return [Edit(*span, edited(self._source, *span, edits))]
        edit = regrouped(self._scan, [one.cell for one in touched], words, marks)
        return [edit] if edit else None

    def _touched(self, start: int, end: int) -> list[_Placed]:
        """Return the cells that a stretch lies in. A space that it begins or ends with takes in another."""
        first = min(bisect_left(self._ends, start), len(self._ends) - 1)
        found = self._placed[first : max(first + 1, bisect_right(self._ends, end) + 1)]
        return [one for one in found if one.start <= end and one.line is found[0].line] or found[:1]


def _gap(before: Line, line: Line, begins_block: bool) -> str:
    """A sentence runs on into the next block, as from one column to the next, if nothing ends it."""
    if before is line:
        return " "
    last = before.cells[-1].text[-1]
    is_open = last.isalpha() or last in f",{HYPHENS}"
    runs_on = not begins_block or before.has_hyphen or is_open and line.cells[0].text[0].islower()
    return "-" * before.has_hyphen + ("\n" if runs_on else BREAK)
