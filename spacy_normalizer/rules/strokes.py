"""Capital I and small l, which many typefaces print alike. The word's case shows which one was meant."""

import re
from collections.abc import Iterator
from itertools import product

from .._kernel import LISTED, LOWER, MIXED, OWN, TITLE, UPPER, WORD, Passage, Vocabulary, shape_of
from ..records import Correction
from ..text.reports import by_rule
from .rule import Scene

_MOST_STROKES = 4
_LEAST_ZIPF, _LEAD = 3.3, 1.5
_NUMERAL = re.compile(r"(?=..)X{0,3}(?:IX|IV|V?I{0,3})")


def mend_strokes(scene: Scene) -> Iterator[Correction]:
    passage, vocabulary, shielded = scene.passage, scene.vocabulary, scene.shielded
    for place, word in enumerate(passage.words):
        surface = word.surface
        # In lower case, only the first letter can be a capital I.
        is_doubtful = "I" in surface or "l" in surface and (surface[0] == "l" or word.shape == MIXED)
        if word.kind != WORD or not is_doubtful or word.level == OWN or place in shielded:
            continue
        if text := _numeral(passage, place) or _reading(passage, vocabulary, place):
            start, end = passage.starts[place], passage.ends[place]
            yield by_rule(
                "il_confusion", passage.text, start, end, text, "ocr", 0.95, f"Misreading of “{text}”."
            )


def _numeral(passage: Passage, place: int) -> str | None:
    """A Roman numeral follows a name, as in "Henry VIII"."""
    before, word = passage.words[place - 1 : place + 1]
    text = word.surface.replace("l", "I")
    follows_name = before.kind == WORD and before.shape == TITLE and not passage.is_initial(place - 1)
    return text if text != word.surface and follows_name and _NUMERAL.fullmatch(text) else None


def _reading(passage: Passage, vocabulary: Vocabulary, place: int) -> str | None:
    word = passage.words[place]
    choices = ["Il" if letter in "Il" else letter for letter in word.surface]
    if (
        word.zipf > 5
        and word.shape != MIXED
        or len(word.key) < 2
        or sum(map(len, choices)) > len(choices) + _MOST_STROKES
    ):
        return None
    is_shouted = UPPER in (passage.words[place - 1].shape, passage.words[place + 1].shape)
    best, least = None, _LEAST_ZIPF if word.shape == MIXED else max(_LEAST_ZIPF, word.zipf + _LEAD)
    for text in map("".join, product(*choices)):
        other, shape = vocabulary[text], shape_of(text)
        fits = shape == LOWER or shape == UPPER and (is_shouted or other.upper_share > 0.5)
        fits |= shape == TITLE and (
            passage.is_initial(place)
            or other.capital_share > 0.5
            or text[0] == word.surface[0]
            and word.shape != UPPER
        )
        if text != word.surface and fits and other.level >= LISTED and other.zipf > least:
            best, least = text, other.zipf
    return best
