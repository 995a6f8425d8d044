"""Make right text look like users' text: with unfamiliar names and loanwords, as headings and queries."""

import random
import re
from itertools import groupby

from .._kernel import FOREIGN, LISTED_WORDS, MISSPELT, RARE_FORMS, SEEN_STRINGS, ZIPF_OFFSET
from ..packs.pack import Pack
from ..text.words import Vocabulary
from .noise import WORD
from .odd_text import in_heading

_NAMES_REPLACED = 0.2
# So many passages are jargon, and there so many of the rarer words are loans.
_JARGON, _LOANS_IN_JARGON = 0.15, 0.08
_RARE_ZIPF = 4.3
_SHOUTED, _HEADINGS, _QUERIES = 0.004, 0.05, 0.03
_FAULTY_QUERIES = 0.12  # queries are typed with far less care than prose
_TRIES, _WELL_FORMED = 8, -2.6  # the least log10 probability of a coined word's letters
_CONTENT_ZIPF = 5.5


class Augmenter:
    def __init__(self, pack: Pack, rng: random.Random, coinages: float = 0.0) -> None:
        """`coinages` is the share of longer words that become slang: a new stem with the old ending."""
        self._coinages, self._worst_letter = coinages, Vocabulary(pack).worst_letter
        lexicon = self._lexicon = pack.lexicon
        self._rng, self._endings = rng, sorted(pack.language.loan_endings, key=lambda one: (len(one), one))
        self._vowels = pack.language.vowels
        self._names = [
            word
            for (word, _), (_, _, capitals, uppers) in zip(
                lexicon.automaton.words(LISTED_WORDS), lexicon.attributes.tolist(), strict=True
            )
            if word.isalpha() and capitals > 240 and uppers < 50
        ]
        self._foreign = [
            word
            for word, cost in lexicon.automaton.words(FOREIGN)
            if word.isalpha() and len(word) > 3 and ZIPF_OFFSET - cost >= 4 and self._is_strange(word)
        ]

    def put_into(self, text: str, is_faulty: bool = False) -> str:
        loans = _LOANS_IN_JARGON if self._foreign and self._rng.random() < _JARGON else 0
        return self._restyled(WORD.sub(lambda match: self._replace(match[0], loans), text), is_faulty)

    def _is_strange(self, word: str) -> bool:
        return self._lexicon.zipf_in(MISSPELT, word) is None

    def _replace(self, word: str, loans: float) -> str:
        chance = self._rng.random()
        if chance > _NAMES_REPLACED or not word.isalpha() or len(word) < 3 or word.isupper():
            return word
        listing = self._lexicon.listing(word.lower())
        if word[0].isupper():
            is_name = self._names and listing and listing.capital_share > 0.9
            return name.capitalize() if is_name and self._is_strange(name := self._name()) else word
        if self._coinages and len(word) > 5 and self._rng.random() < self._coinages / _NAMES_REPLACED:
            return self._coined(word)
        return self._loan(word) if chance < loans and listing and listing.zipf < _RARE_ZIPF else word

    def _name(self) -> str:
        """Return the start of one name and the end of another; short ones most resemble words."""
        first, second = self._rng.choices(self._names, k=2)
        return first[: self._rng.randint(2, 4)] + second[-self._rng.randint(2, 4) :]

    def _coined(self, word: str) -> str:
        for _ in range(_TRIES):
            start = self._lexicon.word(self._rng.randrange(self._lexicon.size))[: self._rng.randint(2, 4)]
            coined = start + word[-self._rng.randint(4, min(8, len(word) - 2)) :]
            if coined.isalpha() and self._worst_letter(coined) > _WELL_FORMED and not self._is_known(coined):
                return coined
        return word

    def _is_known(self, word: str) -> bool:
        return any(
            self._lexicon.zipf_in(section, word) is not None
            for section in (LISTED_WORDS, RARE_FORMS, SEEN_STRINGS)
        )

    def _loan(self, word: str) -> str:
        """Return a foreign word, mostly with the ending of the word that it replaces."""
        stem = self._rng.choice(self._foreign)
        if not self._endings or self._rng.random() < 0.3:
            return stem
        is_open = stem[-1] in self._vowels
        fitting = [
            ending for ending in self._endings if (ending[0] in self._vowels) != is_open
        ] or self._endings
        alike = [ending for ending in fitting if word.endswith(ending[-2:])]
        ending = self._rng.choice(alike or fitting)
        is_doubled = (
            not is_open and stem[-2] in self._vowels and stem[-1] in "kpt" and self._rng.random() < 0.3
        )
        return stem + stem[-1] * is_doubled + ending

    def _restyled(self, text: str, is_faulty: bool) -> str:
        rng, words = self._rng, text.split()
        chance = rng.random()
        if chance < _SHOUTED:
            return text.upper()
        if len(words) > 40 or len(words) < 3:  # longer text is too precious to cut down
            return text
        if chance < _SHOUTED + _HEADINGS:
            start = rng.randrange(len(words) - 2)
            heading = re.sub(r"^\W+|\W+$", "", " ".join(words[start : start + rng.randint(3, 9)]))
            return WORD.sub(lambda match: in_heading(match[0], not match.start()), heading) or text
        if chance < _SHOUTED + _HEADINGS + (_FAULTY_QUERIES if is_faulty else _QUERIES):
            runs = [list(run) for is_content, run in groupby(words, self._is_content_word) if is_content]
            return " ".join(max(runs, key=len)[-4:]).lower() if runs else text
        return text

    def _is_content_word(self, word: str) -> bool:
        return word.isalpha() and (self._lexicon.zipf_in(LISTED_WORDS, word.lower()) or 0) < _CONTENT_ZIPF
