"""An OCR engine's confidence in each word, as evidence beside the ranker's.

Engines differ in their scales, so what counts is how far a word lies below the others of its document.
"""

from bisect import bisect_left
from collections.abc import Sequence
from math import exp
from statistics import median, quantiles

from .._kernel import FORM, LOWER, WORD, Passage, Verdict
from ..text.halves import LINE_JOINS

Confidences = Sequence[tuple[int, int, float]]  # of stretches of a text, from 0 to 1

# A word is graded by how many steps it lies below the median. A step is the median's lead over the quartile.
_STEPS = (-0.25, 0.25, 1, 2, 4, 8)
_LEAST_STEP = 0.04
_LEAST_WORDS, _LEAST_VALUES, _LEAST_NON_WORDS = 12, 4, 5
KINDS_OF_WORD, LEVELS = 3, len(_STEPS) + 1  # a grade is a kind of word at a level of confidence
_VALID, _UNKNOWN, _UNKNOWN_NAME = range(KINDS_OF_WORD)


def grades(passage: Passage, confidences: Confidences) -> dict[int, int]:
    """Return the grade of each word, by token index; of none, if the confidences tell nothing."""
    if len(confidences) < _LEAST_WORDS or len({value for *_, value in confidences}) < _LEAST_VALUES:
        return {}
    words, starts = passage.words, passage.starts
    values = {
        token: value
        for start, end, value in confidences
        for token in range(bisect_left(starts, start), bisect_left(starts, end))
        if words[token].kind == WORD and 0 <= value <= 1
    }
    if len(values) < _LEAST_WORDS:
        return {}
    quartile, middle, _ = quantiles(values.values())
    of_non_words = [value for token, value in values.items() if words[token].is_non_word]
    if len(of_non_words) >= _LEAST_NON_WORDS and not _lie_low(of_non_words, list(values.values())):
        return {}
    step, found = max(_LEAST_STEP, middle - quartile), {}
    for token, value in values.items():
        kind = (
            _VALID
            if words[token].level >= FORM
            else _UNKNOWN
            if words[token].shape == LOWER
            else _UNKNOWN_NAME
        )
        found[token] = kind * LEVELS + bisect_left(_STEPS, (middle - value) / step)
    return found


def _lie_low(some: list[float], values: list[float]) -> bool:
    return median(some) < quantiles(values, n=5)[1]


def weigh(verdict: Verdict, graded: dict[int, int], log_odds: Sequence[float]) -> None:
    """Multiply the odds that the word is wrong. Whether a broken word is one is not the engine's to say."""
    if verdict.place in graded and verdict.best.origin.name not in LINE_JOINS:
        factor, wrong = (
            exp(log_odds[graded[verdict.place]]),
            min(1.0, sum(chance for chance, _ in verdict.ranking)),
        )
        scale = factor / (1 - wrong + factor * wrong)
        verdict.rerank([(chance * scale, candidate) for chance, candidate in verdict.ranking])
