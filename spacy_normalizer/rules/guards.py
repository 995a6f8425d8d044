"""Guards: changes that are only reported, however likely the ranker finds them."""

from .._kernel import FORM, LISTED, MISSPELT, NEARBY, WORD, Candidate, Passage, unaccented
from ..records import Correction
from ..text.clauses import VERBS, features_of, is_subjunctive, number_shown
from ..text.spelling import same_letters
from ..text.subjects import follows_coordination
from .rule import Scene, guard

_SURE = 0.75
_USED_ZIPF = 2.7
# By a short string's length: how much rarer than a word even its commonest slip is, as "teh" than "the".
_SLIP_RARITY = {2: 3.0, 3: 4.0, 4: 4.0}
_SURE_ORIGINS = ("subject", "auxiliary", "determiner", "irregular")
_ASIDE = ("ADP", "DET", "NOUN", "DET")


@guard("style", "A matter of style: the word is not wrong, but is usually left out.")
def is_style(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    return candidate.origin.drops_word and candidate.replaced[0].key in scene.pack.language.optional_words


@guard("inflection", "Another form of the same word is a matter of grammar.")
def is_inflection(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Another form of a real word is grammar, which only the `learner` profile is asked to mend."""
    (old, *more_old), (new, *more_new) = candidate.replaced, candidate.words
    is_form = old.level >= FORM and old.lemma == new.lemma != 0 and not more_old and not more_new
    return is_form and not same_letters(old.key, new.key)


@guard("unsure_agreement", "The sentence does not show what the word agrees with.")
def is_unsure_agreement(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Where only word order shows a subject or a noun's number, a change of number needs that evidence."""
    passage, tags = scene.passage, scene.pack.tags
    if (
        not scene.pack.language.plain_verb
        or not tags
        or candidate.origin.name in _SURE_ORIGINS
        or len(candidate.words) > 1
    ):
        return False
    old, new = passage[place], candidate.words[0]
    before, after = tags.features[old.tag], tags.features[new.tag]
    if not old.lemma == new.lemma != 0 or old.level < FORM or same_letters(old.key, new.key):
        return False
    if before["Pos"] == after["Pos"] == "NOUN":
        return number_shown(passage, place) is None
    is_finite = "Person" in before or "Person" in after
    follows_noun = features_of(passage, place - 1)["Pos"] in ("NOUN", "PROPN", "PUNCT", "ADV", "ADJ")
    return is_finite and follows_noun or is_subjunctive(passage, place)


@guard("either_gender", "The noun may have either gender.")
def has_either_gender(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Some nouns take the gender of the person, as "la testigo", or have a meaning in each."""
    tags, noun = scene.pack.tags, scene.passage[place + 1]
    if not tags or not scene.pack.language.either_gender.fullmatch(noun.key):
        return False
    old, new = (tags.features[word.tag].get("Gender") for word in (scene.passage[place], candidate.words[-1]))
    return bool(old and new and old != new)


@guard("refers_back", "The pronoun may refer to something said earlier.")
def refers_back(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """A demonstrative before a verb or its clitic has the gender of something that was said earlier."""
    tags, words = scene.pack.tags, (scene.passage[place], candidate.words[0], scene.passage[place + 1])
    if not tags:
        return False
    old, new, following = (tags.features[word.tag] for word in words)
    is_swap = old.get("PronType") == new.get("PronType") == "Dem" and old.get("Number") == new.get("Number")
    return is_swap and following["Pos"] in ("PRON", *VERBS)


@guard("changes_meaning", "Both are possible, with different meanings.")
def changes_meaning(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """Nearby words seldom show whether a thing is known to the reader, or is a state or a trait."""
    language, typed, meant = scene.pack.language, scene.passage[place].key, candidate.key
    kinds = {language.definiteness.get(key) for key in (typed, meant)}
    is_other_article = len(kinds - {None}) > 1
    is_other_sense = meant in language.alternatives.get(typed, ()) and meant in language.hints
    lacks_evidence = correction.confidence < _SURE or scene.passage[place + 1].kind != WORD
    return is_other_article or is_other_sense and (lacks_evidence or _precedes_aside(scene, place))


def _precedes_aside(scene: Scene, place: int) -> bool:
    """A phrase may part a verb from its real complement, as in "es en la actualidad el director"."""
    if not scene.pack.tags:
        return False
    return all(features_of(scene.passage, at)["Pos"] == pos for at, pos in enumerate(_ASIDE, place + 1))


@guard("coordination", "The plural may agree with two nouns.")
def may_agree_with_both(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """A plural may agree with two nouns at once, as in "la lengua y la cultura francesas"."""
    tags, old, new = scene.pack.tags, scene.passage[place], candidate.words[0]
    is_made_singular = tags and [tags.features[word.tag].get("Number") for word in (old, new)] == [
        "Plur",
        "Sing",
    ]
    is_form = old.level >= FORM and len(candidate.words) == 1 and candidate.origin.kind == "grammar"
    return bool(is_made_singular) and is_form and follows_coordination(scene.passage, place)


@guard("conflict", "Another change already corrects this phrase.")
def is_second_change(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """One change mends a construction. A second would undo it, as in "this kinds" for "these kind"."""
    return place in scene.claimed and scene.passage[place].level >= FORM


@guard("reverses_meaning", "That would reverse the meaning.")
def reverses_meaning(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """It would reverse the meaning, as from "afebrile" to "febrile"."""
    key = candidate.key
    return " " not in key and scene.pack.language.are_opposites(candidate.replaced[0].key, key)


@guard("emphasis", "Three times is probably meant.")
def is_emphasis(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> bool:
    """A slip writes a word twice. Three times, as in "never never never", is meant."""
    passage = scene.passage
    beside = passage[place - 1].key, passage[place + 2].key
    return candidate.origin.name == "doubled" and candidate.key in beside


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
