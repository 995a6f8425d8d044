"""Fit the weights of the views on correction accuracy, which Melero et al. leave as future work."""

from collections.abc import Sequence
from typing import Any

import numpy
from numpy.typing import NDArray

from ..rank.features import GAIN_FEATURES

Array = NDArray[Any]
MIXED = ("likelihood", "frequency_gain", *GAIN_FEATURES)
_STEPS = (-0.1, -0.03, 0.03, 0.1)
_MOST_GROUPS = 60_000


class Choices:
    """Groups of consecutive rows, each with a right one among them."""

    def __init__(self, values: Array, right: Array, sizes: Sequence[int]) -> None:
        groups = numpy.repeat(numpy.arange(len(sizes)), sizes)
        usable = numpy.bincount(groups, right, len(sizes)) > 0
        usable &= numpy.arange(len(sizes)) % (usable.sum() // _MOST_GROUPS + 1) == 0
        self.values, self.right = values[usable[groups]].astype(numpy.float64), right[usable[groups]] > 0
        self._sizes = numpy.array(sizes, int)[usable]
        self._starts = self._sizes.cumsum() - self._sizes

    def __len__(self) -> int:
        return len(self._sizes)

    def accuracy(self, weights: Array) -> float:
        """Return the share of groups in which the weights put a right row first; a tie counts in part."""
        scores = self.values @ weights
        first = scores == numpy.maximum.reduceat(scores, self._starts).repeat(self._sizes)
        return float((self._sums(first & self.right) / self._sums(first)).mean())

    def most_likely_weights(self) -> Array:
        """Maximise the softmax likelihood of the right rows by Newton's method."""
        width = self.values.shape[1]
        weights, target = numpy.zeros(width), self.right / self._sums(self.right).repeat(self._sizes)
        for _ in range(12):
            scores = self.values @ weights
            odds = numpy.exp(scores - numpy.maximum.reduceat(scores, self._starts).repeat(self._sizes))
            chances = odds / self._sums(odds).repeat(self._sizes)
            centred = self.values - self._sums(self.values * chances[:, None]).repeat(self._sizes, axis=0)
            curvature = (centred * chances[:, None]).T @ centred + numpy.eye(width)
            weights = weights + numpy.linalg.solve(curvature, self.values.T @ (target - chances) - weights)
        return weights

    def _sums(self, values: Array) -> Array:
        return numpy.add.reduceat(values.astype(numpy.float64), self._starts)


def fit_weights(choices: Choices) -> Array:
    """Start from the most likely weights, and keep any step that puts more right rows first."""
    weights = choices.most_likely_weights() / numpy.log(10)
    best, columns = choices.accuracy(weights), numpy.flatnonzero(choices.values.any(axis=0))
    for _ in range(3):
        for column in columns:
            for step in _STEPS:
                trial = weights + step * (numpy.arange(len(weights)) == column)
                if (accuracy := choices.accuracy(trial)) > best + 2 / len(choices):
                    weights, best = trial, accuracy
    return weights
