"""Words whose letters are implausible, by the n-grams of letters in the lexicon."""

from ..packs.ngrams import Ngrams

_IMPLAUSIBLE = -3.0  # the log10 probability of one letter, or of the word's end


def has_implausible_letters(letters: Ngrams, key: str) -> bool:
    _, _, worst = letters.scorer.spell(key)
    return worst < _IMPLAUSIBLE
