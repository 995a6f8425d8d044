"""Show the suspects that are likely errors in themselves; most of the rest will prove right."""

from .._kernel import COMPOUND, FORM, Passage, Suspects
from ..records import Correction
from ..text.reports import doubt, unknown_word
from ..text.words import has_implausible_letters

_CONSPICUOUS = 9.5  # the sum of two words' Zipf values above which their pair should have been seen


def marks(suspects: Suspects) -> list[Correction]:
    return [
        mark._replace(reason="not_ranked")
        for place in suspects.places
        if (mark := _mark(suspects.passage, place))
    ]


def _mark(passage: Passage, place: int) -> Correction | None:
    word = passage[place]
    if word.is_non_word or word.level < COMPOUND and has_implausible_letters(passage.vocabulary, word.key):
        return unknown_word(passage, place)
    if _is_out_of_place(passage, place):
        return doubt("unlikely_word", passage, place, place, "real_word", "Unlikely in this context.")
    return None


def _is_out_of_place(passage: Passage, place: int) -> bool:
    """Luna-Ramírez's Algorithm 1: both bigrams of a word are unseen, and no neighbour is to blame."""
    before, word, after = passage.words[place - 1 : place + 2]
    if (
        min(before.level, word.level, after.level) < FORM
        or word.zipf + min(before.zipf, after.zipf) < _CONSPICUOUS
    ):
        return False
    lower = passage.vocabulary.pack.lower
    return not lower.has_bigram(before, word) and not lower.has_bigram(word, after)
