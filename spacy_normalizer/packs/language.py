"""language.json: what a pack states about its language, as against what it has counted."""

import re
from typing import Any

from .._kernel import KeySet, shorten_runs, unaccented

_STEM = 5  # a shorter word after a prefix is as likely chance
_MAY_CROSS_LINES = re.compile(r"\[\^|\\[^1-9w]|\(\?[a-zA-Z]|[\0-\n]")  # of a pattern: it may match a line end


class Language:
    def __init__(self, facts: dict[str, Any]) -> None:
        self.facts = facts
        self.letters: str = facts["letters"]
        self.vowels: str = facts["vowels"]
        self.keyboard = _neighbouring_keys(facts.get("keyboard", []))
        self.suggests_compounds: bool = facts.get("suggests_compounds", False)
        # Whether a word is doubled to strengthen it. Older packs with free variants were fitted as if so.
        self.reduplicates: bool = facts.get("reduplicates", "free_variants" in facts)
        self.opening_marks: dict[str, str] = facts.get("opening_marks", {})
        self.abbreviations: dict[str, str] = facts.get("abbreviations", {})
        self.slang: dict[str, str] = facts.get("slang", {})
        self.informal_rules: list[list[str]] = facts.get("informal_rules", [])
        digits = [typed for _, typed, _, _ in self.informal_rules if typed.isdigit()]
        self.spoken_digits: set[str] = set(facts.get("spoken_digits", digits))  # each may be a word by itself
        self.laughter = [(re.compile(pattern), word) for pattern, word in facts.get("laughter", [])]
        self.word_classes: dict[str, list[str]] = facts.get("word_classes", {})
        classes = self.word_classes.values()
        self.classmates = {
            word: [other for words in classes if word in words for other in words]
            for members in classes
            for word in members
        }
        self.optional_words = frozenset(facts.get("optional_words", ()))
        # The person and number of pronouns and quantities as subjects; nothing for those that take either.
        self.subject_words: dict[str, dict[str, str]] = _by_word(facts.get("subject_words", []))
        # The speaker's verb ending and that of its infinitive, where an accent would make another word of it.
        self.first_person_endings: list[list[str]] = facts.get("first_person_endings", [])
        self.before_first_person = frozenset(facts.get("before_first_person", ()))  # and after its subject
        self.first_person_possessives = frozenset(facts.get("first_person_possessives", ()))
        self.governors = frozenset(facts.get("governors", ()))
        self.euphony = {word: (re.compile(before), form) for word, before, form in facts.get("euphony", [])}
        self.euphonic = KeySet(self.euphony)
        self.loan_endings = frozenset(facts.get("loan_endings", ()))
        self._opposites = [tuple(pair) for pair in facts.get("opposite_prefixes", ())]
        self._opposite_starts = tuple(prefix for prefix, _ in self._opposites)
        self._variants = [(re.compile(pattern), other) for pattern, other in facts.get("variants", [])]
        self._free_variants = [
            (re.compile(pattern), other) for pattern, other in facts.get("free_variants", [])
        ]
        self._has_variant = re.compile(
            "|".join(pattern.pattern for pattern, _ in self._variants) or "(?!)"
        ).search
        self._sounds = [(re.compile(pattern), sound) for pattern, sound in facts.get("sounds", [])]
        self._sounds_by_line = (
            [(re.compile(pattern.pattern, re.MULTILINE), sound) for pattern, sound in self._sounds]
            if not any(_MAY_CROSS_LINES.search(pattern.pattern + sound) for pattern, sound in self._sounds)
            else None
        )
        self._offensive = re.compile(
            "|".join([*facts.get("offensive", []), *facts.get("slurs", [])]) or "(?!)"
        )
        self._slurs = re.compile("|".join(facts.get("slurs", facts.get("offensive", []))) or "(?!)")
        accented = "".join(vowel for vowel in self.vowels if unaccented(vowel) != vowel)
        self._accent = re.compile(f"[{accented}{accented.upper()}\u0300-\u036f]") if accented else None
        self._without_vowels = str.maketrans("", "", self.vowels + "'")

    def pronounced(self, word: str) -> str:
        """Return a rough pronunciation: words that sound the same mostly get the same string."""
        for pattern, sound in self._sounds:
            word = pattern.sub(sound, word)
        return shorten_runs(word.replace("'", ""), 1)

    def all_pronounced(self, words: list[str]) -> list[str]:
        """Do the same for many words, which is several times as quick on lines of one text."""
        if self._sounds_by_line is None or any("\n" in word for word in words):
            return list(map(self.pronounced, words))
        lines = "\n".join(words)
        for pattern, sound in self._sounds_by_line if words else ():
            lines = pattern.sub(sound, lines)
        return [shorten_runs(line, 1) for line in lines.replace("'", "").split("\n")] if words else []

    def sound_key(self, pronounced: str) -> str:
        """Return the consonants of a pronunciation, after a mark if it begins with a vowel."""
        opening = "*" if pronounced[:1] in self.vowels else ""
        return opening + shorten_runs(pronounced.translate(self._without_vowels), 1)

    def lacks_accents(self, text: str) -> bool:
        """Tell whether the language has accents and the text has none."""
        return self._accent is not None and not self._accent.search(text)

    def is_offensive(self, word: str) -> bool:
        return bool(self._offensive.fullmatch(word.removesuffix("'s")))

    def is_slur(self, word: str) -> bool:
        """Where a pack does not tell slurs from other obscenities, all of them count."""
        return bool(self._slurs.fullmatch(word.removesuffix("'s")))

    def are_opposites(self, first: str, second: str) -> bool:
        """Tell whether two words differ only in a prefix that reverses the meaning."""
        second = second.rpartition(" ")[2]  # to write the prefix apart is to drop it
        return first[-_STEM:] == second[-_STEM:] and any(
            one.startswith(prefix)
            and len(one) >= len(prefix) + _STEM
            and other == opposite + one[len(prefix) :]
            for one, other in ((first, second), (second, first))
            if one.startswith(self._opposite_starts)
            for prefix, opposite in self._opposites
        )

    def is_free_variant(self, typed: str, meant: str) -> bool:
        """Tell whether a rule of the language allows this other spelling, whatever the word lists have."""
        return typed != meant and typed in [
            pattern.sub(other, meant) for pattern, other in self._free_variants
        ]

    def may_have_free_variant(self, word: str) -> bool:
        return bool(self._free_variants) and any(pattern.search(word) for pattern, _ in self._free_variants)

    def may_have_variant(self, word: str) -> bool:
        return len(word) > 3 and bool(self._has_variant(word))

    def respellings(self, word: str) -> set[str]:
        """Return what one of the `variants` rules, or all of them, make of a word."""
        found, wholly = set(), word
        for pattern, replacement in self._variants if self.may_have_variant(word) else ():
            wholly = pattern.sub(replacement, wholly)
            found |= {pattern.sub(replacement, word), wholly}
        return found - {word}

    def are_variants(self, first: str, second: str) -> bool:
        """Tell whether two listed words are accepted spellings of one word, as colour and color."""
        if first[0] != second[0]:
            return False
        return second in self.respellings(first) or first in self.respellings(second)


def _by_word(groups: list[tuple[list[str], Any]]) -> dict[str, Any]:
    return {word: value for words, value in groups for word in words}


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
