"""Fit what an OCR engine's confidence in a word adds to the ranker's odds that it is wrong."""

import numpy

from ..rank.engine_confidence import KINDS_OF_WORD, LEVELS
from .fit_mix import Array

_ROUNDS, _L2, _LARGEST_STEP = 30, 3.0, 0.5


def fit_engine_confidence(odds: Array, is_wrong: Array, grades: Array, weights: Array) -> list[float]:
    """Return the log odds of each grade, by a logistic regression in which the ranker's own odds are given.

    There are few rows, so each kind of word gets a straight line through the levels of confidence.
    """
    line = numpy.stack([numpy.ones(LEVELS), numpy.arange(LEVELS) - LEVELS // 2], axis=1)
    design = numpy.kron(numpy.eye(KINDS_OF_WORD), line)
    rows, fitted = design[grades], numpy.zeros(design.shape[1])
    for _ in range(_ROUNDS):
        revised = odds * numpy.exp(rows @ fitted)
        chances = revised / (1 + revised)
        slope = rows.T @ (weights * (is_wrong - chances)) - _L2 * fitted
        curve = rows.T * (weights * chances * (1 - chances)) @ rows + _L2 * numpy.eye(len(fitted))
        fitted += numpy.linalg.solve(curve, slope).clip(-_LARGEST_STEP, _LARGEST_STEP)
    return list((design @ fitted).round(2).tolist())
