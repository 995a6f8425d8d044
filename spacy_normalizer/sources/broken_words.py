"""Stretches of a scanned text that may be one word: hyphenated, or misread as letters, digits and symbols."""

import re
from collections.abc import Iterator

from .._kernel import FORM, LOWER, MARK, NUMBER, PROTECTED, WHOLE_WORDS, WORD, Origin, Passage, Suspects
from ..limits import LONGEST_WORD
from ..text.halves import HYPHENS
from .edits import Found
from .misreadings import as_proposals, readings_of
from .source import ALWAYS_RANKED, OfWords, PassageSource, Placed, Tools

_SCAN = Origin("scan")
_HYPHENATION = Origin("hyphenation", "join", bonus=ALWAYS_RANKED)
_HYPHENATION_COST = 0.5
_MISREADINGS = 6
_LINE_END = re.compile(r"[ \t]*\r?\n[ \t]*")
_PUNCTUATION = frozenset(".,;:!?\"'“”‘’()[]…-–—") | {"..."}
# These are punctuation only in pairs, and else misread letters, as in "miner»".
_OPENING = {"«": "»", "¿": "?", "¡": "!"}
_OPEN_QUOTE = re.compile(r"(?<!\w)«")
_PAIR_REACH = 300
_DIVIDERS = frozenset("-–—")
# What is left of a letter's tail, as in "the}'" for "they".
_TAILS = frozenset("'’-^!]")
_NEVER_LETTERS = _PUNCTUATION - _TAILS  # at the end of a word
_REACH = 5
_TWO_WORDS = re.compile(r"[^\W\d_]{2,}[^\w/–—-][^\W\d_]+")


class BrokenWords(PassageSource):
    origins = (_SCAN, _HYPHENATION)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._readings: dict[str, Found] = {}

    @property
    def size(self) -> int:
        return 10 * len(self._readings)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        spans = [span for span in _spans(suspects) if len(span[-1]) <= LONGEST_WORD]
        new = list({whole: None for *_, whole in spans if whole not in self._readings})
        self._readings.update(zip(new, readings_of(self, new), strict=True))
        for place, first, last, origin, whole in spans:
            words = [one for one in self._readings[whole] if " " not in one[0]][:_MISREADINGS]
            if origin is _HYPHENATION:
                joined = as_proposals(self, [(whole, 0.0, 0.0), *words], origin)
                proposals = [(key, origin, cost + _HYPHENATION_COST) for key, _, cost in joined]
            else:
                if suspects.passage[last].shape == LOWER and _TWO_WORDS.fullmatch(whole):
                    words += [one for one in self._readings[whole] if " " in one[0]]
                proposals = as_proposals(self, words, origin)
            yield place, first, last, proposals


def _is_plain(passage: Passage, first: int, last: int) -> bool:
    """Tell whether a stretch is real words with hyphens or slashes between them."""
    return all(
        word.key in "-/" or word.level >= FORM and word.kind == WORD and len(word.key) > 2
        for word in passage.words[first : last + 1]
    )


def _spans(suspects: Suspects) -> Iterator[tuple[int, int, int, Origin, str]]:
    """Yield a suspect's place, the first and last place of a stretch around it, its kind, and its letters."""
    passage = suspects.passage
    words, glued = passage.words, set(passage.glued_places())
    for place in suspects.places:
        for first in place - 2, place:
            if first + 1 in glued and is_hyphenated(passage, first):
                yield place, first, first + 2, _HYPHENATION, words[first].key + words[first + 2].key
        if place not in glued and place + 2 not in glued and words[place + 1].key in _NEVER_LETTERS:
            continue  # as do most words that touch anything
        if place in glued or place + 1 in glued:
            for first, last in _misread_spans(passage, place):
                if not _is_plain(
                    passage, first, last
                ) or passage.vocabulary.pack.lexicon.automaton.has_joined(
                    WHOLE_WORDS, words[first].key, words[last].key
                ):
                    yield place, first, last, _SCAN, "".join([word.key for word in words[first : last + 1]])


def is_hyphenated(passage: Passage, first: int) -> bool:
    """Tell whether a word, a hyphen at the end of a line, and the rest of a word begin at this place."""
    start, hyphen, rest = passage.words[first : first + 3]
    return (
        hyphen.key in HYPHENS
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
        if word.kind != MARK or not _is_punctuation(passage, index):
            farthest = index
    return farthest


def _is_punctuation(passage: Passage, place: int) -> bool:
    key, text, start = passage[place].key, passage.text, passage.starts[place]
    if key in _OPENING:
        follows_word = passage.is_glued(place) and passage[place - 1].kind == WORD
        return not follows_word and _OPENING[key] in text[start : start + _PAIR_REACH]
    if key == "»":
        before = text[max(0, start - _PAIR_REACH) : start]
        return bool(_OPEN_QUOTE.search(before)) and not (
            passage.is_glued(place + 1) and passage[place + 1].kind == WORD
        )
    return key in _PUNCTUATION


def _may_be_word(passage: Passage, first: int, last: int) -> bool:
    words = passage.words[first : last + 1]
    letters = sum(len(word.key) for word in words if word.kind == WORD)
    digits = sum(len(word.key) for word in words if word.kind == NUMBER)
    return digits <= min(1, letters - 1) and all(word.key.isprintable() for word in words)
