"""The other forms of a word."""

from .._kernel import FORM, Word
from ..packs.pack import Pack

_COMMON_ZIPF = 3


def other_keys(pack: Pack, word: Word) -> list[str]:
    """Return all the other forms of the word's lemmas, the commonest first."""
    return list(map(pack.lexicon.word, paradigm_of(pack, word)))


def paradigm_of(pack: Pack, word: Word) -> list[int]:
    """Return the numbers of the other forms of the word's lemmas, the commonest first."""
    lexicon, morphology = pack.lexicon, pack.morphology
    if word.level >= FORM:
        heads = morphology.heads_of(word.number)
    else:  # a regular form that the language does not have
        listings = map(lexicon.listing, morphology.possible_lemmas(word.key))
        heads = [listing.number for listing in listings if listing and listing.zipf > _COMMON_ZIPF]
    numbers = sorted({number for head in heads for number in morphology.forms_of(head)} - {word.number})
    return sorted(numbers, key=lexicon.zipf_steps.__getitem__, reverse=True)
