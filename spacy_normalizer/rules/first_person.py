"""Spanish "gasto" is "I spend" and "gastó" is "she spent". The packs' texts seldom say "I", so their models
favour the accent, and it is added only where something shows that the subject is not the speaker."""

from .._kernel import FORM, NUMBER, WORD, Candidate, Passage
from ..records import Correction
from ..text.clauses import VERBS, features_of
from ..text.spelling import same_letters
from ..text.subjects import subject_of
from .rule import Scene, guard

_REACH = 25  # words on either side that show who is speaking, and of when
_NEVER_BEFORE_SPEAKER = ("DET", "ADP", "PROPN", *VERBS)


@guard("first_person", "Without the accent it may be the first person.")
def may_be_first_person(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    if not scene.pack.language.first_person_endings:
        return False
    passage = scene.passage
    is_accent = candidate.key != passage[place].key and same_letters(passage[place].key, candidate.key)
    return is_accent and _is_first_person_form(passage, place) and _may_be_speaker(passage, place)


def _is_first_person_form(passage: Passage, place: int) -> bool:
    vocabulary, word = passage.vocabulary, passage[place]
    return bool(vocabulary.pack.tags) and any(
        word.key.endswith(ending)
        and word.level >= FORM
        and vocabulary[word.key.removesuffix(ending) + infinitive].level >= FORM
        for ending, infinitive in vocabulary.pack.language.first_person_endings
    )


def _may_be_speaker(passage: Passage, verb: int) -> bool:
    language, start = passage.vocabulary.pack.language, verb
    while passage[start - 1].key in language.before_first_person:
        start -= 1
    before, features = passage[start - 1], features_of(passage, start - 1)
    if subject := language.subject_words.get(before.key) or subject_of(passage, start):
        if subject["Number"] == "Sing":  # a plural is not this verb's subject in either reading
            return subject["Person"] == "1"
    elif features["Pos"].split("+")[0] in _NEVER_BEFORE_SPEAKER or features.get("Person") == "3":
        return False
    lead = _speaker_lead(passage, verb)
    follows_noun = features["Pos"] in ("NOUN", "ADJ") and before.key not in language.subject_words
    return lead > 0 or lead == 0 and not follows_noun


def _speaker_lead(passage: Passage, verb: int) -> int:
    """Count the words nearby that are the speaker's own, less those that tell of the past."""
    lead, possessives = 0, passage.vocabulary.pack.language.first_person_possessives
    for place in range(max(0, verb - _REACH), min(len(passage), verb + _REACH + 1)):
        word, features = passage[place], features_of(passage, place)
        if word.kind == NUMBER:
            lead -= len(word.key) == 4  # a year
        elif place != verb and word.kind == WORD:
            if features.get("Tense") in ("Past", "Imp") and "Person" in features:
                lead -= not _is_first_person_form(passage, place)
            elif _follows_first_noun(passage, place) and _is_first_person_form(passage, place):
                lead -= 1  # another past tense that lacks its accent
            else:
                is_first_singular = features.get("Person") == "1" and features.get("Number") == "Sing"
                lead += is_first_singular or word.key in possessives
    return lead


def _follows_first_noun(passage: Passage, place: int) -> bool:
    """Tell whether a determiner and a noun, which tells no time, are all that stand before the place."""
    return (
        passage[place - 1].kind == WORD
        and features_of(passage, place - 1)["Pos"] == "NOUN"
        and passage.is_initial(place - 2)
        and features_of(passage, place - 2)["Pos"] == "DET"
        and passage[place - 1].key not in passage.vocabulary.pack.language.subject_words
    )
