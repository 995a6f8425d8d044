"""A digit or a letter that means itself stays, though it also sounds like a word."""

from .._kernel import LOWER, NUMBER, UPPER, WORD, Candidate, Passage
from ..records import Correction
from ..text.clauses import VERBS, features_of
from ..text.trigram_scores import lift
from .number_spacing import is_counted
from .rule import Scene, guard

_MODIFIERS = ("ADJ", "NOUN", "VERB")  # by its likeliest tag, a noun such as "work" may be a verb
_LEAST_LEAD = 1.5
_WORD_ZIPF = 6.0  # a letter that is commoner is a word


@guard("may_count", "The digit may count something.")
def may_count(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """The trigram reads "has 2 dress shirts" as "has to dress", for it does not see as far as the plural."""
    passage = scene.passage
    if passage[place].kind != NUMBER or passage[place + 1].kind != WORD:
        return False
    if is_counted(scene, passage[place + 1]):
        return True
    if not scene.pack.tags or passage[place + 2].kind != WORD:
        return False
    before, modifier, head = (features_of(passage, place + step) for step in (-1, 1, 2))
    is_compound = head["Pos"] == "NOUN" and head.get("Number") == "Plur" and modifier["Pos"] in _MODIFIERS
    return is_compound and before["Pos"] in VERBS


@guard("may_be_label", "The letter may be a name or a label.")
def may_be_label(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Edited text has the letter beside one of its neighbours, and the word fits there far worse."""
    passage, pack, letter = scene.passage, scene.pack, scene.passage[place]
    if letter.kind != WORD or len(letter.key) > 1 or len(candidate.replaced) > 1:
        return False
    before, after = passage[place - 1], passage[place + 1]
    lead = lift(pack, before, letter) - lift(pack, before, candidate.words[0])
    if after.kind == WORD and pack.lower.has_bigram(letter, after):
        lead += max(0.0, lift(pack, letter, after) - lift(pack, candidate.words[-1], after))
    is_capital = letter.shape != LOWER and before.shape != UPPER != after.shape and before.kind == WORD
    if is_capital and _is_listed_with_another(passage, place):
        return True
    return before.kind == WORD and lead > (0 if is_capital else _LEAST_LEAD)


def _is_listed_with_another(passage: Passage, place: int) -> bool:
    """Tell whether another capital that is no word stands two tokens away, as in "B or C"."""
    others = passage[place - 2], passage[place + 2]
    return any(
        one.kind == WORD and len(one.key) == 1 and one.shape != LOWER and one.zipf < _WORD_ZIPF
        for one in others
    )
