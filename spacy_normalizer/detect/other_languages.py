"""Find the sentences that are not in the pack's language.

Each word gives log10 odds for each other language against the pack's, in which it may also be a typo. The
text is cut at sentence ends, line ends and quotation marks, and a stretch is foreign if its best language's
odds pay for changing languages. So a short heading follows the text around it.
"""

import re
from functools import lru_cache
from typing import Any, NamedTuple

import numpy

from .._kernel import (
    ATTESTED,
    BOUNDARY,
    FORM,
    LISTED_WORDS,
    LOWER,
    MARK,
    OWN,
    PROTECTED,
    WORD,
    ZIPF_OFFSET,
    Passage,
    Suspects,
    Word,
    search,
)
from ..packs.other_languages import other_languages
from ..packs.pack import Pack
from ..text.medium import Medium

_OTHER_SCRIPT = re.compile(r"[\u0370-\u1cff\u3040-\u33ff\u4e00-\ud7a3]{2}")
_BREAKS = frozenset('.!?;:"“”«»()[]—…|')
_TO_BEGIN, _TO_CHANGE = 3.3, 2.2  # the odds against a text's beginning in another language, and a change
_MOST_ODDS = 3.0  # for one word, so that one never decides
_TYPO_ZIPF = {Medium.TYPED: 1.3, Medium.CHAT: 2.0, Medium.SCAN: 2.0}  # of a string that the pack lacks
_LOAN, _UNLISTED_ZIPF = 1.2, 3.3  # how much rarer a word of the pack is elsewhere, and how common at most
_UNKNOWN_ODDS = {Medium.TYPED: 0.7, Medium.CHAT: 0.4, Medium.SCAN: 0.0}
_OTHER_SCRIPT_ODDS = 1.5
_SLIP = 3.5  # how much rarer than a word is one slip in it
_NAME_WEIGHT = 0.3
_SHORT, _DEBRIS_ZIPF = 3, 3.5  # a bad scan is full of short strings that are words somewhere
_SHORTEST_SEARCHED = 6  # any shorter string is one edit from some word


class Evidence(NamedTuple):
    best: float  # the most odds that any language gets
    odds: Any  # an array with each language's, or a number that holds for all


_NONE = Evidence(0.0, 0.0)


def foreign_stretches(suspects: Suspects, medium: Medium) -> list[range]:
    """Return the token indices of each stretch in another language."""
    passage = suspects.passage
    if not _may_be_foreign(suspects):
        return []
    pack, words, stretches = passage.vocabulary.pack, passage.words, _stretches(passage)
    known: dict[Word, Evidence] = {}
    odds = []
    for stretch in stretches:
        for word in words[stretch.start : stretch.stop]:
            if word not in known:
                known[word] = _evidence(pack, medium, word)
        found = [
            known[words[token]]
            for token in stretch
            if token not in suspects.shielded or words[token].foreign_zipf
        ]
        bound = sum([one.best for one in found])
        is_settled = bound < -2 * _TO_CHANGE
        odds.append(bound if is_settled else float(numpy.max(sum([one.odds for one in found]))))
    return _joined([one for one, is_foreign in zip(stretches, _decode(odds), strict=True) if is_foreign])


def _may_be_foreign(suspects: Suspects) -> bool:
    """Most text has no two strange words close together."""
    passage = suspects.passage
    if not passage.text.isascii() and _OTHER_SCRIPT.search(passage.text):
        return True
    strange = [
        token
        for token in sorted({*suspects.places, *suspects.shielded})
        if (word := passage[token]).level < FORM or word.foreign_zipf > word.zipf + 1
    ]
    return bool(strange)


def _stretches(passage: Passage) -> list[range]:
    stretches, first, text, starts, ends = [], 0, passage.text, passage.starts, passage.ends
    has_lines = "\n" in text
    for token, word in enumerate(passage.words):
        if word.kind == BOUNDARY:
            stretches.append(range(first, token))
            first = token + 1
        elif word.kind == MARK and word.key in _BREAKS:
            stretches.append(range(first, token + 1))
            first = token + 1
        elif has_lines and token > first and "\n" in text[ends[token - 1] : starts[token]]:
            stretches.append(range(first, token))
            first = token
    return [one for one in stretches if one]


def _evidence(pack: Pack, medium: Medium, word: Word) -> Evidence:
    if word.kind not in (WORD, PROTECTED) or word.level == OWN or not word.key.replace("'", "").isalpha():
        return _NONE
    is_name = word.shape != LOWER and (word.number < 0 or word.capital_share > 0.5)
    is_valid = word.kind == WORD and word.level >= ATTESTED
    return _weighed(pack, medium, word.key, word.zipf if word.kind == WORD else 0.0, is_valid, is_name)


@lru_cache(maxsize=20_000)
def _weighed(pack: Pack, medium: Medium, key: str, zipf: float, is_valid: bool, is_name: bool) -> Evidence:
    own, elsewhere = max(zipf, _TYPO_ZIPF[medium]), other_languages(pack).zipfs(key)
    if is_valid:
        unlisted = min(zipf - _LOAN, _UNLISTED_ZIPF) - zipf
    elif pack.lexicon.alphabet.isdisjoint(key):
        return Evidence(_OTHER_SCRIPT_ODDS, _OTHER_SCRIPT_ODDS) if len(key) > 1 else _NONE
    else:
        own = max(own, zipf_as_slip(pack, key))
        unlisted = min(_TYPO_ZIPF[medium] + _UNKNOWN_ODDS[medium], _UNLISTED_ZIPF) - own
        if medium == Medium.SCAN and len(key) <= _SHORT:
            own = max(own, _DEBRIS_ZIPF)
    weight = _NAME_WEIGHT if is_name else 1.0
    if elsewhere is None:
        odds = weight * max(unlisted, -_MOST_ODDS)
        return Evidence(odds, odds)
    each = weight * numpy.where(elsewhere, elsewhere - own, unlisted).clip(-_MOST_ODDS, _MOST_ODDS)
    return Evidence(float(each.max()), each)


def zipf_as_slip(pack: Pack, key: str) -> float:
    if len(key) < _SHORTEST_SEARCHED:
        return 0.0
    near = search(pack.lexicon.plain_edits, key, 1 << LISTED_WORDS, 1, 1, 1)
    return max(ZIPF_OFFSET - near[0][2] - _SLIP, 2.0) if near else 0.0


def _decode(odds: list[float]) -> list[bool]:
    """Return the likeliest choice of foreign stretches, by Viterbi's algorithm."""
    own, foreign, steps = 0.0, -_TO_BEGIN, []
    for index, gain in enumerate(odds):
        change = _TO_CHANGE if index else _TO_BEGIN
        steps.append((foreign - change > own, foreign > own - change))
        own, foreign = max(own, foreign - change), max(foreign, own - change) + gain
    is_foreign, chosen = foreign > own + (len(odds) > 1), []
    for step in reversed(steps):
        chosen.append(is_foreign)
        is_foreign = step[is_foreign]
    return chosen[::-1]


def _joined(stretches: list[range]) -> list[range]:
    """Join those that have only the two tokens of a sentence boundary between them."""
    joined: list[range] = []
    for stretch in stretches:
        if joined and stretch.start - joined[-1].stop in (0, 2):
            joined[-1] = range(joined[-1].start, stretch.stop)
        else:
            joined.append(stretch)
    return joined
