"""Stretches of a scanned text that may be one word: hyphenated, or misread as letters, digits and symbols."""

import re
from collections.abc import Iterator

from .._kernel.candidates import Origin
from .._kernel.constants import LOWER, MARK, NUMBER, PROTECTED, WORD
from .._kernel.detector import Suspects
from .._kernel.passage import Passage
from ..limits import LONGEST_WORD
from .edits import MISREAD, UNBOUNDED, distant_words
from .source import ALWAYS_RANKED, OfWords, PassageSource, Placed, Tools

_SCAN = Origin("scan")
_HYPHENATION = Origin("hyphenation", "join", bonus=ALWAYS_RANKED)
_HYPHENATION_COST = 0.5
_MISREADINGS = 6
_LINE_END = re.compile(r"[ \t]*\r?\n[ \t]*")
_HYPHENS = ("-", "\u00ad", "‐", "¬")
_PUNCTUATION = frozenset(".,;:!?\"'“”‘’()[]«»¿¡…-–—") | {"..."}
_DIVIDERS = frozenset("-–—")
# What is left of a letter's tail, as in "the}'" for "they".
_TAILS = frozenset("'’-^!]")
_REACH = 5


class BrokenWords(PassageSource):
    origins = (_SCAN, _HYPHENATION)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._readings: dict[str, list[tuple[str, float]]] = {}

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        spans = [span for span in _spans(suspects) if len(span[-1]) <= LONGEST_WORD]
        new = list({whole: None for *_, whole in spans if whole not in self._readings})
        asked = [(whole, MISREAD, UNBOUNDED) for whole in new]
        for whole, found in zip(
            new, distant_words(self.error_model, asked, self.pack.language.suggests_compounds), strict=True
        ):
            self._readings[whole] = [(key, cost) for key, cost, _ in found[:_MISREADINGS]]
        for place, first, last, origin, whole in spans:
            readings = self._readings[whole]
            if origin is _HYPHENATION:
                readings = [(key, cost + _HYPHENATION_COST) for key, cost in [(whole, 0.0), *readings]]
            yield place, first, last, [(key, origin, cost) for key, cost in readings]


def _spans(suspects: Suspects) -> Iterator[tuple[int, int, int, Origin, str]]:
    """Yield a suspect's place, the first and last place of a stretch around it, its kind, and its letters."""
    passage = suspects.passage
    words, glued = passage.words, set(passage.glued_places())
    for place in suspects.places:
        for first in place - 2, place:
            if first + 1 in glued and _is_hyphenated(passage, first):
                yield place, first, first + 2, _HYPHENATION, words[first].key + words[first + 2].key
        if place in glued or place + 1 in glued:
            for first, last in _misread_spans(passage, place):
                yield place, first, last, _SCAN, "".join([word.key for word in words[first : last + 1]])


def _is_hyphenated(passage: Passage, first: int) -> bool:
    """Tell whether a word, a hyphen at the end of a line, and the rest of a word begin at this place."""
    start, hyphen, rest = passage.words[first : first + 3]
    return (
        hyphen.key in _HYPHENS
        and start.kind == rest.kind == WORD
        and (rest.shape == LOWER or start.surface.isupper())
        and bool(_LINE_END.fullmatch(passage.gap_before(first + 2)))
    )


def _misread_spans(passage: Passage, place: int) -> Iterator[tuple[int, int]]:
    """Yield (first, last) for each run of touching tokens around the place that is worth a search."""
    seen = {(place, place)}
    for stops in frozenset[str](), _DIVIDERS:
        first, last = _reach(passage, place, -1, stops), _reach(passage, place, 1, stops)
        for span in [(first, last), (first, last + 1)][: 1 + _is_tail(passage, last + 1)]:
            if span not in seen and _may_be_word(passage, *span):
                seen.add(span)
                yield span


def _is_tail(passage: Passage, place: int) -> bool:
    """Tell whether a mark may end the word before it. One that also touches the next word divides them."""
    if not passage.is_glued(place) or passage.words[place].key not in _TAILS:
        return False
    return not passage.is_glued(place + 1) or passage.words[place + 1].kind == MARK


def _reach(passage: Passage, place: int, step: int, stops: frozenset[str]) -> int:
    """Return the farthest touching token in one direction that is not plain punctuation."""
    farthest = place
    for index in range(place + step, place + step * _REACH, step):
        word = passage.words[index]
        if not passage.is_glued(max(index, index - step)) or word.key in stops or word.kind == PROTECTED:
            break
        if word.kind != MARK or word.key not in _PUNCTUATION:
            farthest = index
    return farthest


def _may_be_word(passage: Passage, first: int, last: int) -> bool:
    words = passage.words[first : last + 1]
    letters = sum(len(word.key) for word in words if word.kind == WORD)
    digits = sum(len(word.key) for word in words if word.kind == NUMBER)
    return digits <= min(1, letters - 1) and all(word.key.isprintable() for word in words)
