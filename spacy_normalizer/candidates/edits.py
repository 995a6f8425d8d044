"""Words within a few weighted edits: slips, neighbouring keys, accents and apostrophes."""

from typing import NamedTuple

from ..kernel.automaton import search
from ..packs.habits import Habits
from ..packs.language import Language
from ..packs.lexicon import ALL_WORDS, ENDINGS, FORMS, WHOLE_WORDS, ZIPF_OFFSET
from .candidate import Proposal

_ONE_EDIT = 4.7
# Context can make up for rarity, so a word's frequency counts for less here than the edits do.
_FREQUENCY_SCALE = 0.75
_NEAR_WORDS = 14
# The least odds, out of context, of a word for which a real word might be a slip: usually, and at most.
NEAR_ODDS = -2.8
FAR_ODDS = -4.8


class Reach(NamedTuple):
    """How far to search: the most that edits may cost, and the kernel's settings of these names."""

    limit: float
    beams: tuple[float, ...]
    first_limit: float = _ONE_EDIT
    ramp: float = 0.95


MAYBE_RIGHT = Reach(7.0, (4.6, 3.0))  # names and compounds
MISTYPED = Reach(10.5, (4.6, 3.0, 1.2))
SHORTENED = Reach(9.5, (4.6, 2.6, 1.0, 0.5), _ONE_EDIT, 0.8)
MISREAD = Reach(12.0, (4.0, 2.6, 1.5, 0.5), _ONE_EDIT, 1.0)
GARBLED = Reach(14.0, (4.0, 2.6, 1.5, 1.0, 0.5), 6.0, 1.4)  # slow, so only where MISREAD finds nothing


def distant_words(habits: Habits, language: Language, key: str, reach: Reach) -> list[Proposal]:
    """Return the likeliest words for a string that is none."""
    limit, beams = min(3.5 + 1.2 * len(key), reach.limit), reach.beams
    sections = WHOLE_WORDS | (1 << ENDINGS if "'" in key else 0)
    count = 24 if len(key) < 5 else 12
    found = search(
        habits.edits,
        key,
        sections,
        len(beams),
        limit,
        count,
        _FREQUENCY_SCALE,
        99,
        beams,
        reach.first_limit,
        reach.ramp,
        ~(1 << FORMS),
    )
    if language.suggests_compounds and len(key) > 5:
        bound = found[0][1] + _FREQUENCY_SCALE * found[0][2] + 2.5 if found else 99
        found += search(habits.edits, key, ALL_WORDS, 1, _ONE_EDIT, 5, _FREQUENCY_SCALE, bound, (2.5,))
    return [(word, "edit", cost) for word, cost, _ in found]


def near_words(habits: Habits, key: str, zipf: float, least_odds: float) -> list[Proposal]:
    """Return the words for which a real word might be a slip, leaving out those far rarer than it."""
    found = search(
        habits.edits,
        key,
        WHOLE_WORDS,
        1,
        _ONE_EDIT,
        _NEAR_WORDS,
        1,
        ZIPF_OFFSET - zipf - least_odds,
    )
    return [(word, "edit", cost) for word, cost, _ in found]
