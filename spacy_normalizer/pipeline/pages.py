"""Docs read as the pages of one document, so that they share its names and its scanner's confusions."""

from bisect import bisect_right
from itertools import accumulate

from .._kernel import Passage
from ..corrector import Text
from ..records import Correction, Unread
from ..text.edits import shifted
from .view import View

_BREAK = "\n\n"


class Pages(Text):
    def __init__(self, views: list[View]) -> None:
        self.text = _BREAK.join([view.text for view in views])
        self._starts = [0, *accumulate(len(view.text) + len(_BREAK) for view in views[:-1])]
        self._pages = list(zip(views, self._starts, strict=True))

    def places_left_alone(self, passage: Passage) -> list[int]:
        return [token for view, at in self._pages for token in view.tokens_in(passage, view.left_alone, at)]

    def names(self) -> list[tuple[int, int]]:
        return [(at + start, at + end) for view, at in self._pages for start, end in view.names()]

    def confidences(self) -> list[tuple[int, int, float]]:
        return [
            (at + start, at + end, value)
            for view, at in self._pages
            for start, end, value in view.confidences()
        ]

    def leave_unread(self, part: Unread) -> None:
        for view, at in self._pages:
            start, end = max(0, part.start_char - at), min(len(view.text), part.end_char - at)
            if start < end:
                view.leave_unread(part._replace(start_char=start, end_char=end))

    def shared_out(self, corrections: list[Correction]) -> list[list[Correction]]:
        """Return each page's corrections, at offsets in that page."""
        found: list[list[Correction]] = [[] for _ in self._pages]
        for correction in corrections:
            number = bisect_right(self._starts, correction.start_char) - 1
            view, at = self._pages[number]
            if correction.end_char - at <= len(view.text):
                found[number].append(shifted(correction, -at))
        return found
