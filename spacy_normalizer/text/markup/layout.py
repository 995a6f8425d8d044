"""Keep a table's columns and a title's underline in step with corrections that change a text's length."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...records import Correction, Suggestion

_SOURCE = "layout"
_MESSAGE = "Keeps the layout in step with a correction."


class Frame(NamedTuple):
    """A stretch of one line that has `room` to grow: a cell before its padding, or else a title."""

    start: int
    end: int
    room: int
    rules: tuple[int, ...] = ()  # where a title's overline and underline end
    is_exact: bool = False  # those must also shrink with it


def fit_into_frames(source: str, corrections: list[Correction], frames: Sequence[Frame]) -> list[Correction]:
    """Add the changes of padding that the corrections need. Those with no room are only reported."""
    if not frames:
        return corrections
    starts, inside = [frame.start for frame in frames], defaultdict(list)
    fitted = []
    for correction in corrections:
        frame = frames[bisect_right(starts, correction.start_char) - 1]
        if correction.applied and _growth(correction) and frame.start <= correction.start_char < frame.end:
            inside[frame].append(correction)
        else:
            fitted.append(correction)
    for frame, found in inside.items():
        fitted += _fitted(source, frame, found)
    return sorted(fitted)


def is_layout(correction: Correction) -> bool:
    return any(suggestion.source == _SOURCE for suggestion in correction.suggestions[:1])


def layout_change(source: str, start: int, end: int, text: str, cause: Correction) -> Correction:
    suggestions = (Suggestion(text, cause.confidence, _SOURCE),)
    return Correction(
        start,
        end,
        source[start:end],
        text,
        cause.kind,
        cause.confidence,
        True,
        suggestions,
        _MESSAGE,
        _SOURCE,
    )


def _growth(correction: Correction) -> int:
    return len(correction.replacement) - len(correction.original)


def _fitted(source: str, frame: Frame, corrections: list[Correction]) -> list[Correction]:
    growth, cause = sum(map(_growth, corrections)), corrections[0]

    def change(start: int, end: int, text: str) -> Correction:
        return layout_change(source, start, end, text, cause)

    lack = growth - frame.room
    if frame.is_exact and lack < 0:
        return corrections + [change(end + lack, end, "") for end in frame.rules]
    if frame.rules:
        return corrections + [change(end, end, source[end - 1] * lack) for end in frame.rules if lack > 0]
    if lack > 0:
        return [correction.withheld("no_room") for correction in corrections]
    return corrections + [change(frame.end, frame.end + max(growth, 0), " " * -growth)] * bool(growth)
