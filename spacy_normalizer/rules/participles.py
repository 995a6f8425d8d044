"""Two right uses of a participle that n-grams take for errors, as the error is the commoner wording."""

from .._kernel import Candidate, Passage
from ..records import Correction
from ..text.clauses import VERBS, features_of
from .rule import Scene, guard


@guard("absolute_participle", "The participle may agree with what follows.")
def is_absolute_participle(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """In "después de firmada la paz" the participle agrees with what follows, and needs no infinitive."""
    passage, tags = scene.passage, scene.pack.tags
    if not tags or tags.features[candidate.words[0].tag].get("VerbForm") != "Inf":
        return False
    return (
        features_of(passage, place - 2)["Pos"] == "ADV"
        and features_of(passage, place - 1)["Pos"] == "ADP"
        and _agrees(passage, participle=place, determiner=place + 1)
    )


@guard("headless_article", "The article may stand for a noun.")
def is_headless_article(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """In "suele ser el elegido" the article stands for a noun. Without it the sentence is a passive."""
    passage = scene.passage
    is_headless = (
        scene.pack.tags
        and candidate.origin.drops_word
        and features_of(passage, place - 1)["Pos"] in VERBS
        and _agrees(passage, participle=place + 1, determiner=place)
        and features_of(passage, place + 2)["Pos"] != "NOUN"
    )
    return bool(is_headless)


def _agrees(passage: Passage, participle: int, determiner: int) -> bool:
    form, other = features_of(passage, participle), features_of(passage, determiner)
    return (
        (form.get("VerbForm") == "Part" or form["Pos"] == "ADJ")
        and other["Pos"] == "DET"
        and "Gender" in form
        and all(other.get(name, form.get(name)) == form.get(name) for name in ("Gender", "Number"))
    )
