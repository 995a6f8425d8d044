"""Fit boosted trees that add to the tagger's log odds for an edit."""

from typing import Any

import numpy

from ...grammar.features import FEATURES
from ...packs.arrays import Arrays
from ..fit_ranker import flattened, require_lightgbm
from ..training_data import RIGHT
from .errors import Array
from .grammar_data import LONE_RIGHT, MADE_UP, PLAIN_MADE_UP, GrammarData
from .ranker_rows import Row

_TREES, _LEAST_ROWS = 200, 100
_USUAL_WEIGHTS = {RIGHT: 5.0, LONE_RIGHT: 0.8, MADE_UP: 0.6, PLAIN_MADE_UP: 2.0}
_LONE, _PLAINER = 10, 0.1  # the most tokens around a lone sentence; in Zipf units, than the usual sentence
_RISING = (
    "cloze_fit",
    "text_error_rate",
    *(name for name in FEATURES if name.endswith(("gain", "lead"))),
)
_FALLING = ("odd_neighbours", "sentence_odd_share")
_PARAMETERS = {
    "learning_rate": 0.06,
    "num_leaves": 8,
    "lambda_l2": 20,
    "min_data_in_leaf": 40,
    "feature_fraction": 0.6,
    "max_bin": 63,
    "use_missing": False,
    "monotone_constraints": [(name in _RISING) - (name in _FALLING) for name in FEATURES],
    "deterministic": True,
    "force_col_wise": True,
    "verbose": -1,
}


def fit_edit_ranker(rows: list[Row], data: GrammarData) -> tuple[dict[str, Any], Arrays]:
    if len(rows) < _LEAST_ROWS:
        raise ValueError("The tagger finds too few errors to fit its ranker: give more text")
    lightgbm, by_name = require_lightgbm(), _USUAL_WEIGHTS | data.weights
    matrix = numpy.array([features for row in rows for features in row.features])
    labels = numpy.array([one / max(1, sum(row.are_right)) for row in rows for one in row.are_right])
    groups = numpy.arange(len(rows)).repeat([len(row.features) for row in rows])
    weights = numpy.array([by_name.get(name, 1.0) for name in _datasets(rows)])[groups]
    is_unlabelled = numpy.array([row.is_unlabelled for row in rows])[groups]

    def gradients(scores: Array, _: object) -> tuple[Array, Array]:
        odds = numpy.exp(scores.clip(-30, 30))
        totals = numpy.bincount(groups, odds)[groups]
        chances = odds / (1 + totals)
        # The surer the model is of an edit that the labels lack, the likelier that they missed it.
        targets = numpy.where(is_unlabelled, data.unlabelled * odds / (1 + data.unlabelled * totals), labels)
        return weights * (chances - targets), weights * chances * (1 - chances)

    dataset = lightgbm.Dataset(
        matrix.astype(numpy.float32), labels, init_score=matrix[:, FEATURES.index("odds")].copy()
    )
    booster = lightgbm.train(_PARAMETERS | {"objective": gradients}, dataset, _TREES)
    trees = [tree["tree_structure"] for tree in booster.dump_model()["tree_info"]]
    return {"features": list(FEATURES)}, flattened(trees)


def _datasets(rows: list[Row]) -> list[str]:
    """Learners write plain words, and a sentence that is given alone is likelier to be one of theirs."""
    words, zipfs = (
        [row.features[0][FEATURES.index(name)] for row in rows] for name in ("text_words", "sentence_zipf")
    )
    plain = (
        numpy.median([zipf for row, zipf in zip(rows, zipfs, strict=True) if row.dataset == RIGHT]) + _PLAINER
    )
    names = [row.dataset for row in rows]
    for index, name in enumerate(names):
        if name == RIGHT and words[index] <= _LONE:
            names[index] = LONE_RIGHT
        elif name == MADE_UP and zipfs[index] > plain:
            names[index] = PLAIN_MADE_UP
    return names
