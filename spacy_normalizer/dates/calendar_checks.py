"""Dates that the calendar rules out, and what their writer may have meant."""

import calendar
from dataclasses import replace
from typing import NamedTuple

from .grammar import Date, Grammar
from .reading import cased_like

# Earlier dates may be Old Style, with other leap years and weekdays.
_GREGORIAN_ONLY_FROM = 1900
_LEAP_YEAR = 2000


class Conflict(NamedTuple):
    name: str
    alternatives: list[Date]


def iso_date(date: Date) -> str:
    year = "-" if date.year is None else f"{date.year:04}"
    return f"{year}-{date.month:02}" + ("" if date.day is None else f"-{date.day:02}")


def find_conflict(date: Date, grammar: Grammar) -> Conflict | None:
    if date.day is None:
        return None
    if not _exists(date.year, date.month, date.day):
        nearby = _nearby_dates(date, date.day, grammar)
        return Conflict("impossible date", [_with_true_weekday(other, grammar) for other in nearby])
    written = _written_weekday(date, grammar)
    if not date.year or written is None:
        return None
    weekday = written[0]
    if date.year < _GREGORIAN_ONLY_FROM and (
        weekday == _julian_weekday(date.year, date.month, date.day)
        or date.day > calendar.monthrange(date.year, date.month)[1]
    ):
        return None
    ahead = (weekday - calendar.weekday(date.year, date.month, date.day)) % 7
    if not ahead:
        return None
    days = sorted((date.day + ahead, date.day + ahead - 7), key=lambda day: abs(day - (date.day or 0)))
    day = next(day for day in days if _exists(date.year, date.month, day))
    alternatives = [_with_true_weekday(date, grammar), _moved(date, grammar, date.month, day)]
    return Conflict("weekday contradicts the date", alternatives)


def _last_day(year: int | None, month: int) -> int:
    if not year or (year < _GREGORIAN_ONLY_FROM and year % 4 == 0):
        year = _LEAP_YEAR
    return calendar.monthrange(year, month)[1]


def _exists(year: int | None, month: int, day: int) -> bool:
    return 1 <= day <= _last_day(year, month)


def _nearby_dates(date: Date, day: int, grammar: Grammar) -> list[Date]:
    """The nearest day of the month, the same day of the months beside it, and the day it runs over to."""
    last = _last_day(date.year, date.month)
    options = [(date.month, last if day else 1), (date.month - 1, day), (date.month + 1, day)]
    options.append((date.month + 1, day - last))
    return [
        _moved(date, grammar, month, day)
        for month, day in options
        if 1 <= month <= 12 and _exists(date.year, month, day)
    ]


def _moved(date: Date, grammar: Grammar, month: int, day: int) -> Date:
    slots = {**date.slots, "day": str(day)}
    if month != date.month:
        names = grammar.months[month - 1].split()
        variant = grammar.months[date.month - 1].split().index(date["month"].lower())
        slots["month"] = cased_like(date["month"], names[min(variant, len(names) - 1)])
    return replace(date, month=month, day=day, slots=slots)


def _written_weekday(date: Date, grammar: Grammar) -> tuple[int, int] | None:
    """The weekday's number, and which variant of its name was used."""
    word = date["weekday"].lower()
    for number, names in enumerate(grammar.weekdays):
        if word in names.split():
            return number, names.split().index(word)
    return None


def _with_true_weekday(date: Date, grammar: Grammar) -> Date:
    written = _written_weekday(date, grammar)
    if written is None or not date.year or not date.day:
        return date
    weekday = (calendar.weekday(date.year, date.month, 1) + date.day - 1) % 7
    name = grammar.weekdays[weekday].split()[written[1]]
    return replace(date, slots={**date.slots, "weekday": cased_like(date["weekday"], name)})


def _julian_weekday(year: int, month: int, day: int) -> int:
    century = (year - (month < 3)) // 100
    days_behind = century - century // 4 - 2
    return (calendar.weekday(year, month, 1) + day - 1 + days_behind) % 7
