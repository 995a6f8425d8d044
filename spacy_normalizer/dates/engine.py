"""Find the dates of a text: digits, then a month's name near them, then a layout around that."""

import re
from collections.abc import Iterator
from importlib import import_module
from typing import NamedTuple

from ..records import Correction
from .correcting import correct, without_place
from .grammar import Date, Grammar
from .layouts import Layout
from .months import MonthLexicon, MonthWord
from .reading import read_date

_BUILT_IN = ("en", "es", "eu", "fi")
_NUMBERS = re.compile(r"[0-9][\W\d]*")
# Letters of the alphabetic scripts, with their combining marks.
_WORD = re.compile(r"[A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u1fff]{3,}")
_LONGEST_MONTH = 24
_MONTH_REACH = 36
# "32 May 2020" is a slip; "48 May 2020" is some other number before a month.
_HIGHEST_MISTYPED_DAY = 39


class DateMatch(NamedTuple):
    """A date at `text[start:end]`; `correction` is None if it is right."""

    start: int
    end: int
    correction: Correction | None


class _Finder:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._months = MonthLexicon(grammar)
        self._layouts = [Layout(pattern) for pattern in grammar.layouts]

    def find(self, text: str) -> list[DateMatch]:
        matches: list[DateMatch] = []
        earliest = 0
        for start, end in _stretches_near_digits(text):
            for word in _WORD.finditer(text, start, end):
                months = len(word[0]) <= _LONGEST_MONTH and self._months.read(word[0])
                if not months or word.start() < earliest:
                    continue
                if match := self._match(text, word.span(), months, earliest):
                    matches.append(match)
                    earliest = match.end
        return matches

    def _match(
        self, text: str, span: tuple[int, int], months: tuple[MonthWord, ...], earliest: int
    ) -> DateMatch | None:
        for layout in self._layouts:
            placement = layout.place(text, span, earliest)
            if placement is None:
                continue
            dates = (read_date(text, placement, month) for month in months)
            readings = [d for d in dates if _has_evidence(d, months[0].edits) and self._grammar.is_date(d)]
            if not readings or _ending_in_doubt(readings):
                continue
            readings = _first_of_each_month(readings)
            correction = correct(text, placement, readings, self._grammar)
            start = correction.start_char if correction else without_place(placement).start
            return DateMatch(start, placement.end, correction)
        return None


_finders: dict[str, _Finder] = {}


def register_grammar(lang: str, grammar: Grammar) -> None:
    """Use `grammar` for the language code `lang` in this process, in place of any other."""
    _finders[lang] = _Finder(grammar)


def has_grammar(lang: str) -> bool:
    return lang in _finders or lang in _BUILT_IN


def load_grammar(lang: str) -> None:
    """Compile a built-in grammar now, if there is one, and not at the first date or in each worker."""
    if lang in _BUILT_IN and lang not in _finders:
        _finders.setdefault(lang, _Finder(import_module(f".languages.{lang}", __package__).GRAMMAR))


def find_dates(text: str, lang: str) -> list[DateMatch]:
    """Every sure date in `text`, right or faulty, sorted and disjoint."""
    if not has_grammar(lang):
        raise ValueError(f"No date grammar for {lang!r}; add one with register_grammar")
    if not _NUMBERS.search(text):
        return []
    load_grammar(lang)
    return _finders[lang].find(text)


def _stretches_near_digits(text: str) -> Iterator[tuple[int, int]]:
    start = end = 0
    for number in _NUMBERS.finditer(text):
        if number.start() - _MONTH_REACH > end:
            yield start, end
            start = number.start() - _MONTH_REACH
        end = number.end() + _MONTH_REACH
    yield start, end


def _ending_in_doubt(readings: list[Date]) -> bool:
    """With no day to settle it, only the sentence can tell a misspelt month's case."""
    return readings[0].day is None and len({date["month_ending"] for date in readings}) > 1


def _first_of_each_month(readings: list[Date]) -> list[Date]:
    first: dict[int, Date] = {}
    for date in readings:
        first.setdefault(date.month, date)
    return list(first.values())


def _has_evidence(date: Date, month_edits: int) -> bool:
    """Whether enough of a date is there; the odder it is, the more must be."""
    if date.day is None:
        return date.year is not None and month_edits < 2
    if date.year is None:
        return 1 <= date.day <= 32 and month_edits < 2
    return date.day <= _HIGHEST_MISTYPED_DAY
