"""Words broken at the end of a line, where the hyphen is lost or misread, or a half is garbled.

Text from a PDF has them too, with a space where the line ended: "pro- cedure".
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from math import log10
from typing import NamedTuple

from .._kernel import (
    ATTESTED,
    BOUNDARY,
    COMPOUND,
    FORM,
    LOWER,
    MARK,
    UPPER,
    WHOLE_WORDS,
    WORD,
    Origin,
    Passage,
    Suspects,
)
from ..limits import LONGEST_WORD
from ..text.halves import HYPHENS
from .broken_words import is_hyphenated
from .fragments import PiecePrices, looks_broken, may_be_letters
from .misreadings import as_proposals, whole_words
from .source import OfWords, PassageSource, Placed, Proposal, Tools

LINE_END = Origin("line_end", "join", bonus=1.5)

_BREAK = re.compile(rf"(?<=\S)[ \t]*\r?\n[ \t]*(?=\S)|(?<=[^\W\d_][{HYPHENS}]) (?=\S)")
_MOST_TOKENS, _LONGEST_SPECK, _MOST_READINGS, _WIDTH = 3, 2, 3, 24
_PUNCTUATION = frozenset(".,;:?!\"“”‘’'()[]")
# In -log10: a hyphen that is still there, one before a space, and what a misread one adds to a lost one.
_KEPT, _BEFORE_SPACE, _MISREAD = 0.5, 1.5, 0.75
_PLACE_IN_WORD = 0.75
# Until a document shows otherwise, so many of its lines end in a lost hyphen. That counts for so many lines.
_USUAL_SHARE, _USUAL_LINES = 0.02, 6
_SURE_LEAD = 1.0  # in Zipf units, of a whole word over the rarer of its halves
_SLACK = 1.5


class _Break(NamedTuple):
    """The tokens that may be the two halves of a word. Marks and specks may stand between them."""

    head: range
    tail: range
    letters: str
    cost: float | None  # of what stands between, unless the hyphen is lost or misread


class LineEnds(PassageSource):
    origins = (LINE_END,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._prices = PiecePrices()
        self._readings: dict[tuple[str, float], list[Proposal]] = {}

    @property
    def size(self) -> int:
        return 2 * len(self._readings)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage, words = suspects.passage, suspects.passage.words
        gaps = [match.end() for match in _BREAK.finditer(passage.text)]
        breaks = [one for gap in gaps if (one := _break_before(passage, bisect_left(passage.starts, gap)))]
        garbled = {
            one: [words[token] for token in (*one.head, *one.tail)]
            for one in breaks
            if self._is_garbled(passage, one)
        }
        self._prices.learn([word for pieces in garbled.values() for word in pieces], of_words)
        asked = {
            one: (one.letters, round(self._prices.of(pieces) + _SLACK)) for one, pieces in garbled.items()
        }
        self._search([query for query in dict.fromkeys(asked.values()) if query not in self._readings])
        lost = {one for one in breaks if one.cost is None and self._is_sure(passage, one)}
        for one in breaks:
            kept = words[one.head[0]].key, words[one.tail[0]].key  # to drop a half is not to join it
            proposals = (
                [found for found in self._readings[asked[one]] if found[0] not in kept]
                if one in asked
                else []
            )
            if self._may_be_whole(passage, one, one.cost is not None or bool(lost)):
                proposals = [(one.letters, LINE_END, 0.0), *proposals]
            if proposals:
                cost = one.cost or _cost_of_loss(len(lost) - (one in lost), len(gaps))
                cost += _MISREAD * (one.cost is None and one.head.stop < one.tail.start)
                halves = (token for token in (*one.head, *one.tail) if words[token].kind == WORD)
                suspect = min(halves, key=lambda token: (words[token].level >= FORM, -len(words[token].key)))
                priced = [(key, LINE_END, cost + edits) for key, _, edits in proposals]
                yield suspect, one.head.start, one.tail[-1], priced

    def _search(self, queries: list[tuple[str, float]]) -> None:
        for query, found in zip(queries, whole_words(self, queries, _MOST_READINGS, _WIDTH), strict=True):
            self._readings[query] = as_proposals(self, [one for one in found if one[0] != query[0]], LINE_END)

    def _is_garbled(self, passage: Passage, one: _Break) -> bool:
        is_odd = any(len(half) > 1 or looks_broken(passage[half.start]) for half in (one.head, one.tail))
        return is_odd and not self.pack.lexicon.listing(one.letters)

    def _may_be_whole(self, passage: Passage, one: _Break, is_expected: bool) -> bool:
        """Halves make an unknown word only beside a hyphen, or in a text that is seen to lose its hyphens."""
        if not one.letters.replace("'", "").isalpha():
            return False
        head, tail = passage[one.head.start], passage[one.tail.start]
        is_unknown = head.level < ATTESTED or tail.level < ATTESTED and tail.shape == LOWER
        return is_expected and is_unknown or self._is_known(one.letters)

    def _is_known(self, key: str) -> bool:
        if self.pack.language.suggests_compounds:
            return self.vocabulary[key].level >= COMPOUND
        return key in self.vocabulary.own or self.pack.lexicon.automaton.has_joined(
            WHOLE_WORDS, key[:1], key[1:]
        )

    def _is_sure(self, passage: Passage, one: _Break) -> bool:
        whole, rarest = (
            self.pack.lexicon.listing(one.letters),
            min(passage[one.head[0]].zipf, passage[one.tail[0]].zipf),
        )
        return whole is not None and whole.zipf > rarest + _SURE_LEAD


def _cost_of_loss(lost: int, lines: int) -> float:
    """Costs are rounded, so that texts share their candidates."""
    share = (lost + _USUAL_SHARE * _USUAL_LINES) / (lines + _USUAL_LINES)
    return _PLACE_IN_WORD + round(-4 * log10(max(share, 0.002))) / 4


def _break_before(passage: Passage, token: int) -> _Break | None:
    if passage[token].kind == BOUNDARY or is_hyphenated(passage, token - 2):
        return None
    head, tail = _head(passage, token), _tail(passage, token)
    if not head or not tail:
        return None
    words = passage.words
    first, letters = words[tail.start], "".join([words[one].key for one in (*head, *tail)])
    between = [word.key for word in words[head.stop : tail.start]]
    is_name = (
        first.shape != LOWER and first.level >= ATTESTED and not first.shape == words[head[-1]].shape == UPPER
    )
    has_hyphen = bool(between) and between[0] in HYPHENS
    if is_name and not has_hyphen or len(letters) > LONGEST_WORD or not letters.isprintable():
        return None
    if not has_hyphen:
        return _Break(head, tail, letters, None)
    return _Break(head, tail, letters, _BEFORE_SPACE if passage.gap_before(token) == " " else _KEPT)


def _head(passage: Passage, end: int) -> range | None:
    """Return the last run of letters before a token, passing over a few marks, or a speck after a hyphen."""
    words, last = passage.words, end - 1
    is_speck = len(words[last].key) <= _LONGEST_SPECK and passage.gap_before(last) == " "
    last -= is_speck and words[last - 1].key in HYPHENS and passage.is_glued(last - 1)
    while words[last].kind == MARK and end - last <= _MOST_TOKENS:
        last -= 1
    if words[last].kind != WORD or "\n" in passage.source(last, end - 1):
        return None
    first = last
    while last - first + 1 < _MOST_TOKENS and passage.is_glued(first) and _is_inside_word(passage, first - 1):
        first -= 1
    return range(first, last + 1)


def _tail(passage: Passage, start: int) -> range | None:
    """Return the first run of letters from a token on, passing over one mark."""
    first = last = start + (passage[start].kind == MARK)
    if passage[first].kind != WORD or first > start and "\n" in passage.gap_before(first):
        return None
    while (
        last - first + 1 < _MOST_TOKENS and passage.is_glued(last + 1) and _is_inside_word(passage, last + 1)
    ):
        last += 1
    return range(first, last + 1)


def _is_inside_word(passage: Passage, token: int) -> bool:
    """Punctuation is a misread letter only where letters touch it on both sides."""
    if passage[token].key not in _PUNCTUATION:
        return may_be_letters(passage[token])
    is_enclosed = passage.is_glued(token) and passage.is_glued(token + 1)
    return is_enclosed and passage[token - 1].kind == passage[token + 1].kind == WORD
