"""language.json: what a pack states about its language, as against what it has counted."""

import re
from typing import Any

from ..text.spelling import without_repeats


class Language:
    def __init__(self, facts: dict[str, Any]) -> None:
        self.facts = facts
        self.letters: str = facts["letters"]
        self.vowels: str = facts["vowels"]
        self.keyboard = _neighbouring_keys(facts.get("keyboard", []))
        self.suggests_compounds: bool = facts.get("suggests_compounds", False)
        self.opening_marks: dict[str, str] = facts.get("opening_marks", {})
        self.abbreviations: dict[str, str] = facts.get("abbreviations", {})
        self.slang: dict[str, str] = facts.get("slang", {})
        self.informal_rules: list[list[str]] = facts.get("informal_rules", [])
        self.laughter = [(re.compile(pattern), word) for pattern, word in facts.get("laughter", [])]
        self.word_classes: dict[str, list[str]] = facts.get("word_classes", {})
        self.governors = frozenset(facts.get("governors", ()))
        self.euphony = {word: (re.compile(before), form) for word, before, form in facts.get("euphony", [])}
        self.contractions: dict[str, str] = facts.get("contractions", {})
        self._variants = [(re.compile(pattern), other) for pattern, other in facts.get("variants", [])]
        self._has_variant = re.compile(
            "|".join(pattern.pattern for pattern, _ in self._variants) or "(?!)"
        ).search
        self._sounds = [(re.compile(pattern), sound) for pattern, sound in facts.get("sounds", [])]
        self._offensive = re.compile("|".join(facts.get("offensive", [])) or "(?!)")
        self._without_vowels = str.maketrans("", "", self.vowels + "'")

    def pronounced(self, word: str) -> str:
        """Return a rough pronunciation: words that sound the same mostly get the same string."""
        for pattern, sound in self._sounds:
            word = pattern.sub(sound, word)
        return without_repeats(word.replace("'", ""))

    def sound_key(self, pronounced: str) -> str:
        """Return the consonants of a pronunciation, after a mark if it begins with a vowel."""
        opening = "*" if pronounced[:1] in self.vowels else ""
        return opening + without_repeats(pronounced.translate(self._without_vowels))

    def is_offensive(self, word: str) -> bool:
        return bool(self._offensive.fullmatch(word.removesuffix("'s")))

    def are_variants(self, first: str, second: str) -> bool:
        """Tell whether two listed words are accepted spellings of one word, as colour and color."""
        return first[0] == second[0] and any(
            pattern.sub(replacement, one) == other
            for one, other in ((first, second), (second, first))
            if len(one) > 3 and self._has_variant(one)
            for pattern, replacement in self._variants
        )


def _neighbouring_keys(rows: list[str]) -> set[str]:
    """Return each pair of touching keys as a two-letter string. A row lies half a key right of the last."""
    places = {
        key: (row, column + row / 2) for row, keys in enumerate(rows) for column, key in enumerate(keys)
    }
    return {
        first + second
        for first, (row, column) in places.items()
        for second, (other_row, other_column) in places.items()
        if first != second and abs(row - other_row) <= 1 and abs(column - other_column) <= 1
    }
