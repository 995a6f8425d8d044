"""Rank several packs by how likely a text's words are in each."""

import re
from collections.abc import Iterable, Sequence

from .._kernel import ATTESTED, WORD
from ..packs.pack import Pack
from ..text.spelling import key_of
from ..text.words import Vocabulary
from .other_languages import zipf_as_slip

# A word that stands by itself, and so is no part of an address, a path or a name in code.
_WORD = re.compile(
    r"""(?<![^\s(\["'“‘«¿¡*,—])[^\W\d_](?:[^\W\d_]|[\u0300-\u036f]|['’](?=\w))*"""
    r"(?![\w\u0300-\u036f@/]|['’.:]\w|:/)"
)
_ENOUGH_WORDS = 400  # of a longer text, only so many are looked at, evenly spread
_MOST_ODDS = 4.0  # log10, that one word can give
_NAME_WEIGHT = 0.3
_MOST_CACHED = 50_000


class LanguageChooser:
    """It serves one thread at a time."""

    def __init__(self, packs: Sequence[Pack], own_words: Iterable[str] = ()) -> None:
        self._packs, self._own_words = packs, tuple(own_words)
        self._forget()

    def ranked(self, text: str) -> list[int]:
        """Return the packs' indices, the likeliest first. A tie goes to the earlier pack."""
        if len(self._odds) > _MOST_CACHED:
            self._forget()
        words, totals = _WORD.findall(text), [0.0] * len(self._packs)
        for position, word in enumerate(words[:: 1 + len(words) // _ENOUGH_WORDS]):
            weight = _NAME_WEIGHT if position and word.istitle() else 1.0
            for index, odds in enumerate(self._odds_of(word.lower())):
                totals[index] += weight * odds
        return sorted(range(len(totals)), key=lambda index: -totals[index])

    def _odds_of(self, word: str) -> list[float]:
        """Return the word's log10 odds in each pack, against the pack in which it is commonest."""
        if word not in self._odds:
            zipfs = [_zipf(vocabulary, key_of(word)) for vocabulary in self._vocabularies]
            self._odds[word] = [max(zipf - max(zipfs), -_MOST_ODDS) for zipf in zipfs]
        return self._odds[word]

    def _forget(self) -> None:
        self._vocabularies = [Vocabulary(pack, self._own_words) for pack in self._packs]
        self._odds: dict[str, list[float]] = {}


def _zipf(vocabulary: Vocabulary, key: str) -> float:
    """An unknown word is judged by its letters, and as a slip in a known one."""
    word = vocabulary[key]
    if word.kind != WORD:  # it has a letter that the pack lacks
        return -_MOST_ODDS
    return (
        word.zipf
        if word.level >= ATTESTED
        else max(word.zipf, zipf_as_slip(vocabulary.pack, key) or word.zipf)
    )
