"""Whether a replacement may be offered at all, and with which capitals."""

from .._kernel import FORM, LISTED, Candidate, Word
from ..packs.language import Language
from ..text.casing import cased_like
from ..text.spelling import same_letters, squeezed, without_repeats

_KNOWN_MEANINGS = ("confusion", "slang", "abbreviation")


def spell(candidate: Candidate) -> str:
    replaced, origin, usual = candidate.replaced, candidate.origin, candidate.usual
    first = replaced[0]
    if origin.drops_word:
        kept = replaced[1 - candidate.before].surface
        return cased_like(first.surface[0], kept) if origin.kind == "grammar" else kept
    return cased_like(
        "".join([word.surface for word in replaced]), " ".join([word.surface for word in usual])
    )


def is_delicate(language: Language, key: str) -> bool:
    """Tell whether `is_allowed` may bar the word for another cause than a regional variant."""
    return language.is_offensive(key) or language.may_have_free_variant(key)


def is_allowed(language: Language, expands_obscenities: bool, candidate: Candidate) -> bool:
    """Bar an obscenity that was not typed, and a mere regional variant."""
    key, replaced = candidate.key, candidate.replaced
    is_wanted = expands_obscenities and (
        candidate.origin.name in _KNOWN_MEANINGS or _respells(language, replaced[0], key)
    )
    return not (
        spells_out_obscenity(language, key, replaced, is_wanted)
        or replaced[0].level == LISTED and language.are_variants(replaced[0].key, key)
        or language.is_free_variant(replaced[0].key, key)
    )  # fmt: skip


def _respells(language: Language, word: Word, key: str) -> bool:
    """Tell whether a non-word has the consonant sounds of the word that it may stand for."""
    if word.level >= FORM or word.key[0] != key[0] or not language.is_offensive(key):
        return False
    typed, meant = (language.sound_key(language.pronounced(one)) for one in (word.key, key))
    return typed in (meant, meant.removesuffix("g"))


def spells_out_obscenity(language: Language, key: str, replaced: list[Word], is_wanted: bool) -> bool:
    """Even where an obscenity is wanted, a slur never is."""
    for part in filter(language.is_slur if is_wanted else language.is_offensive, key.split()):
        if not _was_typed(language, part, replaced):
            return True
    return False


def _was_typed(language: Language, offensive: str, replaced: list[Word]) -> bool:
    """Tell whether the writer typed this very word, if perhaps stretched, clipped or without its accent."""
    for word in replaced:
        typed = without_repeats(word.key) if squeezed(word.key) != word.key else word.key
        is_same = same_letters(offensive, typed) or offensive[:-1] == typed
        if is_same and (language.is_offensive(typed) or language.is_offensive(word.key)):
            return True
    return False
