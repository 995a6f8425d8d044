"""Recognise a month's name, inflected or misspelt."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

from .grammar import Grammar

_TWO_EDITS_FROM_LENGTH = 8


class MonthWord(NamedTuple):
    number: int
    name: str
    ending: str
    edits: int = 0


class MonthLexicon:
    def __init__(self, grammar: Grammar) -> None:
        self._forms = {
            name + ending: MonthWord(number, name, ending)
            for ending in grammar.month_endings
            for number, names in enumerate(grammar.months, 1)
            for name in names.split()
        }
        # Too many words lie one edit from an abbreviation.
        full_names = {names.split()[0] for names in grammar.months}
        self._targets = [form for form, month in self._forms.items() if month.name in full_names]
        self._near_words = frozenset(grammar.near_words)
        self.read = lru_cache(maxsize=20_000)(self._read)

    def _read(self, written: str) -> tuple[MonthWord, ...]:
        """The months that a word may be: none, one, or several that are equally near."""
        word = unicodedata.normalize("NFC", written).lower()
        if word in self._forms:
            return (self._forms[word],)
        if word in self._near_words:
            return ()
        nearest = process.extract(word, self._targets, scorer=OSA.distance, score_cutoff=2, limit=None)
        months: dict[int, MonthWord] = {}
        for form, edits, _ in nearest:
            if edits == nearest[0][1] and _is_plausible(word, form, int(edits)):
                month = self._forms[form]
                months.setdefault(month.number, month._replace(edits=int(edits)))
        return tuple(months.values())


def _is_plausible(word: str, form: str, edits: int) -> bool:
    if edits == 2:
        return len(form) >= _TWO_EDITS_FROM_LENGTH and word[0] == form[0]
    return len(form) > 3 or set(word) == set(form)
