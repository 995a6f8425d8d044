"""Apply corrections to a text, compose them, and map offsets between the text and the result."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence

from ..records import Correction, Suggestion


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


def layered(layers: list[list[Correction]]) -> list[Correction]:
    """Return sorted, disjoint corrections. In an overlap, an applied one wins, then the earlier layer."""
    kept: list[Correction] = []
    for applied in (True, False) if layers else ():
        for layer in layers:
            if wanted := _disjoint([correction for correction in layer if correction.applied == applied]):
                kept = sorted(kept + outside(wanted, extents(kept))) if kept else wanted
    return kept


def _disjoint(corrections: list[Correction]) -> list[Correction]:
    kept: list[Correction] = []
    for correction in sorted(corrections):
        if not kept or kept[-1].end_char <= correction.start_char and kept[-1][:2] != correction[:2]:
            kept.append(correction)
    return kept


def extents(corrections: Iterable[Correction]) -> list[tuple[int, int]]:
    return [(correction.start_char, correction.end_char) for correction in corrections]


def merged(spans: Iterable[tuple[int, int]]) -> list[tuple[int, int]]:
    """Return sorted, disjoint spans that cover the same characters."""
    kept: list[tuple[int, int]] = []
    for start, end in sorted(spans):
        if kept and start < kept[-1][1]:
            kept[-1] = kept[-1][0], max(end, kept[-1][1])
        elif start < end:
            kept.append((start, end))
    return kept


def shifted(correction: Correction, offset: int) -> Correction:
    return correction._replace(
        start_char=correction.start_char + offset, end_char=correction.end_char + offset
    )


def inverted(corrections: Iterable[Correction]) -> list[Correction]:
    """Return the changes that lead back from the corrected text."""
    changes, shift = [], 0
    for one in corrections:
        if one.applied:
            start = one.start_char + shift
            changes.append(
                Correction(start, start + len(one.replacement), one.replacement, one.original, *one[4:])
            )
            shift += len(one.replacement) - len(one.original)
    return changes


def compose(text: str, first: Sequence[Correction], second: Sequence[Correction]) -> list[Correction]:
    """Return as corrections of the text both `first`, and `second` of the text that `first` gives."""
    between, undone = apply(text, first), inverted(first)
    changes, shift = [], 0
    for end, backs, forths in _overlapping(undone, [one for one in second if one.applied]):
        start = min(one.start_char for one in backs + forths)
        original, replacement = (
            apply(between[start:end], [shifted(one, -start) for one in side]) for side in (backs, forths)
        )
        last = (forths or backs)[-1]
        confidence = min(one.confidence for one in backs + forths)
        is_whole = replacement == (last.replacement if forths else last.original)
        source = last.suggestions[0].source if last.suggestions else last.kind
        suggestions = last.suggestions if is_whole else (Suggestion(replacement, confidence, source),)
        at = start + shift
        shift += len(original) - (end - start)
        if original != replacement:
            place = at, at + len(original)
            changes.append(
                Correction(
                    *place,
                    original,
                    replacement,
                    last.kind,
                    confidence,
                    True,
                    suggestions,
                    " ".join(dict.fromkeys(one.message for one in backs + forths)),
                    last.rule,
                )
            )
    doubts = outside([one for one in second if not one.applied], extents(undone))
    back = OffsetMap.to_corrected(undone)
    doubts = [shifted(one, back.span(one.end_char, one.end_char)[1] - one.end_char) for one in doubts]
    for reports in doubts, [one for one in first if not one.applied]:
        taken = set(extents(changes))
        fresh = [one for one in reports if one[:2] not in taken and text[one[0] : one[1]] == one.original]
        changes = sorted(changes + outside(fresh, extents(changes)))
    return changes


def _overlapping(
    first: list[Correction], second: list[Correction]
) -> Iterator[tuple[int, list[Correction], list[Correction]]]:
    """Yield the end and the sides of each group of changes that overlap, or touch and have no order."""
    sides: tuple[list[Correction], list[Correction]] = [], []
    end, is_open = -1, False
    for one, side in sorted([(one, 0) for one in first] + [(one, 1) for one in second]):
        is_empty = not one.original or not one.replacement
        if one.start_char > end or one.start_char == end and not (is_open or is_empty):
            if end >= 0:
                yield end, *sides
            sides = [], []
        sides[side].append(one)
        end, is_open = max(end, one.end_char), is_empty
    if end >= 0:
        yield end, *sides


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
