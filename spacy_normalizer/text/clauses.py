"""Find the words that belong together in a clause, by their likeliest tags alone."""

from .._kernel import TITLE, WORD, Passage

_VERB_REACH, _CLAUSE_REACH = 5, 8
VERBS = ("VERB", "AUX")
_IN_SUBJECT = ("DET", "ADJ", "NOUN", "PROPN", "PRON")


def features_of(passage: Passage, place: int) -> dict[str, str]:
    features: dict[str, str] = passage.vocabulary.pack.tags.features[passage[place].tag]
    return features


def verb_after(passage: Passage, auxiliary: int) -> int | None:
    """Return the place of the verb after an auxiliary: past adverbs, and in a question past its subject.

    After a preposition it must follow at once.
    """
    is_question = (
        passage.is_initial(auxiliary) or features_of(passage, auxiliary - 1).get("PronType") == "Int"
    )
    is_verb = features_of(passage, auxiliary)["Pos"].split("+")[-1] in (*VERBS, "PART")
    for place in range(auxiliary + 1, auxiliary + (_VERB_REACH if is_verb else 2)):
        if passage[place].kind != WORD:
            return None
        features = features_of(passage, place)
        if features["Pos"] in VERBS:
            return place
        is_subject = (
            features.get("Case") == "Nom"
            and place == auxiliary + 1
            or is_question
            and features["Pos"] in _IN_SUBJECT
        )
        if not is_subject and features["Pos"] not in ("ADV", "PART"):
            return None
    return None


def phrase_after(passage: Passage, verb: int) -> dict[str, str]:
    """Return the features of the determiner that follows a verb, past any adverb or word of degree."""
    for place in verb + 1, verb + 2:
        features = features_of(passage, place)
        if passage[place].kind != WORD:
            break
        if features["Pos"] == "DET" and features_of(passage, place + 1)["Pos"] != "DET":
            return features
        if features["Pos"] not in ("ADV", "DET", "PRON"):
            break
    return {}


def is_subjunctive(passage: Passage, verb: int) -> bool:
    """Tell whether a verb is a form that need not agree, after a word that may call for it: "if it were"."""
    calling = passage.vocabulary.pack.language.subjunctives.get(passage[verb].key, ())
    return any(passage[place].key in calling for place in range(max(0, verb - _CLAUSE_REACH), verb))


def number_shown(passage: Passage, noun: int) -> str | None:
    """Return the number that a determiner or numeral asks of a noun, past its modifiers."""
    shown = passage.vocabulary.pack.language.number_words
    for place in range(noun - 1, max(1, noun - _VERB_REACH), -1):
        features, key = features_of(passage, place), passage[place].key
        if number := shown.get(f"{passage[place - 2].key} {passage[place - 1].key}") or shown.get(key):
            return str(number)
        if features["Pos"] == "DET" and "Number" in features:
            return features["Number"]
        if features["Pos"] not in ("ADJ", "ADV", "NOUN") or passage[place].kind != WORD:
            break
    return None


def follows_verb_as_name(passage: Passage, verb: int) -> bool:
    """Tell whether what looks like a verb's auxiliary is a name, as in "my friend Will also goes"."""
    place = verb - 1
    while place > max(1, verb - _VERB_REACH) and features_of(passage, place)["Pos"] == "ADV":
        place -= 1
    return is_verb_as_name(passage, place)


def is_verb_as_name(passage: Passage, place: int) -> bool:
    """At the start of a sentence, only a verb that is a name in other texts is taken for one."""
    word = passage[place]
    is_name = word.shape == TITLE and (word.capital_share > 0 or not passage.is_initial(place))
    return is_name and features_of(passage, place)["Pos"] in VERBS
