"""Put errors into clean sentences, by running edits backwards. Words are numbered, so that arrays do it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy
from numpy.typing import NDArray

from ..._kernel import COMPOUND, FORM, LOWER, MARK, TITLE, WORD, Word
from ...grammar.tags import COMMA, DELETE, OTHER, SWAP, WORDLESS, uncased
from ...text.words import Vocabulary
from ..corpus import END_ID, START_ID, Corpus
from .alignment import Token
from .error_rates import FLOORS, ErrorRates

Array = NDArray[Any]
RIGHT, UNKNOWN = -1, -2  # labels; any other is the index of an edit
_TYPED_WORDS = 45_000  # the commonest words, which errors are made of
# The share of tokens that are extra or swapped, and of other words that are lost, at the usual noise.
_EXTRA, _SWAPPED, _ANY_MISSING = 0.022, 0.003, 0.002
_BESIDE_GAP = 3  # times likelier is a wrong form after a missing or extra word, as in "avoid to go"
_STOPS_DROPPED, _ALL_LOWER = 0.1, 0.04


class Tokens(NamedTuple):
    """Sentences end to end, each with its two boundaries."""

    words: Array
    edits: Array
    gaps: Array  # the label of the gap before each

    def take(self, indices: Array) -> "Tokens":
        return Tokens(*(column[indices] for column in self))

    def spans(self) -> tuple[Array, Array]:
        """Return the start and the length of each sentence."""
        starts = numpy.flatnonzero(self.words == START_ID)
        return starts, numpy.diff(starts, append=len(self.words))


def joined(parts: Iterable[Tokens]) -> Tokens:
    return Tokens(*map(numpy.concatenate, zip(*parts, strict=True)))


def ranges(starts: Array, lengths: Array) -> Array:
    return numpy.arange(lengths.sum()) + (starts - lengths.cumsum() + lengths).repeat(lengths)  # type: ignore[no-any-return]


class ErrorMaker:
    """A sentence's first word is read without its capital."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        corpus: Corpus,
        corrections: Sequence[Sequence[Token]],
        confused: Iterable[Sequence[str]],
        floors: Mapping[str, float] = FLOORS,
    ) -> None:
        self.vocabulary, self.numbers = vocabulary, dict[Word, int]()
        numbers = numpy.array([self._number(vocabulary.get(*one)) for one in corpus.types], numpy.int32)
        for word in [token.word for sentence in corrections for token in sentence]:
            self._number(word)
        self._uncased = self._mapped(lambda word: uncased(vocabulary, word))
        self._lowered = self._mapped(lambda word: vocabulary[word.key] if word.number >= 0 else word)
        self.words = words = list(self.numbers)
        self._kinds = numpy.array([word.kind for word in words])
        self.clean = self.without_first_capitals(numbers[corpus.stream])
        counts = numpy.bincount(self.clean, corpus.weights, len(words))
        uses = {word: count for word, count in zip(words, counts.tolist(), strict=True) if _is_plain(word)}
        rates = ErrorRates(vocabulary, corrections, uses, confused, floors)
        self.uses, self.rates = uses, rates
        self.typed = typed = sorted(uses, key=uses.__getitem__, reverse=True)[:_TYPED_WORDS]
        edited = [token.word for sentence in corrections for token in sentence if token.edit]
        edited += [uncased(vocabulary, word) for word in edited]
        self.options = {
            word: rates.confusion_sets.of(vocabulary, word) for word in dict.fromkeys(typed + edited)
        }
        self.small_words = [OTHER, *(word.key for word in rates.small_words)]
        self._plan_replacements(rates, typed)
        self._plan_gaps(rates)
        self._is_stop = numpy.array([word.key == "." for word in words])

    def with_errors(self, words: Array, noise: Array, rng: numpy.random.Generator) -> Tokens:
        """Run edits backwards over clean sentences. `noise` multiplies the rates, for each token."""
        words = words[
            ~(
                self._is_stop[words]
                & (numpy.roll(words, -1) == END_ID)
                & by_chance(_STOPS_DROPPED, words, rng)
            )
        ]
        noise = noise[(words == START_ID).cumsum() - 1]
        edits, gaps = numpy.full((2, len(words)), RIGHT, numpy.int32)
        last, pos = numpy.roll(words, 1), self._pos[words]
        last_pos = numpy.roll(pos, 1)

        is_missing = by_chance(self._missing_rates[words] * noise, words, rng)
        is_missing &= ~numpy.roll(is_missing, 1)
        follows_gap = numpy.roll(is_missing, 1)
        gaps[follows_gap] = self._small_labels[last[follows_gap]]

        # A word that is extra looks right beside one of its neighbours.
        weights = self._after_pos[last_pos] * self._before_word[words]
        weights += self._after_word[last] * self._before_pos[pos]
        weights *= _EXTRA / 2 / max(weights.sum(1).mean(), 1e-9)
        weights += self._extra_between[last_pos, pos]
        has_extra = (
            by_chance(weights.sum(1) * noise, words, rng) & ~is_missing & ~follows_gap & (words != START_ID)
        )
        totals = weights[has_extra].cumsum(1)
        extra = self._small_numbers[(totals < rng.random((len(totals), 1)) * totals[:, -1:]).sum(1)]

        rates = self._wrong_rates[words] * noise * numpy.where(follows_gap | has_extra, _BESIDE_GAP, 1)
        wrong = numpy.flatnonzero(by_chance(rates.clip(max=0.5), words, rng) & ~is_missing)
        drawn = self._first_total[words[wrong]] + rng.random(len(wrong)) * self._wrong_rates[words[wrong]]
        entries = self._totals.searchsorted(drawn).clip(max=len(self._totals) - 1)
        words[wrong], edits[wrong] = self._typed[entries], self._answers[entries]

        is_free = (edits == RIGHT) & ~is_missing & ~follows_gap & ~has_extra & (self._kinds[words] == WORD)
        is_second = (
            by_chance(self._swap_rates[last_pos, pos] * noise, words, rng) & is_free & numpy.roll(is_free, 1)
        )
        second = numpy.flatnonzero(is_second & ~numpy.roll(is_second, 1))
        words[second - 1], words[second], edits[second - 1] = (
            words[second],
            words[second - 1],
            WORDLESS.index(SWAP),
        )

        is_lower = (rng.random(len(words)) < _ALL_LOWER)[(words == START_ID).cumsum()]
        words = numpy.where(is_lower, self._lowered[words], words)
        at, columns = numpy.flatnonzero(has_extra), (words, edits, gaps, ~is_missing)
        added = extra, WORDLESS.index(DELETE), RIGHT, True
        *longer, is_kept = (numpy.insert(column, at, new) for column, new in zip(columns, added, strict=True))
        return Tokens(*longer).take(is_kept)

    def _number(self, word: Word) -> int:
        return self.numbers.setdefault(word, len(self.numbers))

    def _mapped(self, change: Callable[[Word], Word]) -> Array:
        numbers = [self._number(change(word)) for word in list(self.numbers)]
        return numpy.array([*numbers, *range(len(numbers), len(self.numbers))], numpy.int32)

    def without_first_capitals(self, words: Array) -> Array:
        words, unmarked = words.copy(), numpy.flatnonzero(self._kinds[words] != MARK)
        first = unmarked[1:][words[unmarked[:-1]] == START_ID]
        words[first] = self._uncased[words[first]]
        return words

    def _plan_replacements(self, rates: ErrorRates, typed_words: list[Word]) -> None:
        """List the errors of each word, with running totals of their chances to draw from."""
        by_key = {word.key: word for word in reversed(typed_words)}
        typed_for, answers = defaultdict(list), defaultdict(list)
        for typed in by_key.values():
            for answer, key in enumerate(self.options[typed], len(WORDLESS)):
                if key in by_key:
                    typed_for[by_key[key]].append(typed)
                    answers[by_key[key]].append(answer)
        self.chances = chances = rates.of_replacements(typed_for)
        self._typed = numpy.array(
            [self.numbers[word] for one in chances for word in typed_for[one]], numpy.int32
        )
        self._answers = numpy.array([answer for one in chances for answer in answers[one]], numpy.int32)
        self._totals = numpy.cumsum([chance for one in chances.values() for chance in one])
        self._wrong_rates, self._first_total = numpy.zeros((2, len(self.words)))
        meant, sums = [self.numbers[word] for word in chances], numpy.array(list(map(sum, chances.values())))
        self._wrong_rates[meant], self._first_total[meant] = sums, sums.cumsum() - sums
        self.typed_for = typed_for

    def _plan_gaps(self, rates: ErrorRates) -> None:
        words, small = self.words, rates.small_words
        names = {name: number for number, name in enumerate(sorted(set(map(rates.pos, words))))}
        self._pos = numpy.array([names[rates.pos(word)] for word in words])
        self._small_numbers = numpy.array([self.numbers[word] for word in small], numpy.int32)
        self._small_labels = numpy.zeros(len(words), numpy.int32)
        self._small_labels[self._small_numbers] = range(1, len(small) + 1)
        self._missing_rates = _ANY_MISSING * (self._kinds == WORD)
        self._missing_rates[self._small_numbers] = list(map(rates.of_missing, small))

        at = numpy.flatnonzero(self._small_labels[self.clean])
        which, extra_rates = (
            self._small_labels[self.clean[at]] - 1,
            numpy.array(list(map(rates.of_extra, small))),
        )

        def beside(classes: Array, step: int) -> Array:
            """Return the root of how often each small word is extra on one side of each class of words."""
            size = classes.max() + 1
            pairs = numpy.bincount(
                classes[self.clean[at + step]] * len(small) + which, minlength=size * len(small)
            )
            shares = pairs.reshape(size, -1) / (
                numpy.bincount(classes[self.clean], minlength=size)[:, None] + 5
            )
            return numpy.sqrt(shares * extra_rates, dtype=numpy.float32)  # type: ignore[no-any-return]

        each = numpy.arange(len(words))
        self._after_word, self._before_word = beside(each, -1), beside(each, 1)
        self._after_pos, self._before_pos = beside(self._pos, -1), beside(self._pos, 1)
        self._extra_between = numpy.zeros((len(names), len(names), len(small)), numpy.float32)
        self._swap_rates = numpy.full((len(names), len(names)), _SWAPPED)
        for (left, right), count in rates.gaps.items():
            self._swap_rates[names[left], names[right]] += 3 * rates.swaps[left, right] / (count + 200)
            self._extra_between[names[left], names[right]] = [
                bool(rate) * rates.extra_between[left, right, word.key] / (count + 200)
                for word, rate in zip(small, extra_rates, strict=True)
            ]


def _is_plain(word: Word) -> bool:
    """Tell whether it may be an error or a correction: a valid word as it is usually written, or a comma."""
    if word.kind != WORD:
        return word.key == COMMA
    is_usual = word.shape == LOWER or word.shape == TITLE and word.capital_share > 0.9 and word.zipf > 6
    return is_usual and word.level >= (COMPOUND if "'" in word.key else FORM)


def by_chance(rates: Array | float, like: Array, rng: numpy.random.Generator) -> Array:
    return rng.random(len(like), numpy.float32) < rates
