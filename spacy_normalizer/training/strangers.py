"""Put unfamiliar names and terms into clean text. Real text has far more of them than held-out text has."""

import random
import re
from functools import cache

from ..packs.lexicon import LISTED, ZIPF_OFFSET, Lexicon
from ..packs.pack import BUILT_IN, Pack
from ..text.spelling import unaccented
from .noise import WORD

_NAMES_REPLACED = 0.5
_NAMES_MADE_FOREIGN = 0.06
_RARE_WORDS_REPLACED = 0.025
_RARE_ZIPF = 3.6


class Strangers:
    def __init__(self, pack: Pack, rng: random.Random) -> None:
        self._lexicon, self._rng = pack.lexicon, rng
        self._names: list[str] = []
        self._foreign: list[str] = []
        for lang, (names, words) in _built_in_words().items():
            self._names += filter(pack.lexicon.alphabet.issuperset, names)
            self._foreign += filter(pack.lexicon.alphabet.issuperset, words if lang != pack.lang else ())

    def put_into(self, text: str) -> str:
        return WORD.sub(self._replace, text) if self._names else text

    def _replace(self, match: re.Match[str]) -> str:
        word, chance = match[0], self._rng.random()
        if chance > _NAMES_REPLACED or not word.isalpha() or len(word) < 3 or word.isupper():
            return word
        listing = self._lexicon.listing(word.lower())
        if word[0].isupper():
            is_name = listing is None or listing.capital_share > 0.9
            if is_name and self._foreign and chance < _NAMES_MADE_FOREIGN:
                return f"{unaccented(self._rng.choice(self._foreign)).capitalize()} {word}"
            return self._name().capitalize() if is_name else word
        return (
            self._name() if chance < _RARE_WORDS_REPLACED and listing and listing.zipf < _RARE_ZIPF else word
        )

    def _name(self) -> str:
        """Return a name, or the start of one and the end of another; short ones most resemble words."""
        first, second = sorted(self._rng.choices(self._names, k=2), key=len)
        return (
            first
            if self._rng.random() < 0.7
            else first[: self._rng.randint(1, 3)] + second[-self._rng.randint(1, 4) :]
        )


@cache
def _built_in_words() -> dict[str, tuple[list[str], list[str]]]:
    """Return the names and the common words of the built-in languages in which names do not inflect."""
    found: dict[str, tuple[list[str], list[str]]] = {}
    for path in sorted(BUILT_IN.glob("e[ns]/lexicon.bin")):
        lexicon, (names, words) = Lexicon(path), found.setdefault(path.parent.name, ([], []))
        for (word, cost), (_, _, capitals, uppers) in zip(
            lexicon.automaton.words(LISTED), lexicon.attributes.tolist(), strict=True
        ):
            if word.isalpha() and capitals > 240 and uppers < 50:
                names.append(word)
            elif word.isalpha() and ZIPF_OFFSET - cost >= 4:
                words.append(word)
    return found
