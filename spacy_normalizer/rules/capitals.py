"""Capitals in informal text: shouting is lowered and names are raised, while acronyms stay."""

from collections.abc import Iterator

from .._kernel import (
    ATTESTED,
    BOUNDARY,
    IN_DICTIONARY,
    IN_DICTIONARY_AS_NAME,
    LOWER,
    TRUECASE_VIEW,
    UPPER,
    WORD,
    Candidate,
    Passage,
    Vocabulary,
    Word,
)
from ..records import Correction
from ..rule_ids import is_skipped
from ..text.casing import capitalized
from ..text.reports import by_rule
from ..text.units import is_unit
from .rule import Scene

_SURE = 0.95
_MESSAGES = {
    "case.own_word": "Written as in your word list.",
    "case.shouting": "No need for capitals.",
    "case.name": "A name takes a capital.",
}


def recase(scene: Scene) -> Iterator[Correction]:
    passage, vocabulary, shielded = scene.passage, scene.vocabulary, scene.shielded
    for place, word in enumerate(passage.words):
        if word.kind != WORD or word.level < ATTESTED or place in shielded or is_unit(passage, place):
            continue
        wanted, confidence, rule = word.surface, 0.0, ""
        if word.key in vocabulary.own:
            if word.shape == LOWER:
                wanted, confidence, rule = vocabulary.own[word.key], _SURE, "case.own_word"
        elif _is_shouted(passage, place) and not _is_acronym(passage, place, vocabulary):
            wanted, rule = _calm_form(passage, place, vocabulary, word.key), "case.shouting"
            confidence = _chance(passage, place, vocabulary, wanted, 1 - word.upper_share)
        elif word.shape == LOWER and _has_one_usual_case(word) and _is_listed_name(vocabulary, word):
            wanted = word.key.upper() if word.upper_share > 0.7 else capitalized(word.key)
            confidence, rule = _chance(passage, place, vocabulary, wanted, word.capital_share), "case.name"
        if wanted != word.surface and confidence > 0.2:
            yield by_rule(
                rule,
                passage.text,
                passage.starts[place],
                passage.ends[place],
                wanted,
                "case",
                confidence,
                _MESSAGES[rule],
            )


def calm_replacement(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> Correction:
    """A shouted word's replacement is not shouted."""
    if "case" not in scene.settings.kinds or not _is_shouted(scene.passage, place):
        return correction
    if is_skipped(correction._replace(kind="case", rule="case.shouting"), scene.settings.skip):
        return correction
    suggestions = tuple(
        one._replace(
            text=_calm_form(scene.passage, place - candidate.before, scene.vocabulary, one.text.lower())
        )
        for one in correction.suggestions
    )
    return correction._replace(replacement=suggestions[0].text, suggestions=suggestions)


def _is_shouted(passage: Passage, place: int) -> bool:
    before, word, after = passage.words[place - 1 : place + 2]
    if len(word.key) == 1:
        return word.shape != LOWER and before.shape == after.shape == UPPER
    return word.shape == UPPER


def _calm_form(passage: Passage, place: int, vocabulary: Vocabulary, keys: str) -> str:
    """Return words as they would be written at this place by someone who is not shouting."""
    usual = " ".join(map(vocabulary.usual_form, keys.split(" ")))
    before = passage.words[place - 1]
    return capitalized(usual) if before.kind == BOUNDARY or before.key in ("¿", "¡") else usual


def _has_one_usual_case(word: Word) -> bool:
    """The n-grams list a word if edited text has it often enough to show its case."""
    return word.capital_share > 0.8 and not 0.3 < word.upper_share <= 0.7 and word.token == word.key


def _is_acronym(passage: Passage, place: int, vocabulary: Vocabulary) -> bool:
    """Tell whether a word stands alone in capitals, and edited text often writes it so, as "IT"."""
    before, word, after = passage.words[place - 1 : place + 2]
    if UPPER in (before.shape, after.shape) or vocabulary.pack.views[TRUECASE_VIEW] is None:
        return False
    return vocabulary.token(word, TRUECASE_VIEW) == word.surface


def _is_listed_name(vocabulary: Vocabulary, word: Word) -> bool:
    listing = vocabulary.pack.lexicon.listing(word.key)
    return bool(listing and listing.flags & (IN_DICTIONARY | IN_DICTIONARY_AS_NAME) and listing.zipf > 3)


def _chance(passage: Passage, place: int, vocabulary: Vocabulary, wanted: str, share: float) -> float:
    """Return the word's usual share of this case; where it has two, the true-case n-grams decide."""
    view, word, other = vocabulary.pack.views[TRUECASE_VIEW], passage.words[place], vocabulary[wanted]
    has_both = all(vocabulary.token(one, TRUECASE_VIEW) == one.surface for one in (word, other))
    if view is None or share > 0.995 or not has_both:
        return min(share, _SURE) ** 4
    tokens = [vocabulary.token(near, TRUECASE_VIEW) for near in passage.words[place - 2 : place + 3]]
    typed = view.score(" ".join(tokens))
    tokens[2] = wanted
    return min(_SURE, 1 / (1 + 10 ** (typed + 1 - view.score(" ".join(tokens)))))
