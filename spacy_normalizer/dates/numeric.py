"""Dates in figures. What no reading can save is reported; no other day is ever proposed."""

import re
from collections.abc import Iterator
from unicodedata import normalize

from .calendar_checks import (
    BACKWARDS,
    IMPOSSIBLE,
    RULES,
    WRONG_WEEKDAY,
    exists,
    iso_date,
    may_fall_on,
    read_weekday,
    true_weekday,
)
from .context import phrase_at
from .grammar import Grammar, NumericDates
from .layouts import LEFT_EDGE, RIGHT_EDGE, with_decomposed_accents
from .matches import Day, Found, report
from .ranges import days_run_backwards, is_range
from .reading import full_year

_YEAR = r"(?:1[5-9]|20)\d\d"
_MONTH = r"\d\d?|[IVX]{1,4}"
_ROMAN_MONTHS = "I II III IV V VI VII VIII IX X XI XII".split()
_ANCHOR = re.compile(rf"[0-9][0-9]{{0,3}}([-/.])(?:{_MONTH})(?:\1\d{{1,4}}|(?=\1)\.)?(?![0-9])")
_FIGURES = re.compile(
    rf"(?P<one>{_YEAR}|\d\d?)(?P<mark>[-/.])(?P<two>{_MONTH})(?:(?P=mark)(?P<three>{_YEAR}|\d\d?)|\.)?"
)
# A hyphen may join two dates, but not a date and the rest of a code.
_START = re.compile(rf"{LEFT_EDGE}(?<![^\W\d]\.)|(?<=[./]\d{{4}}-)")
_END = rf"(?=T\d\d:)|(?<=\d\.)(?!\w)|{RIGHT_EDGE}(?!-\d(?!\d?[./]\d)|[/_]\w)"
_FIRST_DAY = re.compile(
    rf"{LEFT_EDGE}(?P<day>\d\d?)(?:[./](?P<month>\d\d?))?(?P<link>[^\d\r\n]{{1,12}})\Z",
)
_NAME = r"\w,?\s(?-i:[A-ZÀ-Þ])\w+|(?-i:The|Sant[oa])"
_LOOK_BACK = 24
_HIGHEST_MISTYPED = 39


class DatesInFigures:
    def __init__(self, grammar: Grammar, style: NumericDates) -> None:
        self._grammar, self._style = grammar, style
        self._end = re.compile(rf"(?:{style.ending})?(?:{_END})")
        self._without_year = re.compile(style.without_year)
        self._any_weekday = "|".join(sorted({*" ".join(grammar.weekdays).split()})) or "(?!)"
        weekday = rf"(?P<weekday>{with_decomposed_accents(self._any_weekday)})"
        self._weekday_before = re.compile(rf"(?<!\w){weekday}(?P<dot>\.?),?[^\S\r\n\t]\(?\Z", re.I)
        self._weekday_after = re.compile(rf"(?:,|(?=\s\())[^\S\r\n]\(?{weekday}(?:\.?\)|(?=\.|\Z|\n))", re.I)

    def anchors(self, text: str) -> Iterator[tuple[int, int]]:
        for match in _ANCHOR.finditer(text):
            if match[0].count(match[1]) == 2 or self._without_year.fullmatch(match[0]):
                yield match.span()

    def read(self, text: str, anchor: tuple[int, int], earliest: int) -> Found | None:
        figures = _FIGURES.fullmatch(text, *anchor)
        tail = figures and self._end.match(text, anchor[1])
        if not (figures and tail) or not (figures["three"] or self._without_year.fullmatch(figures[0])):
            return None
        start, end = anchor[0], tail.end()
        readings = _readings(figures)
        days = {order: day for order, day in readings.items() if exists(day.year, day.month, day.day or 0)}
        usual = tuple(dict.fromkeys(days[order] for order in self._style.orders if order in days))
        usual = usual or tuple(days.values())
        if found := self._backward_days(text, figures, end, usual, earliest):
            return found
        phrase = phrase_at(text, start, end)
        if not readings or not _START.match(text, start):
            return None
        if phrase.follows(self._style.look_alikes) or phrase.precedes(self._style.look_alikes_after):
            return None
        weekday = self._weekday(text, start, end, earliest)
        if not days:
            cued = bool(weekday or tail[0]) or phrase.follows(self._style.cue)
            cued = cued or phrase.precedes(self._style.cue_after)
            is_meant = self._is_meant_as_date(figures, list(readings.values()), cued)
            return (
                report(RULES[IMPOSSIBLE], text, start, end, f"{figures[0]}: {IMPOSSIBLE}")
                if is_meant
                else None
            )
        if weekday:
            return self._check_weekday(text, weekday, start, end, usual)
        # Only with its year in full is it surely a date, and so one end of a range.
        return Found(start, end, None, usual) if _has_full_year(figures) else None

    def _is_meant_as_date(self, figures: re.Match[str], readings: list[Day], cued: bool) -> bool:
        """The further the numbers are from any day, the more else must speak for a date."""
        just_past_month = any(1 <= month <= 12 and 29 <= (day or 0) <= 32 for _, month, day in readings)
        if not _has_full_year(figures):
            return cued and just_past_month
        if just_past_month:
            return cued or figures["mark"] in self._style.separators
        if cued:
            return any(month or day for _, month, day in readings)
        mistyped = all(0 < max(month, day or 0) <= _HIGHEST_MISTYPED for _, month, day in readings)
        return mistyped and figures["mark"] in self._style.separators.replace("-", "")

    def _weekday(self, text: str, start: int, end: int, earliest: int) -> re.Match[str] | None:
        match = self._weekday_before.search(text, max(earliest, start - _LOOK_BACK), start)
        if match is None:
            return self._weekday_after.match(text, end)
        phrase, word = phrase_at(text, *match.span()), match["weekday"]
        # "Monday to Friday, 3/5/2021" names the start; "Sheffield Wednesday 3/5/2021" is a name.
        in_list = phrase.follows(rf"(?:{self._any_weekday})\.?\s?(?:[-–]|\w{{1,7}})")
        ends_sentence = match["dot"] and len(word) > 4
        return None if in_list or ends_sentence or (word.istitle() and phrase.follows(_NAME)) else match

    def _check_weekday(
        self, text: str, weekday: re.Match[str], start: int, end: int, days: tuple[Day, ...]
    ) -> Found:
        start, end = min(start, weekday.start()), max(end, weekday.end())
        word = normalize("NFC", weekday["weekday"])
        written = read_weekday(word, self._grammar)
        full = [(year, month, day) for year, month, day in days if year and day]
        if not written or not full or any(may_fall_on(written.number, *day) for day in full):
            return Found(start, end, None, days)
        head, tail = text[start : weekday.start("weekday")], text[weekday.end("weekday") : end]
        alternatives = dict.fromkeys(head + true_weekday(word, *day, self._grammar) + tail for day in full)
        message = f"{' or '.join(map(iso_date, days))}: {WRONG_WEEKDAY}"
        return report(RULES[WRONG_WEEKDAY], text, start, end, message, tuple(alternatives))

    def _backward_days(
        self, text: str, figures: re.Match[str], end: int, days: tuple[Day, ...], earliest: int
    ) -> Found | None:
        """A report on "20.–14.5.2022" or "20/5 to 14/5/2022", where the first end leans on the last."""
        ranges, start = self._grammar.ranges, figures.start()
        if ranges is None or len(days) != 1 or days[0].day != int(figures["one"]):
            return None
        first = _FIRST_DAY.search(text, max(earliest, start - _LOOK_BACK), start)
        if first is None or int(first["month"] or days[0].month) != days[0].month:
            return None
        if not (_has_full_year(figures) or (first["link"][0] == figures[0][-1] == ".")):
            return None
        # "Item 20 - 14/5/2022"
        if not first["month"] and first["link"].strip() in "-–—" and first["link"][0].isspace():
            return None
        if not days_run_backwards(int(first["day"]), int(figures["one"]), month_is_last=not first["month"]):
            return None
        if not is_range(text, first.start(), first.span("link"), end, ranges):
            return None
        return report(RULES[BACKWARDS], text, first.start(), end, f"{iso_date(days[0])}: {BACKWARDS}")


def _has_full_year(figures: re.Match[str]) -> bool:
    return len(figures["one"]) == 4 or len(figures["three"] or "") == 4


def _readings(figures: re.Match[str]) -> dict[str, Day]:
    """The day that the figures stand for in each order that their lengths allow, whether it exists or not."""
    one, two, three = figures["one"], figures["two"], figures["three"] or ""
    is_roman = two in _ROMAN_MONTHS
    if not (is_roman or two.isdigit()):
        return {}
    middle = _ROMAN_MONTHS.index(two) + 1 if is_roman else int(two)
    readings = {}
    if len(one) < 4 and len(three) != 1:
        year = full_year(three) if three else None
        readings["dmy"] = Day(year, middle, int(one))
        if not is_roman:
            readings["mdy"] = Day(year, int(one), middle)
    if 0 < len(three) < 4 and (len(one) == 4 or len(one) == len(two) == len(three) == 2):
        readings["ymd"] = Day(full_year(one), middle, int(three))
    return readings
