"""Ranges that run backwards: of days in a month, of two dates, or of years."""

import re
from collections.abc import Iterator
from dataclasses import replace

from .calendar_checks import BACKWARDS, IMPOSSIBLE, RULES, Conflict, exists, iso_date
from .context import phrase_at
from .grammar import Date, Grammar, Ranges
from .layouts import LEFT_EDGE, Placement
from .matches import Day, Found, report
from .scanning import Scan

_DASH = re.compile(r"(?:\.|[^\W\d]{1,4})?[^\S\r\n]?(?:--?|[–—])[^\S\r\n]?")
_LONGEST_LINK = 20
# "From the 28th to 3 May" leaves April unsaid.
_LONGEST_TURN_OF_MONTH = 10
_YEARS = re.compile(r"((?:19|20)\d\d)(?=([^\d\r\n]{1,12})((?:19|20)\d\d)(?!\d|[-–/.,:]\d))")
_LEFT_EDGE = re.compile(LEFT_EDGE)
_ARITHMETIC = r"[=+×*%€$]"


def is_range(text: str, start: int, link: tuple[int, int], end: int, ranges: Ranges) -> bool:
    """Whether `text[start:end]` tells a stretch of time, with `link` between its two ends."""
    cues = [cue for words, cue in ranges.links.items() if re.compile(words, re.I).fullmatch(text, *link)]
    if not cues and not _DASH.fullmatch(text, *link):
        return False
    whole = phrase_at(text, start, end)
    if cues and not any(not cue or whole.follows(cue) for cue in cues):
        return False
    # An era, such as "a. C.", reads like the end of the sentence.
    goes_back = whole.sentence_has(ranges.look_alikes) or whole.precedes(ranges.look_alikes)
    return not goes_back and not whole.follows(ranges.labels)


def days_run_backwards(first: int, last: int, *, month_is_last: bool) -> bool:
    if not 1 <= last < first <= 31:
        return False
    return not (month_is_last and 31 - first + last <= _LONGEST_TURN_OF_MONTH)


def range_conflict(text: str, placement: Placement, date: Date, grammar: Grammar) -> Conflict | None:
    """What is wrong with a date that has two days, as in "18–12 June"."""
    first, last = ("first_day", "day") if date["first_day"] else ("day", "last_day")
    if grammar.ranges is None or not (date[first] and date[last]):
        return None
    start, end, spans = placement
    link = (spans[first][1], spans[last][0])
    low, high = int(date[first]), int(date[last])
    if days_run_backwards(low, high, month_is_last=spans["month"] > spans[last]):
        swapped = {**date.slots, first: date[last], last: date[first]}
        conflict = Conflict(BACKWARDS, [replace(date, day=int(swapped["day"]), slots=swapped)])
    elif low < high <= 32 and not exists(date.year, date.month, high):
        month_end = max(day for day in range(28, 32) if exists(date.year, date.month, day))
        conflict = Conflict(IMPOSSIBLE, [replace(date, slots={**date.slots, last: str(month_end)})])
    else:
        return None
    if _DASH.fullmatch(text, *link) and not _dash_joins_days(text[slice(*link)], date, low, high):
        return None
    return conflict if is_range(text, start, link, end, grammar.ranges) else None


def _dash_joins_days(dash: str, date: Date, low: int, high: int) -> bool:
    # "21–3 June" is short for "21–23 June".
    if dash in "-–" and 20 <= low < 20 + high < 30:
        return False
    if not dash[-1].isspace():
        return True
    # With spaces it may end a label or start an entry: "Gate 20 - 14 May", "May 20 - 14 guests".
    if date["first_day"]:
        return not (date.mid_sentence and date.follows(r"(?-i:[A-ZÀ-Þ])\w*"))
    return date.ends_clause or bool(date.year) or len(dash.strip()) > 1


def with_backward_ranges(scan: Scan, ranges: Ranges) -> list[Found]:
    """The scan's finds, with one report in place of two dates that are a range in the wrong order."""
    joined = scan.found[:1]
    for last in scan.found[1:]:
        first = joined[-1]
        if (
            last.start - first.end <= _LONGEST_LINK
            and _are_backwards(first, last)
            and scan.may_read(first.start)
            and is_range(scan.text, first.start, (first.end, last.start), last.end, ranges)
        ):
            message = f"{iso_date(first.days[0])}/{iso_date(last.days[0])}: {BACKWARDS}"
            joined[-1] = report(RULES[BACKWARDS], scan.text, first.start, last.end, message)
        else:
            joined.append(last)
    return joined


def _are_backwards(first: Found, last: Found) -> bool:
    if not (first.days and last.days):
        return False
    if any(end.correction and not end.correction.applied for end in (first, last)):
        return False
    return all(_is_later(one, other) for one in first.days for other in last.days)


def _is_later(one: Day, other: Day) -> bool:
    if one.year and other.year and (one.year, one.month) != (other.year, other.month):
        return (one.year, one.month) > (other.year, other.month)
    if one.month != other.month or not (one.day and other.day):
        return False
    # With a year unsaid, "6 April to 5 April" is twelve months.
    return one.day > other.day + (0 if one.year and other.year else 1)


class YearRanges:
    def __init__(self, ranges: Ranges) -> None:
        self._ranges = ranges

    def anchors(self, text: str) -> Iterator[tuple[int, int]]:
        return (years.span() for years in _YEARS.finditer(text) if years[1] > years[3])

    def read(self, text: str, anchor: tuple[int, int], earliest: int) -> Found | None:
        years = _YEARS.match(text, anchor[0])
        if not years or not _LEFT_EDGE.match(text, anchor[0]):
            return None
        start, end = years.start(), years.end(3)
        whole = phrase_at(text, start, end)
        # Round numbers are more often amounts.
        if int(years[1]) % 50 == int(years[3]) % 50 == 0 or whole.precedes(_ARITHMETIC):
            return None
        if _DASH.fullmatch(years[2]) and not whole.follows(self._ranges.year_cue):
            return None
        if not is_range(text, start, years.span(2), end, self._ranges):
            return None
        return report(RULES[BACKWARDS], text, start, end, f"{years[1]}/{years[3]}: {BACKWARDS}")
