"""Dates that the calendar rules out, and what their writer may have meant."""

import calendar
from dataclasses import replace
from typing import NamedTuple

from .grammar import Date, Grammar
from .matches import Day
from .reading import cased_like

# Earlier dates may be Old Style, with other leap years and weekdays.
_GREGORIAN_ONLY_FROM = 1900
_LEAP_YEAR = 2000
_MONTH_LENGTHS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)

IMPOSSIBLE = "impossible date"
WRONG_WEEKDAY = "weekday contradicts the date"
BACKWARDS = "range runs backwards"
RULES = {IMPOSSIBLE: "date.impossible", WRONG_WEEKDAY: "date.wrong_weekday", BACKWARDS: "date.range"}


class Weekday(NamedTuple):
    number: int
    variant: int


class Conflict(NamedTuple):
    name: str
    alternatives: list[Date]


def iso_date(date: Date | Day) -> str:
    year = "-" if date.year is None else f"{date.year:04}"
    return f"{year}-{date.month:02}" + ("" if date.day is None else f"-{date.day:02}")


def find_conflict(date: Date, grammar: Grammar) -> Conflict | None:
    if date.day is None:
        return None
    if not exists(date.year, date.month, date.day):
        nearby = _nearby_dates(date, date.day, grammar)
        return Conflict(IMPOSSIBLE, [_with_true_weekday(other, grammar) for other in nearby])
    written = read_weekday(date["weekday"], grammar)
    if not date.year or written is None or may_fall_on(written.number, date.year, date.month, date.day):
        return None
    ahead = (written.number - calendar.weekday(date.year, date.month, date.day)) % 7
    days = sorted((date.day + ahead, date.day + ahead - 7), key=lambda day: abs(day - (date.day or 0)))
    day = next(day for day in days if exists(date.year, date.month, day))
    alternatives = [_with_true_weekday(date, grammar), _moved(date, grammar, date.month, day)]
    return Conflict(WRONG_WEEKDAY, alternatives)


def exists(year: int | None, month: int, day: int) -> bool:
    return 1 <= month <= 12 and 1 <= day <= _last_day(year, month)


def may_fall_on(weekday: int, year: int, month: int, day: int) -> bool:
    if year < _GREGORIAN_ONLY_FROM and (
        weekday == _julian_weekday(year, month, day) or day > calendar.monthrange(year, month)[1]
    ):
        return True
    return weekday == calendar.weekday(year, month, day)


def read_weekday(word: str, grammar: Grammar) -> Weekday | None:
    for number, names in enumerate(grammar.weekdays if word else ()):
        if word.lower() in names.split():
            return Weekday(number, names.split().index(word.lower()))
    return None


def true_weekday(written: str, year: int, month: int, day: int, grammar: Grammar) -> str:
    """The day's weekday, in the form and case of the one that was written."""
    model = read_weekday(written, grammar)
    if model is None:
        return written
    number = (calendar.weekday(year, month, 1) + day - 1) % 7
    return cased_like(written, grammar.weekdays[number].split()[model.variant])


def _last_day(year: int | None, month: int) -> int:
    if not year or (year < _GREGORIAN_ONLY_FROM and year % 4 == 0):
        year = _LEAP_YEAR
    return _MONTH_LENGTHS[month - 1] + (month == 2 and calendar.isleap(year))


def _nearby_dates(date: Date, day: int, grammar: Grammar) -> list[Date]:
    """The nearest day of the month, the same day of the months beside it, and the day it runs over to."""
    last = _last_day(date.year, date.month)
    options = [(date.month, last if day else 1), (date.month - 1, day), (date.month + 1, day)]
    options.append((date.month + 1, day - last))
    return [_moved(date, grammar, month, day) for month, day in options if exists(date.year, month, day)]


def _moved(date: Date, grammar: Grammar, month: int, day: int) -> Date:
    slots = {**date.slots, "day": str(day)}
    if month != date.month:
        names = grammar.months[month - 1].split()
        variant = grammar.months[date.month - 1].split().index(date["month"].lower())
        slots["month"] = cased_like(date["month"], names[min(variant, len(names) - 1)])
    return replace(date, month=month, day=day, slots=slots)


def _with_true_weekday(date: Date, grammar: Grammar) -> Date:
    if not (date["weekday"] and date.year and date.day):
        return date
    weekday = true_weekday(date["weekday"], date.year, date.month, date.day, grammar)
    return replace(date, slots={**date.slots, "weekday": weekday})


def _julian_weekday(year: int, month: int, day: int) -> int:
    century = (year - (month < 3)) // 100
    days_behind = century - century // 4 - 2
    return (calendar.weekday(year, month, 1) + day - 1 + days_behind) % 7
