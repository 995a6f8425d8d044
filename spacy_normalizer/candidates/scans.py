"""Stretches of a scanned text that may be one word, misread as letters, digits and symbols."""

from collections.abc import Iterator

from ..text.chunks import MARK, NUMBER, PROTECTED, WORD
from ..text.passage import Passage

_PUNCTUATION = frozenset(".,;:!?\"'“”‘’()[]«»¿¡…-–—") | {"..."}
_DIVIDERS = frozenset("-–—")
# What is left of a letter's tail, as in "the}'" for "they".
_TAILS = frozenset("'’-^!]")
_REACH = 5
SPECK_COST = 3.5


def is_speck(passage: Passage, place: int, first: int) -> bool:
    """Tell whether a word is a letter or two at the edge of its line, where column rules leave marks."""
    outer_gap = passage.gap_before(place if place == first else place + 1)
    return len(passage.words[place].key) <= 2 and "\n" in outer_gap


def misread_spans(passage: Passage, place: int) -> Iterator[tuple[int, int]]:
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
