"""A language's named rules: patterns of words, each with what may be written in its place."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from operator import itemgetter
from typing import Any, NamedTuple

from .._kernel import LOWER, NGRAM_REACH, WORD, KeySet, Passage, Vocabulary, Word
from ..packs.pack import Pack
from ..records import Correction
from ..rules.rule import Scene
from ..text.casing import capitalized
from ..text.inflection import other_keys
from ..text.reports import by_rule
from ..text.spelling import Style
from ..text.trigram_scores import log_probability
from .matching import Match, Pattern
from .sentences import is_joined, is_plain
from .tags import COMMA
from .word_tests import WordTests

_LINE = re.compile(r"(?P<pattern>.+) => (?P<templates>[^@]+?)(?: +@(?P<least_gain>-?[\d.]+))?")
_FIELD = re.compile(r"\{(\d)(?::(\w+))?\}")
_USUAL_GAIN = -1.0
_MOST_FORMS = 3
_CONFIDENCE = 0.85
_CLOZE_WEIGHT = 0.5
_WORD_COST = 2.0  # about what any further word takes from a sentence's log10 probability


class Line(NamedTuple):
    rule: str
    kind: str
    message: str
    pattern: Pattern
    templates: list[list[str]]
    least_gain: float  # by the models of context, in log10


class Patterns:
    """A pack without tags has none."""

    def __init__(self, pack: Pack, table: dict[str, Any]) -> None:
        self._pack, self._table = pack, table
        self._by_key: dict[str, list[Line]] = defaultdict(list)
        if pack.tags:
            self._tests = WordTests(table.get("classes", {}), pack)
            for name, rule in table.get("rules", {}).items():
                for text in rule["patterns"].splitlines():
                    line = self._parse(f"{pack.lang}.{name}", rule, text)
                    for key in line.pattern.keys:
                        self._by_key[key].append(line)
        self._keys = KeySet(self._by_key)

    def corrections(self, scene: Scene) -> Iterator[Correction]:
        """Where two matches overlap, the one that the models like better wins."""
        passage, found, taken = scene.passage, [], set[int]()
        for line, match in self.matches(passage):
            if _is_free(scene, line, match) and (texts := self.replacements(passage, line, match)):
                gains = _gains(passage, match.tokens, texts) if line.kind == "grammar" else [0.0] * len(texts)
                gain, text = max(zip(gains, texts, strict=True))
                found += [(gain, text, line, match)] * (gain >= line.least_gain)
        style = found and Style(passage.text)
        for _, text, line, match in sorted(found, key=itemgetter(0), reverse=True):
            if style and taken.isdisjoint(match.tokens):
                taken.update(match.whole if line.kind == "grammar" else match.tokens)
                first = match.tokens[0]
                start, end = passage.starts[first], passage.ends[match.tokens[-1]]
                text = (
                    capitalized(text) if passage[first].shape != LOWER and passage.is_initial(first) else text
                )
                text = style.write(text, passage.text[start:end])
                if text != passage.text[start:end]:
                    message = line.message.format(new=text)
                    yield by_rule(line.rule, passage.text, start, end, text, line.kind, _CONFIDENCE, message)

    def matches(self, passage: Passage) -> Iterator[tuple[Line, Match]]:
        words = passage.words
        for token in passage.places_of(self._keys):
            for line in self._by_key[words[token].key]:
                if match := line.pattern.match(words, token):
                    yield line, match

    def replacements(self, passage: Passage, line: Line, match: Match) -> list[str]:
        marked = [passage.words[tokens.start : tokens.stop] for tokens in match.marked]
        texts = [
            " ".join(filter(None, parts)).replace(f" {COMMA}", COMMA)
            for template in line.templates
            for parts in product(*[self._filled(passage.vocabulary, part, marked) for part in template])
        ]
        typed = [word.key for words in marked for word in words] if line.kind != "case" else []
        is_offensive = self._pack.language.is_offensive
        return [
            text
            for text in texts
            if text.lower().split() != typed and not any(map(is_offensive, text.split()))
        ]

    def _parse(self, name: str, rule: dict[str, Any], text: str) -> Line:
        if not (parts := _LINE.fullmatch(text)):
            raise ValueError(f"the line {text!r} is not a pattern, => and a replacement")
        pattern = Pattern(parts["pattern"], self._tests, self._frequency)
        templates = [template.split() for template in parts["templates"].split(" | ")]
        least_gain = float(parts["least_gain"] or _USUAL_GAIN)
        return Line(name, rule.get("kind", "grammar"), rule["message"], pattern, templates, least_gain)

    def _frequency(self, key: str) -> float:
        listing = self._pack.lexicon.listing(key)
        return float(10**listing.zipf) if listing else 1.0 if key.isalpha() else 1e8

    def _filled(self, vocabulary: Vocabulary, part: str, marked: list[list[Word]]) -> list[str]:
        """{1} is what the first marked slot took, and {1:NAME} its forms of that name."""
        if not (field := _FIELD.fullmatch(part)):
            return [part]
        words, name = marked[int(field[1]) - 1], field[2]
        if name in ("lower", "title"):
            return [words[0].key if name == "lower" else capitalized(words[0].key)]
        if name:
            return self._forms(vocabulary, words[0], name)
        return [" ".join([vocabulary.usual_form(word.key) for word in words])]

    def _forms(self, vocabulary: Vocabulary, word: Word, name: str) -> list[str]:
        tables = self._table.get("tables", {})
        if word.key in tables.get(name, ()):
            return list(tables[name][word.key].split("|"))
        forms = other_keys(self._pack, word)
        if endings := self._table.get("endings", {}).get(name):
            changes = [
                (old, new)
                for old, news in endings.items()
                if word.key.endswith(old)
                for new in news.split("|")
            ]
            return [key for old, new in changes if (key := word.key.removesuffix(old) + new) in forms]
        if name in tables:
            return []
        holds = self._tests.parse(f"${name}").holds
        return [key for key in (word.key, *forms) if "'" not in key and holds(vocabulary[key])][:_MOST_FORMS]


def _is_free(scene: Scene, line: Line, match: Match) -> bool:
    """Tell whether the marked words are plain ones on one line, and no word is doubled or hyphenated."""
    passage, tokens = scene.passage, match.tokens
    return (
        scene.shielded.isdisjoint(tokens)
        and (
            line.kind == "case"
            or all(is_plain(passage, token, passage.is_initial(token)) for token in tokens)
        )
        and all(passage.gap_before(token) == " " for token in tokens[1:])
        and not any(passage[token].key == passage[token + 1].key for token in match.whole[:-1])
        and not any(is_joined(passage, token) for token in match.whole if passage[token].kind == WORD)
    )


def _gains(passage: Passage, tokens: range, texts: list[str]) -> list[float]:
    """Return how much likelier, in log10, each text is than the tokens."""
    words, pack = passage.words, passage.vocabulary.pack
    options = [
        words[tokens.start : tokens.stop],
        *[[passage.vocabulary[key] for key in text.split()] for text in texts],
    ]
    before, after = (
        words[tokens.start - NGRAM_REACH : tokens.start],
        words[tokens.stop : tokens.stop + NGRAM_REACH],
    )
    fits = (
        pack.cloze.fits(passage, tokens.start - 1, tokens.stop, options)
        if pack.cloze
        else [0.0] * len(options)
    )
    kept, *scores = (
        log_probability(pack, before + option + after) + _WORD_COST * len(option) + _CLOZE_WEIGHT * fit
        for option, fit in zip(options, fits, strict=True)
    )
    return [score - kept for score in scores]
