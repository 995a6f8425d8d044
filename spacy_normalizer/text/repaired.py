"""A text with its encoding repaired, and the way back from it."""

from ..records import Correction
from .edits import OffsetMap, apply, layered


class Repaired:
    def __init__(self, original: str, repairs: list[Correction]) -> None:
        self._original, self.text = original, apply(original, repairs)
        self.forth = OffsetMap.to_corrected(repairs)
        self.back = self.forth.inverse()

    def carry_back(self, corrections: list[Correction]) -> list[Correction]:
        """Return them as changes to the original. One that touches a repair takes that in."""
        return layered([list(map(self._carried_back, corrections))])

    def _carried_back(self, correction: Correction) -> Correction:
        start, end = self.back.span(correction.start_char, correction.end_char)
        wide_start, wide_end = self.forth.span(start, end)
        head, tail = self.text[wide_start : correction.start_char], self.text[correction.end_char : wide_end]
        return correction._replace(
            start_char=start,
            end_char=end,
            original=self._original[start:end],
            replacement=head + correction.replacement + tail,
            suggestions=tuple(one._replace(text=head + one.text + tail) for one in correction.suggestions),
        )
