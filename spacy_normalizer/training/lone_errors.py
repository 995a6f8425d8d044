"""Put one error into right text, as a careful writer makes it."""

import random
import re
from collections.abc import Callable

from .._kernel import FORM, LOWER, Word, distance
from ..evaluation.examples import Example
from ..packs.pack import Pack
from ..text.casing import cased_like
from ..text.spelling import key_of
from ..text.words import Vocabulary
from .noise import WORD, Noise

_TRIES = 12
_GLARING_OVERLOOKED = 0.3


class LoneErrors:
    def __init__(self, pack: Pack, noise: Noise, rng: random.Random) -> None:
        self._noise, self._rng, self._words = noise, rng, Vocabulary(pack)
        self._rivals: dict[str, list[str]] = {}
        for typed, meanings in pack.rivals.items():
            for meant in meanings:
                self._rivals.setdefault(meant, []).append(typed)
        # For each kind: how prone a word is to it, and what is typed for the word and those after it.
        self._kinds: dict[str, tuple[Callable[[Word], float], Callable[[list[str]], tuple[int, str]]]] = {
            "slip": (_by_length, lambda keys: (1, self._non_word(noise.slip, keys[0]))),
            "misspelling": (_by_length, lambda keys: (1, self._non_word(noise.misspell, keys[0]))),
            "neighbour": (_by_rarity, lambda keys: (1, noise.real_word_slip(keys[0]))),
            "homophone": (_by_rarity, self._homophone),
            "doubled": (lambda word: max(0.02, word.zipf - 5.5), lambda keys: (1, f"{keys[0]} {keys[0]}")),
            "run_together": (lambda word: 1.0, self._run_together),
            "apart": (_by_length, lambda keys: (1, noise.parts(keys[0]) or keys[0])),
        }

    def example(self, gold: str, kind: str) -> Example | None:
        """Return the text with one error, or None if no word takes one of this kind."""
        rng, matches = self._rng, list(WORD.finditer(gold))
        proneness, spoil = self._kinds[kind]
        chances = [
            proneness(self._words[match[0]]) * self._noise.name_discount(match[0]) for match in matches
        ]
        for first in rng.choices(range(len(matches)), chances, k=_TRIES) if matches else ():
            run = _spaced_run(gold, matches[first : first + 4])
            keys = [key_of(match[0]) for match in run]
            count, typed = spoil(keys)
            if typed != " ".join(keys[:count]):
                start, end = run[0].start(), run[count - 1].end()
                return Example(gold[:start] + cased_like(run[0][0], typed) + gold[end:], gold)
        return None

    def _non_word(self, spoil: Callable[[str], str], key: str) -> str:
        typed = spoil(key)
        if not typed.replace("'", "").isalpha() or self._words[typed].level >= FORM:
            return key
        return key if is_glaring(typed, key) and self._rng.random() > _GLARING_OVERLOOKED else typed

    def _homophone(self, keys: list[str]) -> tuple[int, str]:
        for count in 2, 1:
            if len(keys) >= count and (rivals := self._rivals.get(" ".join(keys[:count]))):
                chances = [10 ** (self._words[rival.split()[0]].zipf / 3) for rival in rivals]
                return count, self._rng.choices(rivals, chances)[0]
        return 1, keys[0]

    def _run_together(self, keys: list[str]) -> tuple[int, str]:
        count = min(len(keys), self._rng.choice((2, 2, 3, 3, 4)))
        is_stock = count == 2 or all(self._words[key].zipf > 4.3 for key in keys[:count])
        return count, ("" if is_stock else " ").join(keys[:count])


def is_glaring(typed: str, meant: str) -> bool:
    """A careful writer mostly sees a wrong first letter, or two wrong letters."""
    return typed[0] != meant[0] or distance(typed, meant, 2) > 1


def _by_length(word: Word) -> float:
    """Headings and first words are read least carefully."""
    return float(min(len(word.key), 10) ** 1.5) * (1 if word.shape == LOWER else 2.5)


def _by_rarity(word: Word) -> float:
    """The commonest words are mistyped less often for each use."""
    return float(10 ** (-0.4 * max(word.zipf, 5)))


def _spaced_run(text: str, matches: list[re.Match[str]]) -> list[re.Match[str]]:
    """Return the first of the words, and those that follow with only a space between."""
    run = matches[:1]
    for match in matches[1:]:
        if text[run[-1].end() : match.start()] != " " or not match[0].islower():
            break
        run.append(match)
    return run
