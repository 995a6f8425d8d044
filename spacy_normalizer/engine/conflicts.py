"""Judge together the corrections that are each other's context. Each may be right, and both wrong."""

from bisect import bisect_left
from typing import NamedTuple

from .._kernel import FORM, NGRAM_REACH, WORD, Passage, Word
from ..records import Correction
from ..text.trigram_scores import log_probability

_OF_CONTEXT = ("grammar", "real_word", "accent", "ocr")
_MARGIN = 0.5  # by which one change alone must beat the two, in log10
_NOTE = "It does not fit the correction beside it."


class Change(NamedTuple):
    correction: Correction
    tokens: range
    words: list[Word]  # that replace them
    needs_context: bool  # it replaces valid words, so only its neighbours show the error


def without_conflicts(passage: Passage, corrections: list[Correction]) -> list[Correction]:
    applied = [one for one in corrections if one.applied]
    if len(applied) < 2 or not any(one.kind in _OF_CONTEXT for one in applied):
        return corrections
    losers = set[int]()
    earlier: Change | None = None
    for change in filter(None, (_change(passage, one) for one in applied)):
        is_near = earlier and change.tokens.start - earlier.tokens.stop < NGRAM_REACH
        loser = _loser(passage, earlier, change) if earlier and is_near else None
        if loser:
            losers.add(loser.correction.start_char)
        earlier = earlier if loser is change else change
    return [
        one.withheld("conflict")._replace(message=f"{one.message} {_NOTE}")
        if one.applied and one.start_char in losers
        else one
        for one in corrections
    ]


def _change(passage: Passage, correction: Correction) -> Change | None:
    """Return a correction in tokens, unless it is more than words for words."""
    parts = correction.replacement.split()
    end = bisect_left(passage.ends, correction.end_char) + 1
    tokens = range(bisect_left(passage.ends, correction.start_char + 1), end)
    if not parts or not tokens or not all(part.replace("'", "").replace("’", "").isalpha() for part in parts):
        return None
    is_valid = all(passage[token].kind == WORD and passage[token].level >= FORM for token in tokens)
    words = [passage.vocabulary[part] for part in parts]
    return Change(correction, tokens, words, is_valid and correction.kind in _OF_CONTEXT)


def _loser(passage: Passage, first: Change, second: Change) -> Change | None:
    if not (first.needs_context or second.needs_context):
        return None

    def words(start: int, stop: int) -> list[Word]:
        return [passage[token] for token in range(start, stop)]

    def score(without: Change | None) -> float:
        left, right = (
            words(one.tokens.start, one.tokens.stop) if one is without else one.words
            for one in (first, second)
        )
        before = words(first.tokens.start - NGRAM_REACH, first.tokens.start)
        after = words(second.tokens.stop, second.tokens.stop + NGRAM_REACH)
        between = words(first.tokens.stop, second.tokens.start)
        return log_probability(passage.vocabulary.pack, before + left + between + right + after)

    alone = [(score(one), one) for one in (first, second) if one.needs_context]
    best, loser = max(alone, key=lambda scored: scored[0])
    return loser if best > score(None) + _MARGIN else None
