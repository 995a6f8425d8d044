"""Tags ignore case, and so misread the grammar around a name that is also a common word."""

from .._kernel import FORM, TITLE, Candidate, Passage
from ..records import Correction
from ..text.clauses import VERBS, features_of, follows_verb_as_name, is_verb_as_name
from .rule import Scene, guard


@guard("name", "A name may have been read as a common word.")
def is_beside_name(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Leave the verb in "Theresa May said", "The Times says" and "Charles I has"."""
    passage = scene.passage
    if not scene.pack.tags or correction.kind != "grammar" or passage[place].level < FORM:
        return False
    typed = features_of(passage, place)
    is_third_singular = typed["Pos"] in VERBS and (typed.get("Person"), typed.get("Number")) == ("3", "Sing")
    return (
        is_verb_as_name(passage, place)
        or follows_verb_as_name(passage, place)
        or is_third_singular
        and (_is_plural_name(passage, place - 1) or _is_numeral(passage, place - 1))
    )


def _is_plural_name(passage: Passage, place: int) -> bool:
    is_name = passage[place].shape == TITLE and not passage.is_initial(place)
    return is_name and features_of(passage, place).get("Number") == "Plur"


def _is_numeral(passage: Passage, place: int) -> bool:
    """After a noun with a determiner it is the pronoun, as in "every day I go"."""
    return (
        passage[place].surface == "I"
        and features_of(passage, place - 1)["Pos"] in ("NOUN", "PROPN")
        and features_of(passage, place - 2)["Pos"] not in ("DET", "ADJ", "PRON")
    )
