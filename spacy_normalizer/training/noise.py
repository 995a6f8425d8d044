"""Put errors into clean text, in the manner of one writer or scanner at a time."""

import random
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from .._kernel import COMPOUND, FORM, LISTED_WORDS, ZIPF_OFFSET, unaccented
from ..evaluation.examples import Example
from ..packs.error_model import GAP
from ..packs.pack import Pack
from ..sources.sounds import sound_alikes
from ..text.casing import cased_like
from ..text.spelling import key_of
from ..text.words import Vocabulary

WORD = re.compile(r"(?<![\w'’])[^\W\d_]+(?:['’][^\W\d_]+)?(?![\w'’])")
_SENTENCE_BREAK = re.compile(r"(?<=[a-zà-ÿ]{3}[.!?]) (?=[A-ZÀ-Þ¿¡])")
# For each style, the shares of words in error among which a passage draws one.
_RATES = {
    "slips": (0.02, 0.1, 0.1),
    "misspellings": (0.02, 0.06, 0.12, 0.2),
    "informal": (0.1, 0.25, 0.4),
    "misreadings": (0.03, 0.06, 0.15),
    "unaccented": (0.0, 0.0, 0.02),
}
# Names are misspelt too, but a strange name is far more often right.
_NAME_PRONENESS = 0.2
_LONGEST_PASSAGE = 1500
_JOINED = "\0"  # stands for the space after a word until it is removed


def passages(lines: Iterable[str], rng: random.Random) -> Iterator[str]:
    """Cut paragraphs into runs of one to six sentences."""
    for line in lines:
        sentences = _SENTENCE_BREAK.split(line)
        while sentences:
            count = rng.choice((1, 1, 1, 2, 3, 6))
            text = " ".join(sentences[:count])
            yield text if len(text) < _LONGEST_PASSAGE else text[:_LONGEST_PASSAGE].rpartition(" ")[0]
            sentences = sentences[count:]


class Noise:
    def __init__(self, pack: Pack, learned: Mapping[str, Any], rng: random.Random) -> None:
        self._pack, self._language, self._rng = pack, pack.language, rng
        self._words = Vocabulary(pack)
        self._rules: dict[str, list[tuple[str, str, str, float]]] = defaultdict(list)
        for left, typed, right, meant, cost in learned["rules"]:
            self._rules[left + meant + right].append((left, typed, right, 10**-cost))
        self._seen_as: dict[str, dict[str, int]] = defaultdict(dict)
        for typed, meanings in learned["pairs"].items():
            for meant, count in meanings.items():
                if typed and " " not in typed:
                    self._seen_as[meant][typed] = count
        self._short_for: dict[str, list[str]] = defaultdict(list)
        for short, full in (self._language.slang | self._language.abbreviations).items():
            self._short_for[full.lower()].append(short)
        self._ruled = cache(self._ruled_variants)
        self._spoilers: dict[str, Callable[[str], str]] = {
            "slips": self.slip,
            "unaccented": self.slip,
            "misspellings": self.misspell,
            "informal": self._chat,
            "misreadings": self._misread,
        }

    def example(self, gold: str, style: str) -> Example:
        rng, rate = self._rng, self._rng.choice(_RATES[style])
        if rng.random() < 0.01:
            gold = gold.upper()
        elif style in ("informal", "misspellings") and rng.random() < (0.5 if style == "informal" else 0.08):
            gold = gold.lower()
        unaccents = 1.0 if style == "unaccented" else 0.0
        if style in ("informal", "misspellings") and rng.random() < 0.1:
            unaccents = 0.8
        # Many who leave out accents have a key for a letter such as ñ.
        stays = (
            "" if rng.random() < 0.4 else "".join(set(self._language.letters) - set(self._language.vowels))
        )

        def spoil(match: re.Match[str]) -> str:
            key = typed = key_of(match[0])
            if rng.random() < rate * self._proneness(match[0], key, style):
                typed = self._spoilers[style](key)
            if not typed.isascii() and rng.random() < unaccents:
                typed = "".join(letter if letter in stays else unaccented(letter) for letter in typed)
            return match[0] if typed == key else cased_like(match[0], typed)

        text = WORD.sub(spoil, self._abbreviate(gold, rate) if style == "informal" else gold)
        text = text.replace(_JOINED + " ", "").replace(_JOINED, "")
        return Example(text, gold)

    def plainness(self, text: str) -> float:
        """Return the mean frequency of the words. Poor spellers write with common ones."""
        zipfs = [min(self._words[word].zipf, 5) - (word != word.lower()) for word in WORD.findall(text)]
        return sum(zipfs) / (len(zipfs) + 0.3)

    def name_discount(self, surface: str) -> float:
        word = self._words[surface]
        is_name = word.key != surface and (word.capital_share > 0.8 or word.number < 0)
        return _NAME_PRONENESS if is_name or word.level < COMPOUND else 1.0

    def real_word_slip(self, key: str) -> str:
        """Return another word that a likely slip makes of this one, or else the word itself."""
        variants = self._real_variants(key)
        if sum(variants.values()) * 40 > self._rng.random():
            return self._draw(variants)
        typed = self.slip(key)
        return typed if typed.isalpha() and self._words[typed].level >= FORM else key

    def _proneness(self, surface: str, key: str, style: str) -> float:
        zipf = self._words[key].zipf
        if style != "misreadings" and (discount := self.name_discount(surface)) < 1:
            return discount
        if style == "misspellings":
            seen = 2.0 if zipf < 5.5 else 0.25
            return (
                (0.15 if len(key) < 4 else 0.7)
                + seen * (key in self._seen_as)
                + 1.5 * ("'" in key and zipf > 4.5)
            )
        return 1.0

    def slip(self, key: str) -> str:
        rng, at = self._rng, self._rng.randrange(len(key))
        letter = rng.choice(self._language.letters)
        if rng.random() < 0.2:
            letter = rng.choice(
                [keys[1] for keys in sorted(self._language.keyboard) if keys[0] == key[at]] or [letter]
            )
        slips = (
            key[:at] + key[at + 1 :] or key,
            key[:at] + letter + key[at + 1 :],
            key[: (gap := rng.randrange(len(key) + 1))] + letter + key[gap:],
            key[:at] + key[at + 1 : at + 2] + key[at] + key[at + 2 :],
            key[:at] + key[at] + key[at:],
            key + _JOINED,
            f"{key[:at]} {key[at:]}" if at else key,
        )
        return rng.choices(slips, (28, 28, 28, 9, 2, 3, 2))[0]

    def misspell(self, key: str) -> str:
        rng, chance = self._rng, self._rng.random()
        if "'" in key and chance < 0.6:
            return key.replace("'", "")
        if key in self._seen_as and chance < 0.6:
            return self._draw(self._seen_as[key])
        chance = rng.random()
        if chance < 0.2 and (homophones := self._homophones(key)):
            return self._draw(homophones)
        if chance < 0.4 and (real := self._real_variants(key)):
            return self._draw(real)
        if chance > 0.85 and (parts := self.parts(key)):
            return parts
        if chance > 0.98:
            return key + _JOINED
        return self._by_rules(key, rng.choices((1, 2, 3), (72, 23, 5))[0] if len(key) > 4 else 1)

    def _misread(self, key: str) -> str:
        rng, chance = self._rng, self._rng.random()
        if chance < 0.07:
            key = self._by_rules(key, rng.choice((0, 0, 1)) if len(key) > 4 else 0).replace(GAP, "") or key
            at = rng.randrange(len(key))
            return f"{key[:at]} {key[at:]}" if at else key + _JOINED
        if chance < 0.12:
            at = rng.randrange(len(key))
            return key[:at] + rng.choice(self._language.letters + "&$%<>}'!;,.10«»^") + key[at + 1 :]
        edits = rng.choices((1, 2, 3, 4), (68, 22, 7, 3))[0] if len(key) > 4 else 1
        return self._by_rules(key, edits).replace(GAP, " ").strip() or key

    def _chat(self, key: str) -> str:
        rng, chance = self._rng, self._rng.random()
        if key in self._seen_as and chance < 0.3:
            return self._draw(self._seen_as[key])
        if chance > 0.75:
            at = len(key) - 1 if rng.random() < 0.6 else rng.randrange(len(key))
            return key[:at] + key[at] * rng.choice((1, 1, 2, 3, 5)) + key[at:]
        if chance > 0.71 and len(key) > 7:
            return key[: rng.randint(3, len(key) - 4)]
        if chance > 0.69:
            return key + _JOINED
        if chance > 0.6 and len(key) > 3:
            return key[0] + "".join(
                c for c in key[1:] if c not in self._language.vowels or rng.random() < 0.2
            )
        typed = f" {key} "
        rules = [
            rule for rule in self._language.informal_rules if rule[0] + rule[3] + rule[2] in typed and rule[3]
        ]
        for left, short, right, meant in rng.sample(rules, min(len(rules), rng.choice((1, 1, 2)))):
            typed = typed.replace(left + meant + right, left + short + right, 1)
        if typed.strip() != key and chance <= 0.6:
            return typed.strip()
        return unaccented(key) if not key.isascii() else self.slip(key) if rng.random() < 0.3 else key

    def _abbreviate(self, text: str, rate: float) -> str:
        for full, shorts in self._short_for.items():
            if full in text and self._rng.random() < rate * (1.5 if " " in full else 0.5):
                text = re.sub(rf"\b{re.escape(full)}\b(?!['’])", self._rng.choice(shorts), text)
        return text

    def _by_rules(self, key: str, edits: int) -> str:
        for _ in range(edits):
            key = self._draw(self._ruled(key)) if self._ruled(key) else key
        return key

    def _ruled_variants(self, key: str) -> dict[str, float]:
        padded, variants = f" {key} ", dict[str, float]()
        for start in range(len(padded)):
            for end in range(start, min(start + 6, len(padded)) + 1):
                for left, typed, right, chance in self._rules.get(padded[start:end], ()):
                    variant = (padded[:start] + left + typed + right + padded[end:]).strip()
                    if variant and " " not in variant:
                        variants[variant] = max(chance, variants.get(variant, 0))
        return variants

    def _real_variants(self, key: str) -> dict[str, float]:
        """Return the likely misspellings that are words, which get past a writer's own spelling checker."""
        find = self._pack.lexicon.listing
        return {
            typed: chance
            for typed, chance in self._ruled(key).items()
            if chance > 5e-4 and (found := find(typed)) and found.flags
        }

    def _homophones(self, key: str) -> dict[str, float]:
        sound = self._language.pronounced(key)
        alike = [
            word
            for word in sound_alikes(self._pack, key)
            if word != key and self._language.pronounced(word) == sound
        ]
        return {word: 10 ** (self._words[word].zipf / 2) for word in alike if self._words[word].zipf > 3.5}

    def parts(self, key: str) -> str | None:
        """Return the word written as the two words of which it seems to be made."""
        for cut, *costs in self._pack.lexicon.automaton.cuts(LISTED_WORDS, key):
            shortest = min(cut, len(key) - cut)
            is_compound = self._language.suggests_compounds and shortest > 3
            if shortest > 1 and ZIPF_OFFSET - max(costs) > (2.7 if is_compound else 4.2):
                return f"{key[:cut]} {key[cut:]}"
        return None

    def _draw(self, chances: Mapping[str, float]) -> str:
        return self._rng.choices(list(chances), list(chances.values()))[0]
