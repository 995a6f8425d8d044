"""Correct a text that is being edited, and keep each paragraph's results until it changes."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...pipeline.streaming import Checked, Task
from ...records import OTHER_LANGUAGE, Correction, Unread
from ...text.edits import extents, merged, shifted
from ..checker import Checker

Span = tuple[int, int]

_PARAGRAPH_END = re.compile(r"\n\s*\n")
_LONGEST_RUN = 100_000  # characters that are corrected as one text


class _Paragraph(NamedTuple):
    """All that a paragraph's results depend on, with offsets from its start."""

    text: str
    spared: tuple[Span, ...]


class Paragraphs:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self._known: dict[_Paragraph, Checked] = {}

    def check(self, text: str, spared: Sequence[Span]) -> Checked:
        """`spared` has sorted, disjoint spans to leave alone."""
        cuts = sorted({0, *(match.end() for match in _PARAGRAPH_END.finditer(text)), len(text)})
        paragraphs = [_Paragraph(text[a:b], _within(spared, a, b)) for a, b in pairwise(cuts)]
        results = [self._known.get(paragraph) for paragraph in paragraphs]
        unchanged = [
            (one, known) for one, known in zip(paragraphs, results, strict=True) if known is not None
        ]
        for run in _runs([index for index, known in enumerate(results) if known is None], cuts):
            # The paragraphs on either side are only read, as a heading alone may not show its language.
            first, last = cuts[max(run.start - 1, 0)], cuts[min(run.stop + 1, len(paragraphs))]
            start, end = cuts[run.start], cuts[run.stop]
            left_alone = merged([(first, start), *spared, (end, last)])
            (found,) = self.checker.check([Task(text[first:last], _within(left_alone, first, last))])
            found.corrections[:] = (_as_elsewhere(one, unchanged) for one in found.corrections)
            for index in run:
                results[index] = _part(found, cuts[index] - first, cuts[index + 1] - first)
        self._known, whole = {}, Checked([], [])
        for paragraph, start, result in zip(paragraphs, cuts, results, strict=False):
            assert result is not None
            self._known[paragraph] = result
            whole.corrections.extend(shifted(one, start) for one in result.corrections)
            whole.unread.extend(_moved(one, start) for one in result.unread)
        return whole


def _as_elsewhere(correction: Correction, unchanged: list[tuple[_Paragraph, Checked]]) -> Correction:
    """Let a word stand that passed in the rest of the text, as the pack trusts a term that is repeated."""
    if not (unchanged and correction.applied and correction.kind in ("spelling", "split")):
        return correction
    word = re.compile(rf"(?<![^\s(]){re.escape(correction.original)}(?![^\s,.:;!?)])", re.IGNORECASE)
    for paragraph, known in unchanged:
        for use in word.finditer(paragraph.text):
            flagged = extents(one for one in known.corrections if one.applied)
            if not any(start <= use.start() < end for start, end in (*flagged, *paragraph.spared)):
                return correction.withheld("below_threshold")
    return correction


def _runs(indices: list[int], cuts: list[int]) -> Iterator[range]:
    """Group neighbouring paragraphs."""
    run = range(0)
    for index in indices:
        if run and (index > run.stop or cuts[index + 1] - cuts[run.start] > _LONGEST_RUN):
            yield run
            run = range(0)
        run = range(run.start if run else index, index + 1)
    if run:
        yield run


def _within(spans: Sequence[Span], start: int, end: int) -> tuple[Span, ...]:
    first = bisect_right(spans, start, key=lambda span: span[1])
    last = bisect_left(spans, end, key=lambda span: span[0])
    return tuple((max(a, start) - start, min(b, end) - start) for a, b in spans[first:last])


def _part(found: Checked, start: int, end: int) -> Checked:
    first, last = (bisect_left(found.corrections, at, key=lambda one: one.start_char) for at in (start, end))
    unread = (one for one in found.unread if one.reason != OTHER_LANGUAGE and start <= one.start_char < end)
    return Checked(
        [shifted(one, -start) for one in found.corrections[first:last] if one.end_char <= end],
        [_moved(one._replace(end_char=min(one.end_char, end)), -start) for one in unread],
    )


def _moved(part: Unread, offset: int) -> Unread:
    return Unread(part.start_char + offset, part.end_char + offset, *part[2:])
