"""Train the tag model on treebanks, then let it tag the clean text and learn from that too."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from math import log10
from pathlib import Path
from typing import Any

import numpy
from numpy.typing import NDArray

from .._kernel import BOUNDARY, COST_UNIT, LISTED_WORDS, MARK, START, TAGS_PER_WORD, WORD, stand_in
from ..packs.arrays import Arrays, write_arrays
from ..packs.lexicon import Lexicon
from ..packs.tags import LONGEST_SUFFIX, NO_STEP, known_suffix, make_lattice
from ..text.chunks import cut
from .corpus import Corpus
from .treebank import Tagged

Array = NDArray[Any]
Distribution = Mapping[int, float]
_RARE = 5  # words this rare in a treebank resemble those it lacks
_TREEBANK_WEIGHT = 10
_FLATTENING = 0.35
_BLOCK = 1_000_000


class _Readings:
    """Numbers the distinct, rounded tag distributions."""

    def __init__(self) -> None:
        self._rows: dict[tuple[tuple[int, int], ...], int] = {}

    def add(self, tags: Distribution) -> int:
        total = sum(tags.values())
        best = sorted(tags.items(), key=lambda item: (-item[1], item[0]))[:TAGS_PER_WORD]
        costs = [(tag, 10 * round(-log10(count / total) / COST_UNIT / 10)) for tag, count in best]
        row = (costs[0], *(choice for choice in costs[1:] if choice[1] <= 60))
        return self._rows.setdefault(row, len(self._rows))

    def table(self) -> Array:
        return numpy.array(
            [[*row, *[(0, 255)] * (TAGS_PER_WORD - len(row))] for row in self._rows], numpy.uint8
        )


class _Emissions:
    """P(tag | word) as the treebank has it, backing off to the word's ending."""

    def __init__(self, sentences: list[list[Tagged]], numbers: dict[str, int]) -> None:
        self.words: dict[str, Counter[int]] = defaultdict(Counter)
        self.fixed: dict[str, Counter[int]] = defaultdict(Counter, {START: Counter([0])})
        capitals: dict[tuple[str, bool], Counter[int]] = defaultdict(Counter)
        for sentence in sentences:
            for place, (surface, _, tag) in enumerate(sentence):
                kind = cut(surface)[0][2]
                if kind == WORD:
                    self.words[surface.lower()][numbers[tag]] += 1
                    capitals[surface.lower(), place > 0 and surface[0].isupper()][numbers[tag]] += 1
                else:
                    for token in {surface if kind == MARK else "", stand_in("", kind, 0)} - {""}:
                        self.fixed[token][numbers[tag]] += 1
        suffixes: dict[str, Counter[int]] = defaultdict(Counter)
        for (key, capital), tags in capitals.items():
            if self.words[key].total() <= _RARE:
                for length in range(min(LONGEST_SUFFIX, len(key)) + 1):
                    suffixes["^" * capital + key[len(key) - length :]].update(tags.keys())
        self.guesses: dict[str, Distribution] = {}
        for suffix in sorted(suffixes, key=len):
            mark, letters = suffix[: suffix.startswith("^")], suffix.removeprefix("^")
            if not letters or suffixes[suffix].total() >= 3:
                self.guesses[suffix] = _blend(suffixes[suffix], self.guesses.get(mark + letters[1:], {}), 1.5)
        self.guesses.setdefault("", {len(numbers) - 1: 1})
        self.guesses.setdefault("^", self.guesses[""])

    def of_word(self, key: str, capital: bool) -> Distribution:
        guess = self.guesses[known_suffix(key, capital, self.guesses)]
        return _blend(self.words[key], guess, 0.4) if key in self.words else guess


def _blend(counts: Mapping[int, float], prior: Distribution, strength: float) -> Distribution:
    total = sum(counts.values()) + strength * bool(prior)
    blended = {tag: strength * share / total for tag, share in prior.items() if share > 0.004}
    for tag, count in counts.items():
        blended[tag] = blended.get(tag, 0) + count / total
    return blended


def build_tags(folder: Path, sentences: list[list[Tagged]], corpus: Corpus, lexicon: Lexicon) -> None:
    names = [START, *sorted({word.tag for sentence in sentences for word in sentence})]
    numbers = {name: number for number, name in enumerate(names)}
    emissions = _Emissions(sentences, numbers)
    gold = numpy.array([n for sentence in sentences for n in (0, *(numbers[w.tag] for w in sentence), 0)])
    trigrams = _TREEBANK_WEIGHT * _count_trigrams(gold, len(names))
    tags = _tag_corpus(corpus, emissions, lexicon, _smooth(trigrams / _TREEBANK_WEIGHT))
    costs = _smooth(trigrams + _count_trigrams(tags, len(names)))

    found: dict[str, Counter[int]] = defaultdict(Counter)
    pairs, counts = numpy.unique(corpus.stream.astype(numpy.int64) * 256 + tags, return_counts=True)
    for pair, count in zip(pairs.tolist(), counts.tolist(), strict=True):
        found[corpus.types[pair >> 8][0].lower()][pair & 255] += count
    readings, listed = _Readings(), []
    for key, _ in lexicon.automaton.words(LISTED_WORDS):
        strength = 3 + _TREEBANK_WEIGHT * sum(emissions.words.get(key, {}).values())
        listed.append(
            readings.add(
                _blend(found.get(key, {}), emissions.of_word(key, _is_name(key, False, lexicon)), strength)
            )
        )
    header = {
        "names": names,
        "guesses": {suffix: readings.add(guess) for suffix, guess in emissions.guesses.items()},
        "fixed": {token: readings.add(counts) for token, counts in sorted(emissions.fixed.items())},
    }
    arrays = costs | {"readings": readings.table()}
    write_arrays(folder / "tags.bin.gz", header, arrays | {"listed": numpy.array(listed, numpy.uint32)})


def _is_name(key: str, capital: bool, lexicon: Lexicon) -> bool:
    listing = lexicon.listing(key)
    return listing.capital_share > 0.6 if listing else capital


def _tag_corpus(corpus: Corpus, emissions: _Emissions, lexicon: Lexicon, costs: Arrays) -> Array:
    readings, rows = _Readings(), []
    # A flattened guess lets the context overrule an ending, as it must for Spanish masculines in -a.
    guessed = {
        suffix: readings.add({tag: share**_FLATTENING for tag, share in guess.items()})
        for suffix, guess in emissions.guesses.items()
    }
    for surface, kind in corpus.types:
        key = surface.lower()
        if kind != WORD:
            fixed = emissions.fixed.get(START if kind == BOUNDARY else key) or emissions.fixed.get(
                stand_in("", kind, 0)
            )
            rows.append(readings.add(fixed) if fixed else guessed["^"])
        elif key in emissions.words:
            rows.append(readings.add(emissions.of_word(key, _is_name(key, key != surface, lexicon))))
        else:
            rows.append(guessed[known_suffix(key, _is_name(key, key != surface, lexicon), guessed)])
    lattice = make_lattice(costs | {"readings": readings.table()})
    words = numpy.array(rows, numpy.int32)[corpus.stream]
    return numpy.concatenate(
        [lattice.decode(block) for block in numpy.array_split(words, len(words) // _BLOCK + 1)]
    )


def _count_trigrams(tags: Array, size: int) -> Array:
    tags = tags.astype(numpy.int32)
    return numpy.bincount((tags[:-2] * size + tags[1:-1]) * size + tags[2:], minlength=size**3).reshape(
        size, size, size
    )


def _smooth(trigrams: Array) -> Arrays:
    """Return Witten-Bell costs; a trigram's as a step from its bigram's, which compresses well."""
    unigrams = trigrams.sum((0, 1)) + 1
    probabilities = [unigrams / unigrams.sum()]
    for counts in trigrams.sum(0), trigrams:
        novelty = 3 * (counts > 0).sum(-1, keepdims=True) + 1
        probabilities.append(
            (counts + novelty * probabilities[-1]) / (counts.sum(-1, keepdims=True) + novelty)
        )
    prior, bigram, trigram = (-numpy.log10(probability) / COST_UNIT for probability in probabilities)
    steps = ((trigram - bigram) / 4).round() * 4 + NO_STEP
    costs = {"priors": prior, "bigrams": bigram, "trigram_steps": steps}
    return {name: cost.round().clip(0, 255).astype(numpy.uint8) for name, cost in costs.items()}
