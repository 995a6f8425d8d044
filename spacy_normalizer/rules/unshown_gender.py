"""In "estoy cansado" the gender is the speaker's own. A model knows only which is commoner in its texts."""

from .._kernel import BOUNDARY, Candidate, Passage
from ..records import Correction
from ..text.clauses import VERBS, features_of
from .restraint import doubted
from .rule import Scene

_REACH = 15
_NOUNS = ("NOUN", "PROPN")


def spare_unshown_gender(
    scene: Scene, place: int, candidate: Candidate, correction: Correction
) -> Correction:
    """Change the gender of an adjective only where the sentence has a word for it to agree with."""
    if not scene.pack.tags or len(candidate.words) > 1:
        return correction
    old, new = features_of(scene.passage, place), scene.pack.tags.features[candidate.words[0].tag]
    is_adjective = "ADJ" in (old["Pos"], new["Pos"]) and candidate.origin.kind == "grammar"
    if not is_adjective or {old.get("Gender"), new.get("Gender")} != {"Masc", "Fem"}:
        return correction
    return correction if _is_shown(scene.passage, place, new["Gender"]) else doubted(correction)


def _is_shown(passage: Passage, adjective: int, gender: str) -> bool:
    if features_of(passage, adjective + 1)["Pos"] in (*_NOUNS, "ADJ"):
        return True
    for place in range(adjective - 1, max(0, adjective - _REACH), -1):
        features = features_of(passage, place)
        is_verb = features["Pos"].startswith(VERBS)
        if passage[place].kind == BOUNDARY or is_verb and features.get("Person", "3") != "3":
            return False
        if not is_verb and features.get("Gender") == gender or features["Pos"] == "PROPN":
            return True
    return False
