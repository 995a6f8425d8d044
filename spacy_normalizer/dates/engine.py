"""The grammars in use, and the order in which a text is searched with one."""

import warnings
from importlib import import_module
from string import digits

from ..errors import UnreadWarning
from ..records import Unread
from .fragments import Fragments
from .grammar import Grammar
from .matches import DateMatch
from .named import NamedDates
from .numeric import DatesInFigures
from .ranges import YearRanges, with_backward_ranges
from .scanning import Reader, Scan

_BUILT_IN = ("en", "es", "eu", "fi")


class _Finder:
    def __init__(self, grammar: Grammar) -> None:
        self._ranges = grammar.ranges
        self._readers_of_numbers: list[Reader] = [NamedDates(grammar)]
        if grammar.numeric:
            self._readers_of_numbers.append(DatesInFigures(grammar, grammar.numeric))
        if grammar.ranges:
            self._readers_of_numbers.append(YearRanges(grammar.ranges))
        self._readers_of_words: list[Reader] = []
        for fragment in grammar.fragments:
            readers = self._readers_of_numbers if fragment.has_digit else self._readers_of_words
            readers.append(Fragments(fragment, grammar.ranges))

    def find(self, text: str) -> Scan:
        scan = Scan(text)
        has_digit = any(map(text.__contains__, digits))  # several times as quick as a pattern
        for reader in (self._readers_of_numbers if has_digit else []) + self._readers_of_words:
            scan.add(reader)
        if self._ranges and len(scan.found) > 1:
            scan.found = with_backward_ranges(scan, self._ranges)
        return scan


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
    dates, unread = read_dates(text, lang)
    if unread:
        warnings.warn(unread.message, UnreadWarning, stacklevel=2)
    return dates


def read_dates(text: str, lang: str) -> tuple[list[DateMatch], Unread | None]:
    """The same, and the part of the text that the work limit left unchecked, if any."""
    if not has_grammar(lang):
        raise ValueError(f"No date grammar for {lang!r}; add one with register_grammar")
    load_grammar(lang)
    scan = _finders[lang].find(text)
    dates = [DateMatch(start, end, correction) for start, end, correction, _ in scan.found]
    if scan.unread_from is None:
        return dates, None
    message = "The text has too many dates to check them all. Split it up."
    return dates, Unread(scan.unread_from, len(text), "work_limit", message)
