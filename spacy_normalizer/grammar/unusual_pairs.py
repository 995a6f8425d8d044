"""Pairs of frequent words that the training text never showed (Nazar and Renau, section 3.1)."""

from collections.abc import Iterator
from math import inf

from .._kernel import LISTED, LOWER, WORD
from ..records import Correction
from ..rules.rule import Scene
from ..text.reports import doubt

# The sum of two words' Zipf values above which their pair is missed, at sensitivity 0 and at 1.
_STRICTEST, _LOOSEST = 13.0, 8.0


def report_unusual_pairs(scene: Scene) -> Iterator[Correction]:
    passage, sensitivity = scene.passage, scene.settings.sensitivity
    least, words = _STRICTEST + (_LOOSEST - _STRICTEST) * sensitivity, passage.words
    zipfs = [word.zipf if word.kind == WORD else -inf for word in words]
    for place in range(2, len(words) - 3 if sensitivity else 0):
        if zipfs[place] + zipfs[place + 1] < least:
            continue
        first, second = words[place], words[place + 1]
        has_name = second.shape != LOWER or first.shape != LOWER and not passage.is_initial(place)
        if has_name or not first.level == second.level == LISTED or scene.shielded & {place, place + 1}:
            continue
        if not scene.pack.lower.has_bigram(first, second):
            message = f"“{first.surface} {second.surface}” is an unusual pair of words."
            yield doubt("unusual_pair", passage, place, place + 1, "grammar", message)
