"""A language's faulty constructions: patterns of words, each with what may be written in its place."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

from .._kernel import KeySet, Passage, Vocabulary, Word
from ..packs.pack import CONSTRUCTIONS, Pack
from .inflection import other_keys
from .patterns import Match, Pattern
from .word_tests import WordTests

_LINE = re.compile(r"(?P<pattern>.+) => (?P<templates>[^@]+?)(?: +@(?P<least_gain>-?[\d.]+))?")
_FIELD = re.compile(r"\{(\d)(?::(\w+))?\}")
_USUAL_GAIN = -1.0
_MOST_FORMS = 3
_COMMON = 1000  # uses in a billion words


class Construction(NamedTuple):
    pattern: Pattern
    templates: list[list[str]]
    least_gain: float  # by the models of context, in log10
    message: str


class Constructions:
    def __init__(self, pack: Pack, table: dict[str, Any]) -> None:
        self._pack, self._table = pack, table
        self._tests = WordTests(table["classes"], pack)
        self._by_key: dict[str, list[Construction]] = defaultdict(list)
        for kind in table["kinds"]:
            for line in kind["patterns"].splitlines():
                construction = self._parse(line, kind["message"])
                for key in construction.pattern.keys:
                    self._by_key[key].append(construction)
        self._keys = KeySet(self._by_key)

    def _parse(self, line: str, message: str) -> Construction:
        if not (parts := _LINE.fullmatch(line)):
            raise ValueError(f"the construction {line!r} is not a pattern, => and a replacement")
        pattern = Pattern(parts["pattern"], self._tests, self._frequency)
        templates = [template.split() for template in parts["templates"].split(" | ")]
        return Construction(pattern, templates, float(parts["least_gain"] or _USUAL_GAIN), message)

    def _frequency(self, key: str) -> float:
        listing = self._pack.lexicon.listing(key)
        return float(10**listing.zipf) if listing else 1.0 if key.isalpha() else 1e8

    def find(self, passage: Passage) -> Iterator[tuple[Construction, Match]]:
        words = passage.words
        for place in passage.places_of(self._keys):
            for construction in self._by_key[words[place].key]:
                if match := construction.pattern.match(words, place):
                    yield construction, match

    def replacements(self, passage: Passage, construction: Construction, match: Match) -> list[str]:
        marked = [passage.words[places.start : places.stop] for places in match.marked]
        texts = [
            " ".join(filter(None, parts))
            for template in construction.templates
            for parts in product(*[self._filled(passage, part, marked) for part in template])
        ]
        typed, is_offensive = (
            [word.key for words in marked for word in words],
            self._pack.language.is_offensive,
        )
        return [
            text
            for text in texts
            if text.lower().split() != typed and not any(map(is_offensive, text.split()))
        ]

    def _filled(self, passage: Passage, part: str, marked: list[list[Word]]) -> list[str]:
        """{1} is what the first marked slot took, and {1:NAME} its forms of that name."""
        if not (field := _FIELD.fullmatch(part)):
            return [part]
        words, name, vocabulary = marked[int(field[1]) - 1], field[2], passage.vocabulary
        if name:
            return self._forms(vocabulary, words[0], name)
        return [" ".join([vocabulary.usual_form(word.key) for word in words])]

    def _forms(self, vocabulary: Vocabulary, word: Word, name: str) -> list[str]:
        table = self._table
        if word.key in table["tables"].get(name, ()):
            return list(table["tables"][name][word.key].split("|"))
        if endings := table.get("derivations", {}).get(name):
            return [key for key in _with_endings(word.key, endings) if self._frequency(key) > _COMMON]
        forms = other_keys(self._pack, word)
        if endings := table.get("endings", {}).get(name):
            return [key for key in _with_endings(word.key, endings) if key in forms]
        if name in table["tables"]:
            return []
        holds = self._tests.parse(f"${name}").holds
        return [key for key in (word.key, *forms) if "'" not in key and holds(vocabulary[key])][:_MOST_FORMS]


def _with_endings(key: str, endings: dict[str, str]) -> list[str]:
    return [
        key.removesuffix(old) + new
        for old, news in endings.items()
        if key.endswith(old)
        for new in news.split("|")
    ]


@lru_cache(maxsize=8)
def constructions_of(pack: Pack) -> Constructions | None:
    if CONSTRUCTIONS not in pack.files or pack.tags is None:
        return None
    with pack.reading():
        return Constructions(pack, pack.table(CONSTRUCTIONS)[0])
