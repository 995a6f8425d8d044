"""Guards: changes that are only reported, however likely the ranker finds them."""

from .._kernel import BOUNDARY, FORM, LISTED, MARK, MISSPELT, NEARBY, Candidate, Passage, unaccented
from ..records import Correction
from ..text.spelling import same_letters
from .rule import Scene, guard

_USED_ZIPF = 2.7
# By a short string's length: how much rarer than a word even its commonest slip is, as "teh" than "the".
_SLIP_RARITY = {2: 3.0, 3: 4.0, 4: 4.0}


@guard("inflection", "Another form of the same word is a matter of grammar.")
def is_inflection(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Another form of a real word is grammar, which only the `learner` profile is asked to mend."""
    (old, *more_old), (new, *more_new) = candidate.replaced, candidate.words
    is_form = old.level >= FORM and old.lemma == new.lemma != 0 and not more_old and not more_new
    return is_form and not same_letters(old.key, new.key)


@guard("reverses_meaning", "That would reverse the meaning.")
def reverses_meaning(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """It would reverse the meaning, as from "afebrile" to "febrile"."""
    key = candidate.key
    return " " not in key and scene.pack.language.are_opposites(candidate.replaced[0].key, key)


@guard("emphasis", "The repetition is probably meant.")
def is_emphasis(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """A slip writes a word twice within a phrase. "Never never never" and "Well well, hello" are meant."""
    if candidate.origin.name != "doubled":
        return False
    beside = scene.passage[place - 1], scene.passage[place + 2]
    is_set_off = all(word.kind in (BOUNDARY, MARK) for word in beside)
    return scene.pack.language.reduplicates or is_set_off or candidate.key in [word.key for word in beside]


@guard("laughter", "It is laughter.")
def is_laughter(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    return any(scene.passage[place].key == word for _, word in scene.pack.language.laughter)


@guard("short_word", "People write this short word on purpose.")
def is_short_word(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Edited text lacks it, but the web has it too often for a slip, and no list of misspellings has it."""
    typed, meant, lexicon = scene.passage[place], candidate.words[0], scene.pack.lexicon
    return (
        len(typed.key) in _SLIP_RARITY
        and typed.level < LISTED
        and typed.zipf >= max(_USED_ZIPF, meant.zipf - _SLIP_RARITY[len(typed.key)])
        and len(candidate.replaced) == len(candidate.words) == 1
        and unaccented(meant.key).replace("'", "") != unaccented(typed.key).replace("'", "")
        and lexicon.lists_misspellings
        and lexicon.zipf_in(MISSPELT, typed.key) is None
        and not _has_errors_nearby(scene.passage, place)
    )


def _has_errors_nearby(passage: Passage, place: int) -> bool:
    tokens = range(max(0, place - NEARBY), min(len(passage), place + NEARBY))
    return any(passage[token].is_non_word and len(passage[token].key) not in _SLIP_RARITY for token in tokens)
