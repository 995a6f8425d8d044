"""What is found in a text."""

from typing import NamedTuple

from ..records import Correction, Suggestion

# When the calendar objects, the writer may have meant none of the alternatives.
REPORT_CONFIDENCE = 0.8
ONLY_WRITER_KNOWS = "ambiguous"


class DateMatch(NamedTuple):
    """A date at `text[start:end]`; `correction` is None if nothing is wrong with it."""

    start: int
    end: int
    correction: Correction | None


class Day(NamedTuple):
    year: int | None
    month: int
    day: int | None


class Found(NamedTuple):
    """A match, with each day that it may stand for if it can be one end of a range."""

    start: int
    end: int
    correction: Correction | None = None
    days: tuple[Day, ...] = ()

    def shifted(self, offset: int) -> "Found":
        start, end, correction, days = self
        if correction:
            correction = correction._replace(
                start_char=correction.start_char + offset, end_char=correction.end_char + offset
            )
        return Found(start + offset, end + offset, correction, days)


def report(
    rule: str, text: str, start: int, end: int, message: str, alternatives: tuple[str, ...] = ()
) -> Found:
    """A problem that only the writer can mend; with no alternative, the replacement is the original."""
    original = text[start:end]
    suggestions = tuple(
        Suggestion(other, REPORT_CONFIDENCE / len(alternatives), "date") for other in alternatives
    )
    correction = Correction(
        start_char=start,
        end_char=end,
        original=original,
        replacement=suggestions[0].text if suggestions else original,
        kind="date",
        confidence=suggestions[0].score if suggestions else REPORT_CONFIDENCE,
        applied=False,
        suggestions=suggestions,
        message=message,
        rule=rule,
        reason=ONLY_WRITER_KNOWS,
    )
    return Found(start, end, correction)
