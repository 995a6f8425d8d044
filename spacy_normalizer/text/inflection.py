"""The other forms of a word."""

from .._kernel.constants import FORM
from .._kernel.distance import distance
from .._kernel.vocabulary import Word
from ..packs.pack import Pack

_FORMS = 8


def other_forms(pack: Pack, word: Word) -> list[str]:
    """Return the frequent forms of the word's lemmas, those most like the word first."""
    lexicon, morphology = pack.lexicon, pack.morphology
    if word.level >= FORM:
        heads = morphology.heads_of(word.number)
    else:  # a regular form that the language does not have
        listings = map(lexicon.listing, morphology.possible_lemmas(word.key))
        heads = [listing.number for listing in listings if listing and listing.zipf > 3]
    numbers = sorted({number for head in heads for number in morphology.forms_of(head)})
    frequent = sorted(numbers, key=lambda number: -int(lexicon.attributes[number, 0]))[: 3 * _FORMS]
    forms = [lexicon.word(number) for number in frequent if number != word.number]
    ranked = sorted((distance(word.key, form, 4) + rank / 6, form) for rank, form in enumerate(forms))
    return [form for _, form in ranked[:_FORMS]]
