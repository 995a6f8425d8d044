"""The other forms of a word."""

from collections.abc import Mapping

from .._kernel import FORM, Word, distance
from ..packs.pack import Pack

_FORMS = 8
_COMMON_ZIPF = 3


def other_forms(pack: Pack, word: Word) -> list[str]:
    """Return the frequent forms of the word's lemmas, those most like the word first."""
    forms = [pack.lexicon.word(number) for number in paradigm_of(pack, word)[: 3 * _FORMS]]
    ranked = sorted([(distance(word.key, form, 4) + rank / 6, form) for rank, form in enumerate(forms)])
    return [form for _, form in ranked[:_FORMS]]


def other_keys(pack: Pack, word: Word) -> list[str]:
    """Return all the other forms of the word's lemmas, the commonest first."""
    return list(map(pack.lexicon.word, paradigm_of(pack, word)))


def forms_with(pack: Pack, word: Word, wanted: Mapping[str, str]) -> list[str]:
    """Return the other forms that can have these features, the commonest first."""
    return [pack.lexicon.word(number) for number in paradigm_of(pack, word) if can_have(pack, number, wanted)]


def can_have(pack: Pack, number: int, wanted: Mapping[str, str]) -> bool:
    """`wanted` has features of a tag, or else the word's `Ending`."""
    if "Ending" in wanted:
        return number >= 0 and pack.lexicon.word(number).endswith(wanted["Ending"])
    items = wanted.items()
    return any(items <= features.items() for features in pack.tags.possible(number)) if pack.tags else False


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
