"""Put into correct text the coinages of technical writing, which look much like misreadings."""

import random
import string
from collections.abc import Sequence

from .._kernel import LISTED_WORDS, ZIPF_OFFSET
from ..packs.pack import Pack
from .noise import WORD

_SHARE_OF_TEXTS = 0.15
_COMMON_ZIPF, _FUNCTION_ZIPF = 4.0, 5.6


class Jargon:
    def __init__(self, pack: Pack, rng: random.Random, rates: Sequence[float]) -> None:
        self._rng, self._rates, self._listing = rng, rates, pack.lexicon.listing
        self._words = [
            word
            for word, cost in pack.lexicon.automaton.words(LISTED_WORDS)
            if _COMMON_ZIPF < ZIPF_OFFSET - cost < _FUNCTION_ZIPF and 2 < len(word) < 9 and word.isalpha()
        ]

    def put_into(self, text: str) -> str:
        rng = self._rng
        if not self._words or rng.random() > _SHARE_OF_TEXTS:
            return text
        rate = rng.choice(self._rates)
        return WORD.sub(lambda match: self._coined(match[0]) if rng.random() < rate else match[0], text)

    def _coined(self, word: str) -> str:
        """Mostly another word takes its place, or the context would show that this one was meant."""
        rng, listing = self._rng, self._listing(word.lower())
        if not listing or listing.zipf > _FUNCTION_ZIPF or not word.isalpha():
            return word
        base, other = word if rng.random() < 0.3 else rng.choice(self._words), rng.choice(self._words)
        letters = "".join(rng.choices(string.ascii_lowercase, k=rng.choice((1, 1, 2, 3))))
        short = base[: rng.randint(2, 4)]
        return rng.choice(
            (
                letters + base,
                letters.upper() + base.capitalize(),
                base + other,
                base.capitalize() + other.capitalize(),
                (letters + base).upper(),
                short + other[:3],
                short + rng.choice(string.digits),
                base + rng.choice(string.digits),
                f"{letters}/{base}",
                f"{short}_{base}",
                f"{base}:{rng.randrange(10)}",
                f"*{word}*",
                f"{base} {letters.upper()}",
                short[0] + "".join(rng.choices(string.ascii_lowercase, k=rng.choice((2, 3, 4)))),
            )
        )
