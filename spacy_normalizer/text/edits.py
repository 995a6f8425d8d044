"""Apply corrections to a text, and map offsets between the text and the result."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence

from ..records import Correction


def apply(text: str, corrections: Iterable[Correction]) -> str:
    """Return the text with those of the sorted, disjoint corrections that are `applied`."""
    parts, done = list[str](), 0
    for correction in corrections:
        if correction.applied:
            parts += text[done : correction.start_char], correction.replacement
            done = correction.end_char
    return "".join(parts) + text[done:]


def outside(corrections: Iterable[Correction], spans: Sequence[tuple[int, int]]) -> list[Correction]:
    """Return the corrections that touch the inside of none of the sorted, disjoint spans."""
    ends = [end for _, end in spans]
    kept = []
    for correction in corrections:
        index = bisect_right(ends, correction.start_char)
        if index == len(spans) or spans[index][0] >= correction.end_char:
            kept.append(correction)
    return kept


class OffsetMap:
    """Maps spans of one text to another. A span that cuts into a changed part takes in all of it."""

    def __init__(self, source: Sequence[tuple[int, int]], target: Sequence[tuple[int, int]]) -> None:
        self._source, self._target = source, target
        self._starts = [start for start, _ in source]

    @classmethod
    def to_corrected(cls, corrections: Iterable[Correction]) -> "OffsetMap":
        source, target, shift = [], [], 0
        for correction in corrections:
            if correction.applied:
                start = correction.start_char + shift
                source.append((correction.start_char, correction.end_char))
                target.append((start, start + len(correction.replacement)))
                shift += len(correction.replacement) - len(correction.original)
        return cls(source, target)

    def inverse(self) -> "OffsetMap":
        return OffsetMap(self._target, self._source)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Map a span; something inserted at an offset belongs to the span that starts there."""
        new_start = self._start(start)
        return new_start, max(new_start, self._end(end))

    def _start(self, offset: int) -> int:
        index = bisect_left(self._starts, offset)
        if index and offset < self._source[index - 1][1]:
            return self._target[index - 1][0]
        return self._shifted(offset, index)

    def _end(self, offset: int) -> int:
        index = bisect_left(self._starts, offset)
        if index and offset < self._source[index - 1][1]:
            return self._target[index - 1][1]
        return self._shifted(offset, index)

    def _shifted(self, offset: int, changes_before: int) -> int:
        if not changes_before:
            return offset
        return offset + self._target[changes_before - 1][1] - self._source[changes_before - 1][1]
