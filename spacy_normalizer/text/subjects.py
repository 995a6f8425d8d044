"""The subject of a verb, where the clause is so plain that tags alone make it sure."""

import re

from .._kernel import BOUNDARY, FORM, MARK, WORD, Passage
from .clauses import features_of

_REACH = 12
# A letter for each word's role, so that a clause's beginning can be matched as a string.
_LETTERS = {
    "NOUN": "N",
    "PROPN": "N",
    "DET": "D",
    "NUM": "D",
    "ADJ": "A",
    "ADP": "P",
    "ADV": "R",
    "SCONJ": "|",
    "CCONJ": "&",
}
_PHRASE = "D*(?:R?A|N)*?N+A*"
_NOUN_SUBJECT = re.compile(rf"(?:\||,)R?({_PHRASE}|Q(?=P))(?:P(?:{_PHRASE}|[QO]))*R*$")
_PRONOUN_SUBJECT = re.compile(r"(?:[|,]&?|[^&VP](?=S))R?([SQ])R*$")


def subject_of(passage: Passage, verb: int) -> dict[str, str] | None:
    """Return its Number and Person."""
    first = max(0, verb - _REACH)
    roles = "".join([_role(passage, place) for place in range(first, verb)])
    match = _PRONOUN_SUBJECT.search(roles) or _NOUN_SUBJECT.search(roles)
    if match is None:
        return None
    language = passage.vocabulary.pack.language
    head = first + match.start(1) + max(0, match[1].rfind("N"))
    features, key = features_of(passage, head), passage[head].key
    if key in language.subject_words:
        return dict(language.subject_words[key]) or None
    is_apposition = match[0][0] == "," and match[1] not in "SQ" and "N" in roles[: match.start()]
    is_name = features["Pos"] == "PROPN" and (features.get("Number") != "Sing" or key.endswith("s"))
    # An unknown word's number is only guessed from its ending, which misleads in the name of a product.
    is_guessed = passage[head].level < FORM
    if is_apposition or is_name or is_guessed or features.get("Number") not in ("Sing", "Plur"):
        return None
    if features["Number"] == "Plur" == features_of(passage, verb).get("Number"):
        return None  # the speaker may be one of them, as in "los médicos sabemos"
    return {"Number": features["Number"], "Person": features.get("Person", "3")}


def _role(passage: Passage, place: int) -> str:
    """Q is a pronoun that may be a subject, S one that must be, and O one that cannot be."""
    word, features = passage[place], features_of(passage, place)
    if word.kind != WORD:
        if word.kind == BOUNDARY or word.key in "“:;¿¡":
            return "|"
        if word.key == ",":
            return ","
        return "x" if word.kind == MARK else "D"
    is_listed = word.key in passage.vocabulary.pack.language.subject_words and features["Pos"] != "NOUN"
    if is_listed and features_of(passage, place + 1)["Pos"] not in ("NOUN", "PROPN", "ADJ"):
        may_be_object = features.get("Gender") == "Neut" or features.get("Person") == "2"
        return "S" if features.get("Case") == "Nom" and not may_be_object else "Q"
    if features["Pos"] == "PRON":
        return "D" if features.get("Poss") else "O"
    return "V" if features["Pos"].startswith(("VERB", "AUX")) else _LETTERS.get(features["Pos"], "x")
