"""Stretched letters, laughter, slang and abbreviations."""

import re
from collections.abc import Iterator
from itertools import product

from ..packs.habits import Habits
from ..packs.language import Language
from ..packs.lexicon import LISTED
from ..packs.pack import Pack
from ..text.spelling import squeezed
from .candidate import Proposal
from .confusions import seen_confusions

_RUN = re.compile(r"(.)\1*")
_MOST_RUNS = 6
_COST = 1.5


def unstretched(pack: Pack, habits: Habits, key: str) -> Iterator[Proposal]:
    """Yield the words that the string is with its runs of letters cut short, and what those stand for."""
    runs = [[run[1]] if len(run[0]) == 1 else [run[1], run[1] * 2] for run in _RUN.finditer(key)]
    if not 0 < sum(len(options) > 1 for options in runs) <= _MOST_RUNS:
        return
    cost = _COST if squeezed(key) != key else 2 * _COST
    for word in map("".join, product(*runs)):
        if word != key and pack.lexicon.automaton.find(LISTED, word):
            yield word, "stretch", cost
        if word != key and habits.rate(word) > 0.5:
            yield from (
                (meant, "abbreviation" if " " in meant else "stretch", cost + more)
                for meant, _, more in seen_confusions(habits, word)[:1]
            )


def listed_meanings(language: Language, key: str) -> Iterator[Proposal]:
    for source, table in ("slang", language.slang), ("abbreviation", language.abbreviations):
        if key in table:
            yield (table[key].lower(), source, _COST)
    for pattern, laugh in language.laughter:
        if pattern.fullmatch(key):
            yield (laugh, "laughter", _COST)
