"""tags.bin.gz: the tag trigram model, each listed word's tags, and a guesser for the other words."""

from collections.abc import Container
from pathlib import Path

import numpy

from .._kernel import LONGEST_SUFFIX, KeyMap, TagLattice
from .arrays import Arrays, read_arrays

NO_STEP = 128
_DEAREST_TRANSITION = 165
_DEAREST_READING = 30  # about one use in sixteen


class Tags:
    def __init__(self, path: Path, lexicon_size: int) -> None:
        header, arrays = read_arrays(path)
        self.names: list[str] = header["names"]
        self.lattice = make_lattice(arrays)
        self._readings = arrays["readings"]
        self._usual_tags: dict[int, list[dict[str, str]]] = {}
        self._guesses: dict[str, int] = header["guesses"]
        self._fixed: dict[str, int] = header["fixed"]
        self.listed = arrays["listed"].data  # each listed word's reading
        self.likeliest: list[int] = arrays["readings"][:, 0, 0].tolist()
        used = [int(arrays["listed"].max(initial=0)), self._guesses[""], self._guesses["^"]]
        used += [*self._guesses.values(), *self._fixed.values()]
        if len(self.listed) != lexicon_size or len(self.names) != len(arrays["priors"]):
            raise ValueError("the tags do not match the lexicon")
        if not all(isinstance(row, int) and 0 <= row < len(self.likeliest) for row in used):
            raise ValueError("a word has tags that do not exist")
        self.guessed = KeyMap(self._guesses)
        self.features = [
            dict(part.split("=") for part in f"Pos={name}".split("|") if "=" in part) for name in self.names
        ]

    def possible(self, number: int) -> list[dict[str, str]]:
        """Return the features of each tag that a listed word has with some frequency."""
        return self._usual(self.listed[number]) if number >= 0 else []

    def by_ending(self, key: str) -> list[dict[str, str]]:
        return self._usual(self.guess(key, capital=False))

    def _usual(self, reading: int) -> list[dict[str, str]]:
        if reading not in self._usual_tags:
            tags = [tag for tag, cost in self._readings[reading].tolist() if cost <= _DEAREST_READING]
            self._usual_tags[reading] = [self.features[tag] for tag in tags]
        return self._usual_tags[reading]

    def of_token(self, token: str, fallback: str) -> int:
        """Return the reading of a mark, a number or a sentence boundary."""
        return self._fixed.get(token, self._fixed.get(fallback, self._guesses["^"]))

    def guess(self, key: str, capital: bool) -> int:
        return self._guesses[known_suffix(key, capital, self._guesses)]


def make_lattice(arrays: Arrays) -> TagLattice:
    transitions = arrays["trigram_steps"] + (arrays["bigrams"].astype(numpy.int16) - NO_STEP)
    return TagLattice(
        transitions.clip(0, _DEAREST_TRANSITION).astype(numpy.uint8), arrays["priors"], arrays["readings"]
    )


def known_suffix(key: str, capital: bool, known: Container[str]) -> str:
    mark = "^" if capital else ""
    for length in range(min(LONGEST_SUFFIX, len(key)), 0, -1):
        if mark + key[-length:] in known:
            return mark + key[-length:]
    return mark
