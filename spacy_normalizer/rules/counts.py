"""A digit that may count things stays a digit, though it also sounds like a word."""

from .._kernel import NUMBER, WORD, Candidate
from ..records import Correction
from ..text.clauses import VERBS, features_of
from .restraint import doubted
from .rule import Scene

_MODIFIERS = ("ADJ", "NOUN", "VERB")  # by its likeliest tag, a noun such as "work" may be a verb


def spare_counts(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> Correction:
    """The trigram reads "has 2 dress shirts" as "has to dress", for it does not see as far as the plural."""
    passage = scene.passage
    if passage[place].kind != NUMBER or not scene.pack.tags or passage[place + 2].kind != WORD:
        return correction
    before, modifier, head = (features_of(passage, place + step) for step in (-1, 1, 2))
    is_compound = head["Pos"] == "NOUN" and head.get("Number") == "Plur" and modifier["Pos"] in _MODIFIERS
    return doubted(correction) if is_compound and before["Pos"] in VERBS else correction
