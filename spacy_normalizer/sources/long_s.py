"""The long s of old print, which a scanner reads as f. A document that has some has it throughout."""

import re
from collections.abc import Iterator
from itertools import product
from math import log10

from .._kernel import FORM, WORD, Origin, Suspects
from .source import OfWords, PassageSource, Placed

_ORIGIN = Origin("long_s", bonus=1.0)
_INNER_F, _INNER_S = re.compile(r"f(?=[\w'])"), re.compile(r"s\w")  # a word never ends in a long s
_MOST_LETTERS = 5
_SURE_ZIPF = 3.0
_LEAST_SHARE = 0.08  # of the words with an inner s; below it, the f is an ordinary misreading


class LongS(PassageSource):
    origins = (_ORIGIN,)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage = suspects.passage
        unknown = [
            word for token in suspects.places if "f" in (word := passage[token]).key and word.level < FORM
        ]
        sure = {
            word.key for word in unknown if any(zipf > _SURE_ZIPF for _, zipf in self._readings(word.surface))
        }
        if not sure:
            return
        with_round_s = len({word.key for word in passage.words if _INNER_S.search(word.surface)})
        for token, word in enumerate(passage.words):
            others = len(sure) - (word.key in sure)
            share = others / (others + with_round_s + 1)
            if share > _LEAST_SHARE and word.kind == WORD and (readings := self._readings(word.surface)):
                cost = 0.25 + round(-4 * log10(share)) / 4
                yield token, token, token, [(key, _ORIGIN, cost) for key, _ in readings]

    def _readings(self, surface: str) -> list[tuple[str, float]]:
        """Return the listed words that it may stand for, with their frequencies."""
        first, *rest = (part.lower() for part in _INNER_F.split(surface))
        if not 0 < len(rest) <= _MOST_LETTERS:
            return []
        choices = list(product("fs", repeat=len(rest)))[1:]
        keys = (first + "".join(map(str.__add__, letters, rest)) for letters in choices)
        return [(key, listing.zipf) for key in keys if (listing := self.pack.lexicon.listing(key))]
