"""One correction may tip another. So noisy text is read again, until `check` would pass what `fix` wrote."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from .._kernel import BOUNDARY, NGRAM_REACH, Passage, Reader, Suspects
from ..detect.detector import Detector
from ..records import Correction
from ..text.edits import OffsetMap, apply, extents

_HOPELESS = 0.02  # no neighbour's correction lifts a doubt from under this confidence


def may_change_again(made: list[Correction]) -> bool:
    """One or two corrections with no doubt beside them hardly ever lead to more."""
    applied = [one for one in made if one.applied]
    return bool(applied) and (len(applied) > 2 or len(applied) < len(made))


def suspects_after(reader: Reader, detector: Detector, earlier: Suspects, made: list[Correction]) -> Suspects:
    """Return the suspects of the corrected text that were in doubt, or are near a correction."""
    passage, shielded = corrected_passage(reader, earlier, made)
    forth = OffsetMap.to_corrected(made)
    (suspects,) = detector.detect([passage])
    suspects.shield(shielded)
    open_again = tokens_in(
        passage, [forth.span(*span) for span in extents(one for one in made if one.applied)], NGRAM_REACH
    )
    open_again |= tokens_in(
        passage, [forth.span(*span) for span in extents(one for one in made if one.confidence > _HOPELESS)], 0
    )
    suspects.acquit([token for token in suspects.places if token not in open_again])
    return suspects


def corrected_passage(reader: Reader, earlier: Suspects, made: list[Correction]) -> tuple[Passage, set[int]]:
    """Return the corrected text as a passage, and the tokens that stay shielded."""
    old, forth = earlier.passage, OffsetMap.to_corrected(made)
    (passage,) = reader.read([apply(old.text, made)])
    shielded = tokens_in(
        passage, [forth.span(old.starts[token], old.ends[token]) for token in earlier.shielded]
    )
    if shielded:
        passage.excuse(shielded)
    return passage, shielded


def tokens_in(passage: Passage, spans: Iterable[tuple[int, int]], window: int = 0) -> set[int]:
    starts, ends = passage.starts, passage.ends
    return {
        token
        for start, end in spans
        for token in range(bisect_right(ends, start) - window, bisect_left(starts, end) + window)
        if window or passage[token].kind != BOUNDARY
    }
