"""A number that is run into the word that it counts, as in "20minutes"."""

import re
from collections.abc import Iterator

from .._kernel import ENDINGS, LISTED, NUMBER, Word, has_digit
from ..records import Correction
from ..text.medium import Medium
from ..text.reports import by_rule
from ..text.trigram_scores import lift
from ..text.units import UNIT
from ..text.words import with_accents
from .rule import Scene

_DIGIT_AND_LETTERS = re.compile(r"\d[^\W\d_]{4}")
_RUN_TOGETHER = re.compile(r"(?<![^\s(\"“«¿¡~])(\d{1,4}(?:[.,]\d+)?)([^\W\d_]{4,})(?![^\s)\"”»,;:.!?]|\.\w)")
_LEAST_LIFT, _LEAST_LIFT_OF_PLURAL = 0.4, -0.5
_COMMON_ZIPF = 4.3
_LIKE_LETTERS = "0158"


def space_numbers(scene: Scene) -> Iterator[Correction]:
    passage = scene.passage
    if not has_digit(passage.text) or not _DIGIT_AND_LETTERS.search(passage.text):
        return
    shielded = {passage.starts[token] for token in scene.shielded}
    for match in _RUN_TOGETHER.finditer(passage.text):
        number, letters = match[1], _commonest_spelling(scene, match[2])
        if (
            letters.islower()
            and match.start() not in shielded
            and is_counted(scene, scene.vocabulary[letters])
            and not _is_suffix(scene, letters)
            and not _may_be_letters(scene, number, letters)
        ):
            text, message = f"{number} {letters}", "A space is missing after the number."
            yield by_rule("number_spacing", passage.text, *match.span(), text, "split", 0.95, message)


def _commonest_spelling(scene: Scene, letters: str) -> str:
    """Return the commonest word with these letters."""
    return max([letters, *with_accents(scene.pack, letters)], key=lambda word: scene.vocabulary[word].zipf)


def is_counted(scene: Scene, word: Word) -> bool:
    """Tell whether a word is far likelier after a number than elsewhere. A plural needs less."""
    if word.level < LISTED or word.token != word.key:
        return False
    features = scene.pack.tags.features[word.tag] if scene.pack.tags else {}
    is_plural_noun = features.get("Pos") == "NOUN" and features.get("Number") == "Plur"
    least = _LEAST_LIFT_OF_PLURAL if is_plural_noun else _LEAST_LIFT
    return lift(scene.pack, scene.vocabulary.get("10", NUMBER), word) > least


def _is_suffix(scene: Scene, letters: str) -> bool:
    """A unit may touch its number, and an ending must."""
    pack = scene.pack
    is_ending = letters in pack.language.loan_endings or pack.lexicon.zipf_in(ENDINGS, letters) is not None
    return is_ending or bool(UNIT.fullmatch(letters))


def _may_be_letters(scene: Scene, number: str, letters: str) -> bool:
    """A digit may be a misread letter in a scan, or stand for its sound in a chat, as in "2night"."""
    if scene.medium == Medium.SCAN:
        return number in _LIKE_LETTERS
    return any(
        typed == number and scene.vocabulary[sound + letters].zipf > _COMMON_ZIPF
        for _, typed, _, sound in scene.pack.language.informal_rules
    )
