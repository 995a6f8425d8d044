"""In "estoy cansado" the gender is the speaker's own. A model knows only which is commoner in its texts."""

from .._kernel import BOUNDARY, Candidate, Passage
from ..records import Correction
from ..text.clauses import VERBS, features_of
from .rule import Scene, guard

_REACH = 15
_NOUNS = ("NOUN", "PROPN")


@guard("unshown_gender", "Nothing in the sentence shows the gender.")
def has_unshown_gender(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Change the gender of an adjective only where the sentence has a word for it to agree with."""
    if not scene.pack.tags or len(candidate.words) > 1:
        return False
    old, new = features_of(scene.passage, place), scene.pack.tags.features[candidate.words[0].tag]
    is_adjective = "ADJ" in (old["Pos"], new["Pos"]) and candidate.origin.kind == "grammar"
    if not is_adjective or {old.get("Gender"), new.get("Gender")} != {"Masc", "Fem"}:
        return False
    return not _is_shown(scene.passage, place, new["Gender"])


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
