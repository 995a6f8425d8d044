"""How often each word of a corpus occurs, and with which capitals."""

from collections import defaultdict
from dataclasses import dataclass

import numpy

from ..text.casing import LOWER, UPPER, shape_of
from ..text.chunks import WORD
from .corpus import Corpus


@dataclass(slots=True)
class WordCount:
    uses: int = 0
    weighted: float = 0.0
    # Uses after a lower-case word or a comma, where a capital belongs to the word itself.
    inside: int = 0
    capitals: int = 0
    uppers: int = 0
    lowers: int = 0


def count_words(corpus: Corpus) -> dict[str, WordCount]:
    size, stream = len(corpus.types), corpus.stream
    continues = numpy.array([text == "," or kind == WORD and text.islower() for text, kind in corpus.types])
    uses = numpy.bincount(stream, minlength=size).tolist()
    weighted = numpy.bincount(stream, corpus.weights, size).tolist()
    inside = numpy.bincount(stream[1:][continues[stream[:-1]]], minlength=size).tolist()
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
    return dict(counts)
