"""Parts of a date that stand alone: a year, an ordinal, a month or a weekday."""

import re
from collections.abc import Iterator
from unicodedata import normalize

from ..records import Correction, Suggestion
from .calendar_checks import BACKWARDS, RULES
from .context import Phrase, surroundings
from .grammar import Fragment, Ranges
from .layouts import LEFT_EDGE, RIGHT_EDGE, Placement, slot_spans, with_decomposed_accents
from .matches import Found, report
from .ranges import days_run_backwards, is_range
from .reading import render
from .rule_ids import rule_of


class Fragments:
    def __init__(self, fragment: Fragment, ranges: Ranges | None) -> None:
        self._fragment, self._ranges = fragment, ranges
        pattern = rf"(?:{with_decomposed_accents(fragment.pattern)})"
        # A search that starts with a look-behind is many times slower.
        self._anywhere = re.compile(pattern + RIGHT_EDGE)
        self._whole = re.compile(rf"{LEFT_EDGE}(?<![`+^~]){pattern}{RIGHT_EDGE}")

    def anchors(self, text: str) -> Iterator[tuple[int, int]]:
        return map(re.Match.span, self._anywhere.finditer(text))

    def read(self, text: str, anchor: tuple[int, int], earliest: int) -> Found | None:
        match = self._whole.match(text, anchor[0])
        if match is None:
            return None
        start, end = match.span()
        spans = slot_spans(match)
        slots = {name: normalize("NFC", match[name]) for name in spans}
        form = self._fragment.write(Phrase(slots, *surroundings(text, start, end)))
        if form is None:
            return None
        if self._runs_backwards(match):
            return report(RULES[BACKWARDS], text, start, end, BACKWARDS)
        replacement = render(text, Placement(start, end, spans), slots | form)
        if replacement == match[0]:
            return Found(start, end)
        confidence = self._fragment.confidence
        correction = Correction(
            start_char=start,
            end_char=end,
            original=match[0],
            replacement=replacement,
            kind="date",
            confidence=confidence,
            applied=True,
            suggestions=(Suggestion(replacement, confidence, "date"),),
            message=self._fragment.name,
            rule=rule_of(match[0], replacement),
        )
        return Found(start, end, correction)

    def _runs_backwards(self, match: re.Match[str]) -> bool:
        if not (self._ranges and match.groupdict().get("last_day")):
            return False
        if not days_run_backwards(int(match["day"]), int(match["last_day"]), month_is_last=True):
            return False
        link = (match.end("day"), match.start("last_day"))
        return is_range(match.string, match.start(), link, match.end(), self._ranges)
