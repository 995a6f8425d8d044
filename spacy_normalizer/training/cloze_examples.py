"""Batches of gaps from which the cloze model learns."""

from collections import Counter
from typing import Any, NamedTuple

import numpy
from numpy.typing import NDArray

from .._kernel import BOUNDARY, MARK, WORD, Embedding, shape_of
from ..packs.cloze import STAND_INS
from .corpus import END_ID, START_ID, Corpus
from .sources import ClozeSizes

Array = NDArray[Any]
_LONGEST_SENTENCE = 150
# Words commoner than this are asked for less often, and marks hardly at all.
_COMMON = 1.5e-3
_MARKS_ASKED = 0.06
# Headings and queries end without a full stop, and real neighbours are sometimes unknown.
_STOPS_DROPPED = 0.15
_NEIGHBOURS_HIDDEN = 0.015


class Batch(NamedTuple):
    neighbours: Array  # three rows of the embedding for each token
    gaps: Array  # the tokens to predict
    starts: Array  # for each gap, the first token of its sentence
    ends: Array  # and the last
    answers: Array  # three rows for each gap


class ClozeExamples:
    """Sentences in a fixed random order, each about as often as its weight says."""

    def __init__(self, corpus: Corpus, sizes: ClozeSizes, batch_size: int) -> None:
        self._stream = stream = corpus.stream
        keys = [surface.lower() for surface, _ in corpus.types]
        uses, weighted = Counter[str](), Counter[str]()
        counts = numpy.bincount(stream).tolist(), numpy.bincount(stream, corpus.weights).tolist()
        for key, (_, kind), count, weight in zip(keys, corpus.types, *counts, strict=True):
            if kind == WORD or kind == MARK and key.isprintable():
                uses[key] += count
                weighted[key] += weight
        own = [key for key, _ in weighted.most_common(sizes.words) if uses[key] > 2]
        self.embedding = embedding = Embedding([*STAND_INS, *own], sizes.stems, sizes.endings)
        tokens = [(key, kind, shape_of(text)) for key, (text, kind) in zip(keys, corpus.types, strict=True)]
        self._rows = numpy.array(
            [embedding.rows(*one, one[1] == BOUNDARY or uses[one[0]] > 1) for one in tokens]
        )
        self._unknown_rows = numpy.array([embedding.rows(*one, one[1] != WORD) for one in tokens])
        common = _COMMON * weighted.total()
        self._asked = numpy.array(
            [
                min(1, (common / weighted[key]) ** 0.5) if kind == WORD else _MARKS_ASKED * (kind != BOUNDARY)
                for key, kind, _ in tokens
            ]
        )
        self._is_stop = numpy.array([key == "." for key in keys])
        self._starts, self._ends = (numpy.flatnonzero(stream == edge) for edge in (START_ID, END_ID))
        self._plan(corpus.weights[self._starts], sizes.examples, batch_size)

    def __len__(self) -> int:
        return len(self._cuts) - 1

    def _plan(self, weights: Array, examples: int, batch_size: int) -> None:
        rng = numpy.random.default_rng(0)
        asked = numpy.add.reduceat(self._asked[self._stream], self._starts)
        weights = weights * (self._ends - self._starts <= _LONGEST_SENTENCE)
        repeats = weights * (examples / (weights @ asked)) + rng.random(len(weights))
        self._order = rng.permutation(numpy.arange(len(weights)).repeat(repeats.astype(int)))
        done = asked[self._order].cumsum()
        self._cuts = done.searchsorted(numpy.arange(0, done[-1], batch_size))

    def batch(self, step: int) -> Batch:
        rng = numpy.random.default_rng(step)
        chosen = self._order[self._cuts[step] : self._cuts[step + 1]]
        types = numpy.concatenate([self._stream[self._starts[one] : self._ends[one] + 1] for one in chosen])
        is_last_stop = self._is_stop[types] & (numpy.roll(types, -1) == END_ID)
        types = types[~(is_last_stop & (rng.random(len(types)) < _STOPS_DROPPED))]
        gaps = numpy.flatnonzero(rng.random(len(types)) < self._asked[types])
        starts, ends = (numpy.flatnonzero(types == edge) for edge in (START_ID, END_ID))
        sentences = ends.searchsorted(gaps)
        is_hidden = rng.random((len(types), 1)) < _NEIGHBOURS_HIDDEN
        neighbours = numpy.where(is_hidden, self._unknown_rows[types], self._rows[types])
        return Batch(neighbours, gaps, starts[sentences], ends[sentences], self._rows[types[gaps]])
