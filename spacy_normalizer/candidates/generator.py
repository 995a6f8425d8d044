"""Gather each suspect's candidates from the sources that the profile uses."""

from collections.abc import Iterable, Iterator
from operator import attrgetter

from ..cache import Cache
from ..detect.detector import Detection
from ..grammar.candidates import GrammarSource
from ..limits import CANDIDATES_PER_WORD, LONGEST_WORD
from ..packs.habits import Habits
from ..packs.tags import Tags
from ..profiles import Profile
from ..text.casing import LOWER
from ..text.chunks import WORD
from ..text.passage import Passage
from ..text.spelling import squeezed, unaccented
from ..text.words import ATTESTED, COMPOUND, FORM, OWN, Vocabulary, Word
from . import edits, informal, scans, spacing, word_lists
from .candidate import GRAMMAR_SOURCES, Candidate, Case, Proposal
from .confusions import seen_confusions
from .skeletons import same_skeleton
from .sounds import sound_alikes

# A replacement for a real word is tried if fitting this well would make it the likelier of the two.
_HOPED_FIT = 2.7
# An error that people were seen to make is ranked at worse odds, the more so if it is the word's usual use.
_HABIT_CREDIT = 1.1
_FREQUENT_HABIT_CREDIT = 8.0
_GRAMMAR_CREDIT = 0.9  # what decides a form often lies outside the trigram
# An expansion is longer, and so less probable, than what it stands for.
_ALWAYS_RANKED = frozenset(("slang", "abbreviation", "laughter", "hyphenation", "own_word"))
_UNLIMITED_CREDIT = 99.0
_NAME_SHARE = 0.9  # a known name with its capital may lack an accent, but is no slip for another word
_OF_ANY_TAG = 5
_EXPECTED_TAG_BEAM = 1.0
_CACHED_WORDS = 8_000
_by_prior = attrgetter("prior")


class Generator:
    def __init__(self, vocabulary: Vocabulary, profile: Profile, habits: Habits, tags: Tags | None) -> None:
        self._vocabulary, self._profile, self._habits, self._tags = vocabulary, profile, habits, tags
        self._pack = vocabulary.pack
        self._own_keys = sorted(vocabulary.own)
        self._grammar = GrammarSource(self._pack, habits) if profile.grammar else None
        taught = habits.times_meant if profile.scanned else ()
        self._taught_words = [
            key for key in taught if len(key) > 4 and " " not in key and not self._pack.lexicon.listing(key)
        ]
        self._cached: Cache[Word, list[Candidate]] = Cache(self._for_word, _CACHED_WORDS)
        self._misreadings: Cache[str, list[Proposal]] = Cache(self._search_misreading, _CACHED_WORDS)

    def generate(self, passage: Passage, detection: Detection) -> list[Case]:
        recurring = word_lists.recurring_words(passage) if self._profile.scanned else []
        cases = []
        for place, _, fit in detection.suspects:
            word = passage.words[place]
            candidates = self._cached[word]
            if word.level >= FORM:
                candidates = self._hopeful(passage, place, candidates, fit)
            elif recurring:
                known = {candidate.key for candidate in candidates}
                keys = [key for key in word_lists.closest(word.key, recurring) if key not in known]
                candidates = candidates + self._candidates(self._priced(word.key, {"document": keys}), [word])
            for first, last, proposals in self._across_words(passage, place):
                replaced = passage.words[first : last + 1]
                if detection.shielded.isdisjoint(range(first, last + 1)) and all(
                    w.level != OWN for w in replaced
                ):
                    candidates = candidates + self._candidates(proposals, replaced, place - first)
            if candidates or word.is_stray:
                cases.append(Case(place, candidates))
        return cases

    def candidate(self, key: str, source: str, cost: float, replaced: list[Word], before: int) -> Candidate:
        candidate = Candidate(self._vocabulary, key, source, cost, replaced, before)
        if meanings := self._habits.pairs.get(replaced[before].key):
            if ("" if source in ("deletion", "speck") else key) in meanings:
                candidate.credit = _HABIT_CREDIT + _FREQUENT_HABIT_CREDIT * min(
                    0.5, self._habits.rate(replaced[before].key)
                )
        if source in GRAMMAR_SOURCES:
            candidate.credit += _GRAMMAR_CREDIT
        if source in _ALWAYS_RANKED or source == "confusion" and " " in key and self._profile.informal:
            candidate.credit = _UNLIMITED_CREDIT
        return candidate

    def _hopeful(
        self, passage: Passage, place: int, candidates: list[Candidate], fit: float
    ) -> list[Candidate]:
        """Choose among the replacements for a real word; past the first few, only those of a fitting tag."""
        least = fit - _HOPED_FIT
        hopeful = [one for one in candidates if one.prior + one.credit > least]
        if len(hopeful) <= _OF_ANY_TAG or self._grammar:
            return hopeful
        chosen = hopeful[:_OF_ANY_TAG] + [
            one for one in hopeful[_OF_ANY_TAG:] if one.credit or one.source != "edit"
        ]
        if tags := self._tags:
            expected = tags.lattice.expected([word.reading for word in passage.words[place - 2 : place + 3]])
            least = max(expected) - _EXPECTED_TAG_BEAM
            words = self._vocabulary.words
            chosen += [
                one
                for one in hopeful
                if one not in chosen and expected[tags.likeliest[words[one.key].reading]] >= least
            ]
        return chosen

    def _for_word(self, word: Word) -> list[Candidate]:
        pack, habits, key = self._pack, self._habits, word.key
        proposals: list[Proposal] = []
        if self._own_keys and word.level < FORM:
            proposals += self._priced(key, {"own_word": word_lists.closest(key, self._own_keys)})
        if self._profile.informal:
            proposals += informal.listed_meanings(pack.language, key)
            proposals += informal.unstretched(pack, habits, key)
        if self._grammar and word.level >= FORM:
            proposals += self._grammar.replacements(word)
            proposals += self._grammar.insertions(word)
        if word.level >= FORM or word.level == ATTESTED and word.shape != LOWER:
            near = edits.near_words(habits, key, word.zipf)
            if word.shape != LOWER and word.capital_share > _NAME_SHARE and not self._profile.scanned:
                near = [proposal for proposal in near if unaccented(proposal[0]) == unaccented(key)]
            proposals += near
        else:
            proposals += self._for_unknown(word)
        if key in habits.pairs:
            proposals += seen_confusions(habits, key)
        if word.zipf < spacing.NEVER_SPLIT_ZIPF:
            proposals += spacing.splits(pack.lexicon, key)
        if self._grammar and word.level < FORM:
            proposals += self._grammar.replacements(word)
        return sorted(self._candidates(proposals, [word]), key=_by_prior, reverse=True)[:CANDIDATES_PER_WORD]

    def _for_unknown(self, word: Word) -> list[Proposal]:
        pack, profile = self._pack, self._profile
        key = squeezed(word.key) if profile.informal else word.key
        reach = edits.MAYBE_RIGHT
        if profile.scanned and word.level < COMPOUND:
            reach = edits.MISREAD
        elif word.is_stray or profile.informal and word.level < COMPOUND:
            reach = edits.SHORTENED if profile.informal else edits.MISTYPED
        proposals = edits.distant_words(self._habits, pack.language, key, reach)
        if profile.scanned:
            proposals += self._priced(key, {"confusion": word_lists.closest(key, self._taught_words)})
        if not profile.scanned and (word.shape == LOWER or profile.informal or word.level < COMPOUND):
            taken = {key, *(proposal[0] for proposal in proposals)}
            similar = {"skeleton": same_skeleton(pack, key), "sound": sound_alikes(pack, key)}
            proposals += self._priced(
                key, {source: [k for k in keys if k not in taken] for source, keys in similar.items()}
            )
        return proposals

    def _priced(self, typed: str, by_source: dict[str, list[str]]) -> list[Proposal]:
        found = [(key, source) for source, keys in by_source.items() for key in keys]
        costs = self._habits.edits.costs(typed, [key for key, _ in found]) if found else []
        # Whoever spells by ear makes several edits as one mistake.
        return [
            (key, source, min(cost, 3 + cost / 2) if source == "sound" else cost)
            for (key, source), cost in zip(found, costs, strict=True)
        ]

    def _across_words(self, passage: Passage, place: int) -> Iterator[tuple[int, int, list[Proposal]]]:
        """Yield the first and last place of each span around the suspect that has proposals as a whole."""
        words, scanned = passage.words, self._profile.scanned
        for first in place - 1, place:
            one, other = words[first], words[first + 1]
            if one.kind != WORD or other.kind != WORD:
                continue
            proposals = spacing.joins(self._pack.lexicon, one.key, other.key)
            if scanned and not proposals and (one.is_stray or other.is_stray):
                found = (
                    edits.near_words(self._habits, one.key + other.key, 1.0)[:3]
                    if len(one.key + other.key) < LONGEST_WORD
                    else []
                )
                proposals = [(key, "join", cost + spacing.JOIN_COST) for key, _, cost in found]
            if scanned and scans.is_speck(passage, place, first):
                proposals.append(((other if first == place else one).key, "speck", scans.SPECK_COST))
            if self._grammar and first == place:
                proposals += self._grammar.for_pair(one, other)
            if proposals and passage.gap_before(first + 1) == " ":
                yield first, first + 1, proposals
        if scanned:
            for first in place - 2, place:
                if spacing.is_hyphenated(passage, first):
                    whole = words[first].key + words[first + 2].key
                    found = (
                        [(whole, "", 0.0), *self._misreadings[whole]] if len(whole) <= LONGEST_WORD else []
                    )
                    yield first, first + 2, [(key, "hyphenation", cost + 0.5) for key, _, cost in found]
            for first, last in scans.misread_spans(passage, place):
                yield first, last, self._misreadings["".join(word.key for word in words[first : last + 1])]

    def _search_misreading(self, key: str) -> list[Proposal]:
        if len(key) > LONGEST_WORD:
            return []
        found = edits.distant_words(self._habits, self._pack.language, key, edits.MISREAD)
        return [(word, "scan", cost) for word, _, cost in found[:6]]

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
