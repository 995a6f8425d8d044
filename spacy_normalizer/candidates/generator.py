"""Gather each suspect's candidates, and drop those that no context could save."""

from collections.abc import Iterable
from operator import attrgetter

from ..cache import Cache
from ..detect.detector import Detection
from ..grammar.candidates import GrammarSource
from ..kernel.words import surroundings
from ..limits import CACHED_SUSPECTS, CANDIDATES_PER_WORD
from ..packs.habits import Habits
from ..packs.tags import Tags
from ..profiles import Profile
from ..text.passage import NEARBY, Passage
from ..text.words import FORM, OWN, TrustingVocabulary, Vocabulary, Word
from .candidate import GRAMMAR_SOURCES, Candidate, Case, Proposal
from .edits import FAR_ODDS, NEAR_ODDS
from .for_span import SpanSources
from .for_word import WordSources
from .word_lists import closest, recurring_words

# A replacement for a real word is tried if fitting this well would make it the likelier of the two.
_HOPED_FIT = 2.7
_HOPED_FIT_IN_TIDY_TEXT = 2.0
# An error that people were seen to make is ranked at worse odds, the more so if it is the word's usual use.
_HABIT_CREDIT = 1.1
_FREQUENT_HABIT_CREDIT = 8.0
_GRAMMAR_CREDIT = 1.1  # what decides a form often lies outside the trigram
# An expansion is longer, and so less probable, than what it stands for.
_ALWAYS_RANKED = frozenset(("slang", "abbreviation", "laughter", "hyphenation", "own_word"))
_UNLIMITED_CREDIT = 99.0
_OF_ANY_TAG = 5
_EXPECTED_TAG_BEAM = 1.0
_by_prior = attrgetter("prior")


class Generator:
    def __init__(self, vocabulary: Vocabulary, profile: Profile, habits: Habits, tags: Tags | None) -> None:
        self._vocabulary, self._profile, self._habits, self._tags = vocabulary, profile, habits, tags
        grammar = GrammarSource(vocabulary.pack, habits) if profile.grammar else None
        self._trusting = TrustingVocabulary(vocabulary.pack)
        self._for_word = WordSources(vocabulary, profile, habits, grammar)
        self._for_span = SpanSources(vocabulary.pack, profile.scanned, habits, grammar)
        self._near: Cache[Word, list[Candidate]] = Cache(
            lambda word: self._of_word(word, NEAR_ODDS), CACHED_SUSPECTS
        )
        self._far: Cache[Word, list[Candidate]] = Cache(
            lambda word: self._of_word(word, FAR_ODDS), CACHED_SUSPECTS
        )

    def generate(self, passage: Passage, detection: Detection) -> list[Case]:
        recurring = self._trusted_by_use(passage) if self._profile.scanned else []
        cases = []
        for place, fit in detection.suspects:
            word = passage.words[place]
            candidates = self._hopeful(passage, place, fit) if word.level >= FORM else self._far[word]
            if recurring and word.level < FORM:
                counts = passage.counts
                keys = [key for key in closest(word.key, recurring) if counts[key] >= 2 * counts[word.key]]
                candidates = [candidate for candidate in candidates if candidate.key not in keys]
                candidates += self._candidates(self._for_word.priced(word.key, "document", keys), [word])
            for first, last, proposals in self._for_span.proposals(passage, place):
                replaced = passage.words[first : last + 1]
                if detection.shielded.isdisjoint(range(first, last + 1)) and all(
                    w.level != OWN for w in replaced
                ):
                    candidates = candidates + self._candidates(proposals, replaced, place - first)
            if candidates or word.is_stray:
                cases.append(Case(place, candidates))
        return cases

    def candidate(self, key: str, source: str, cost: float, replaced: list[Word], before: int) -> Candidate:
        vocabulary = self._trusting if source == "document" else self._vocabulary
        candidate, typed = Candidate(vocabulary, key, source, cost, replaced, before), replaced[before].key
        if ("" if source in ("deletion", "speck") else key) in self._habits.pairs.get(typed, ()):
            candidate.credit = _HABIT_CREDIT + _FREQUENT_HABIT_CREDIT * min(0.5, self._habits.rate(typed))
        if source in GRAMMAR_SOURCES:
            candidate.credit += _GRAMMAR_CREDIT
        if source in _ALWAYS_RANKED or source == "confusion" and " " in key and self._profile.informal:
            candidate.credit = _UNLIMITED_CREDIT
        return candidate

    def _trusted_by_use(self, passage: Passage) -> list[str]:
        """Return the document's recurring words, less those that look like recurring misreadings."""
        words = recurring_words(passage)
        return [word.key for word in words if all(one.prior < 0 for one in self._far[word][:1])]

    def _hopeful(self, passage: Passage, place: int, fit: float) -> list[Candidate]:
        """Choose among the replacements for a real word; past the first few, only those of a fitting tag."""
        word, (_, strays, *_) = passage.words[place], surroundings(passage.words, place, NEARBY)
        least = fit - (_HOPED_FIT if strays or self._profile.grammar else _HOPED_FIT_IN_TIDY_TEXT)
        candidates = (
            self._far[word] if least < NEAR_ODDS or word.key in self._habits.pairs else self._near[word]
        )
        hopeful = [one for one in candidates if one.prior + one.credit > least]
        if len(hopeful) <= _OF_ANY_TAG or self._profile.grammar:
            return hopeful
        chosen = hopeful[:_OF_ANY_TAG] + [
            one for one in hopeful[_OF_ANY_TAG:] if one.credit or one.source != "edit"
        ]
        if tags := self._tags:
            expected = tags.lattice.expected([word.reading for word in passage.words[place - 2 : place + 3]])
            least, words = max(expected) - _EXPECTED_TAG_BEAM, self._vocabulary.words
            chosen += [one for one in hopeful if one not in chosen and expected[words[one.key].tag] >= least]
        return chosen

    def _of_word(self, word: Word, least_odds: float) -> list[Candidate]:
        proposals = self._for_word.proposals(word, least_odds)
        if not proposals:
            return []
        return sorted(self._candidates(proposals, [word]), key=_by_prior, reverse=True)[:CANDIDATES_PER_WORD]

    def _candidates(
        self, proposals: Iterable[Proposal], replaced: list[Word], before: int = 0
    ) -> list[Candidate]:
        """Keep each text once, under its first source and its least cost."""
        found: dict[str, tuple[str, float]] = {}
        for key, source, cost in proposals:
            if key not in found:
                found[key] = source, cost
            elif cost < found[key][1]:
                found[key] = found[key][0], cost
        if len(replaced) == 1:
            found.pop(replaced[0].key, None)
        return [self.candidate(key, source, cost, replaced, before) for key, (source, cost) in found.items()]
