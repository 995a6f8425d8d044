"""What the word trigram says of a few words, for the rules that need no ranker."""

from collections.abc import Sequence

from .._kernel import ZIPF_OFFSET, Word
from ..packs.pack import Pack


def log_probability(pack: Pack, words: Sequence[Word]) -> float:
    """A word that the trigram knows only by a stand-in is rarer than that stand-in."""
    shares = sum([word.zipf - ZIPF_OFFSET - word.unigram for word in words])
    return pack.lower.score(" ".join([word.token for word in words])) + shares


def lift(pack: Pack, before: Word, word: Word) -> float:
    """Return how much likelier, in log10, a word is after another than it is in general."""
    return pack.lower.score(f"{before.token} {word.token}") - pack.lower.score(before.token) - word.unigram
