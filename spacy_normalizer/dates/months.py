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
    def __init__(self, grammar: Grammar, *, exact: bool = False) -> None:
        self._exact = exact
        self._forms = {
            name + ending: MonthWord(number, name, ending)
            for ending in grammar.month_endings
            for number, names in enumerate(grammar.months, 1)
            for name in names.split()
        }
        self._within_reach = {
            length: [form for form in self._forms if abs(len(form) - length) <= _most_edits(form)]
            for length in range(max(map(len, self._forms)) + 3)
        }
        self._full_names = {names.split()[0] for names in grammar.months}
        self._near_words = frozenset(grammar.near_words)
        self.read = lru_cache(maxsize=20_000)(self._read)

    def _read(self, written: str) -> tuple[MonthWord, ...]:
        """The month forms that a word may be: none, one, or several that are equally near."""
        word = unicodedata.normalize("NFC", written).lower()
        if word in self._forms:
            return (self._forms[word],)
        forms = self._within_reach.get(len(word))
        if self._exact or not forms or word in self._near_words:
            return ()
        nearest = process.extract(word, forms, scorer=OSA.distance, score_cutoff=2, limit=None)
        if not nearest:
            return ()
        months = [
            self._forms[form]._replace(edits=int(edits))
            for form, edits, _ in nearest
            if edits == nearest[0][1] and _is_plausible(word, form, int(edits))
        ]
        # Too many words lie one edit from an abbreviation: it only counts as a rival to a full name.
        months.sort(key=lambda month: month.name not in self._full_names)
        return tuple(months) if months and months[0].name in self._full_names else ()


def _most_edits(form: str) -> int:
    return 1 if len(form) < _TWO_EDITS_FROM_LENGTH else 2


def _is_plausible(word: str, form: str, edits: int) -> bool:
    if edits > _most_edits(form):
        return False
    return word[0] == form[0] or (edits == 1 and len(form) > 3)
