"""How often each word of a corpus occurs, and with which capitals."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy

from .._kernel import LOWER, UPPER, WORD, shape_of
from .corpus import Corpus

_WITNESS_TOKENS = 5_000  # uses this near each other are taken for one writer's


@dataclass(slots=True)
class WordCount:
    uses: int = 0
    weighted: float = 0.0
    # Uses after a lower-case word or a comma, where a capital belongs to the word itself.
    inside: int = 0
    capitals: int = 0
    uppers: int = 0
    lowers: int = 0
    # How many independent, edited texts use it, and how many of those in lower case.
    witnesses: int = 0
    lower_witnesses: int = 0


def count_words(corpus: Corpus, most_witnesses: Sequence[int] = ()) -> dict[str, WordCount]:
    """`most_witnesses` says how many witnesses each part of the corpus can be."""
    size, stream = len(corpus.types), corpus.stream
    continues = numpy.array([text == "," or kind == WORD and text.islower() for text, kind in corpus.types])
    uses = numpy.bincount(stream, minlength=size).tolist()
    weighted = numpy.bincount(stream, corpus.weights, size).tolist()
    inside = numpy.bincount(stream[1:][continues[stream[:-1]]], minlength=size).tolist()
    witnesses = _witnesses(corpus, most_witnesses)
    counts: dict[str, WordCount] = defaultdict(WordCount)
    for index, (surface, kind) in enumerate(corpus.types):
        if kind == WORD:
            count, shape = counts[surface.lower()], shape_of(surface)
            count.uses += uses[index]
            count.weighted += weighted[index]
            count.inside += inside[index]
            count.lowers += uses[index] * (shape == LOWER)
            count.capitals += inside[index] * (shape != LOWER)
            count.uppers += inside[index] * (shape == UPPER)
            count.witnesses = max(count.witnesses, witnesses[index])
            count.lower_witnesses += witnesses[index] * (shape == LOWER)
    return dict(counts)


def _witnesses(corpus: Corpus, most_witnesses: Sequence[int]) -> list[int]:
    total, start = numpy.zeros(len(corpus.types), int), 0
    for size, most in zip(corpus.sizes, most_witnesses, strict=False):
        stretches, part = numpy.zeros_like(total), corpus.stream[start : start + size]
        for first in range(0, size, _WITNESS_TOKENS):
            stretches[part[first : first + _WITNESS_TOKENS]] += 1  # once, however often it is named
        total += stretches.clip(0, most)
        start += size
    return list(total.tolist())
