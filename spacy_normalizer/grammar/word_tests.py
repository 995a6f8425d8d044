"""Tests of one word, as the slots of a pattern write them. docs/grammar.md has the notation."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import NamedTuple

from .._kernel import BOUNDARY, FORM, LOWER, TITLE, WORD, Word
from ..packs.pack import Pack
from ..text.inflection import other_keys

_BY_SHAPE: dict[str, Callable[[Word], bool]] = {
    "@any": lambda word: word.kind != BOUNDARY,
    "@word": lambda word: word.kind == WORD,
    "@lower": lambda word: word.kind == WORD and word.shape == LOWER,
    "@title": lambda word: word.kind == WORD and word.shape == TITLE,
}


class WordTest(NamedTuple):
    holds: Callable[[Word], bool]
    keys: frozenset[str] | None = None  # if it holds for no other words


class WordTests:
    def __init__(self, classes: Mapping[str, str], pack: Pack) -> None:
        assert pack.tags
        self._classes, self._pack, self._tags = classes, pack, pack.tags
        self.parse = cache(self._parse)

    def _parse(self, text: str) -> WordTest:
        if text.startswith("re:"):
            matches = re.compile(text[3:]).fullmatch
            return WordTest(lambda word: bool(matches(word.key)))
        if len(parts := text.replace("|", " ").split()) > 1:
            keys = frozenset(filter(_is_literal, parts))
            return _any_of(keys, [self.parse(part) for part in parts if part not in keys])
        if _is_literal(text):
            return _any_of(frozenset([text]), [])
        if "&" in text:
            return _both(*map(self.parse, text.split("&", 1)))
        if text.startswith("!"):
            holds = self.parse(text[1:]).holds
            return WordTest(lambda word: not holds(word))
        if text.startswith("$"):
            return self.parse(self._classes[text[1:]])
        if text.startswith("kin:"):
            return WordTest(self._by_forms(text[4:]))
        if text == "@lemma":
            heads_of = self._pack.morphology.heads_of
            return WordTest(lambda word: word.number in heads_of(word.number))
        return WordTest(_BY_SHAPE[text] if text.startswith("@") else self._by_tags(*text.split(":")))

    def _by_forms(self, ending: str) -> Callable[[Word], bool]:
        known: dict[int, bool] = {}  # by number, so the lexicon bounds it

        def holds(word: Word) -> bool:
            if word.number >= 0 and word.level >= FORM and word.number not in known:
                known[word.number] = any(form.endswith(ending) for form in other_keys(self._pack, word))
            return word.level >= FORM and known.get(word.number, False)

        return holds

    def _by_tags(self, how: str, features: str) -> Callable[[Word], bool]:
        kinds, *others = features.split(",")
        wanted = dict(other.split("=") for other in others).items()

        def fits(tag: dict[str, str]) -> bool:
            return (not kinds or tag["Pos"] in kinds.split("/")) and wanted <= tag.items()

        if how == "is":  # an unlisted word's tag is only a guess, which is good enough for a name
            tags = {number for number, tag in enumerate(self._tags.features) if fits(tag)}
            return lambda word: word.tag in tags and not word.is_non_word
        some_or_all, possible = {"can": any, "only": all}[how], self._tags.possible
        return lambda word: word.number >= 0 and some_or_all(map(fits, possible(word.number)))


def _is_literal(text: str) -> bool:
    return len(text) == 1 or text[0] not in "!$@" and ":" not in text and "&" not in text


def _any_of(keys: frozenset[str], tests: list[WordTest]) -> WordTest:
    if not tests:
        return WordTest(lambda word: word.key in keys, keys)
    checks, listed = [test.holds for test in tests], [test.keys for test in tests if test.keys is not None]

    def holds(word: Word) -> bool:
        return word.key in keys or any(check(word) for check in checks)

    return WordTest(holds, keys.union(*listed) if len(listed) == len(tests) else None)


def _both(first: WordTest, second: WordTest) -> WordTest:
    return WordTest(lambda word: first.holds(word) and second.holds(word), first.keys or second.keys)
