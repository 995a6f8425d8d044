"""Pairs of words that the training text should have shown, but never did."""

from collections.abc import Iterator

from ..packs.ngrams import Ngrams
from ..records import Correction
from ..text.casing import LOWER
from ..text.chunks import WORD
from ..text.passage import Passage
from ..text.words import FORM, LISTED

# The sum of two words' Zipf values above which their pair is missed, at sensitivity 0 and at 1.
_STRICTEST, _LOOSEST = 13.0, 8.0
_CONSPICUOUS = 9.5


def is_out_of_place(lower: Ngrams, passage: Passage, place: int) -> bool:
    """Luna-Ramírez's Algorithm 1: both bigrams of a word are unseen, and no neighbour is to blame."""
    before, word, after = passage.words[place - 1 : place + 2]
    if (
        min(before.level, word.level, after.level) < FORM
        or word.zipf + min(before.zipf, after.zipf) < _CONSPICUOUS
    ):
        return False
    return not lower.has_bigram(before, word) and not lower.has_bigram(word, after)


def unseen_pairs(
    lower: Ngrams, passage: Passage, shielded: set[int], sensitivity: float
) -> Iterator[Correction]:
    """Report unseen pairs of frequent words (Nazar and Renau, section 3.1)."""
    least = _STRICTEST + (_LOOSEST - _STRICTEST) * sensitivity
    for place in range(2, len(passage.words) - 3 if sensitivity else 0):
        first, second = passage.words[place : place + 2]
        if first.zipf + second.zipf < least or not first.kind == second.kind == WORD:
            continue
        has_name = second.shape != LOWER or first.shape != LOWER and not passage.is_initial(place)
        if has_name or not first.level == second.level == LISTED or shielded & {place, place + 1}:
            continue
        if not lower.has_bigram(first, second):
            start, end, pair = (
                passage.starts[place],
                passage.ends[place + 1],
                passage.source(place, place + 1),
            )
            message = f"“{first.surface} {second.surface}” is an unusual pair of words."
            yield Correction(start, end, pair, pair, "grammar", 0.0, False, (), message)
