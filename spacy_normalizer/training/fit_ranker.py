"""Fit boosted trees so that a softmax over each word's candidates, and keeping it, is calibrated."""

from collections.abc import Mapping
from typing import Any

import numpy

from ..packs.arrays import Arrays
from ..rank.features import COLUMN, FEATURES, GAIN_FEATURES, TAG_FEATURES, margins
from .fit_engine_confidence import fit_engine_confidence
from .fit_mix import MIXED, Array, Choices, fit_weights
from .rows import Rows
from .training_data import Tuning

Tree = dict[str, Any]  # as LightGBM dumps one

_WITHOUT_TAGS = 0.1  # the share of words shown without tags, so that one model serves MAEC too
_RISING = ("mix", "odds", "mix_lead", "odds_lead", "likelihood", "new_cloze_fit", "misspelt", *GAIN_FEATURES)
_FALLING = ("cloze_fit", "flips_meaning", "witnessed", "siblings", "loan_zipf")
_PARAMETERS = {
    "num_leaves": 48,
    "max_depth": 9,
    "min_data_in_leaf": 30,
    "min_sum_hessian_in_leaf": 1.0,
    "max_delta_step": 3.0,
    "feature_fraction": 0.4,
    "max_bin": 127,
    "use_missing": False,
    "deterministic": True,
    "force_col_wise": True,
    "verbose": -1,
}


def require_lightgbm() -> Any:
    try:
        import lightgbm
    except ImportError as error:
        raise ValueError('Training needs LightGBM: pip install "spacy-normalizer[train]"') from error
    return lightgbm


def fit_ranker(
    rows: Rows, sources: list[str], dataset_weights: Mapping[str, float], tuning: Tuning
) -> tuple[dict[str, Any], Arrays]:
    lightgbm = require_lightgbm()
    matrix, labels, sizes = rows.matrix(), numpy.array(rows.labels), numpy.array(rows.sizes, numpy.int32)
    choices = Choices(matrix[:, [COLUMN[name] for name in MIXED]], labels, rows.sizes)
    if len(choices) < 50:
        raise ValueError("There is too little text to fit a ranker: give at least 20,000 words")
    mix = dict(zip(MIXED, fit_weights(choices).round(3).tolist(), strict=True))
    untagged = (numpy.random.default_rng(0).random(len(sizes)) < _WITHOUT_TAGS).repeat(sizes)
    for name in TAG_FEATURES:
        matrix[untagged, COLUMN[name]] = 0
    margins(mix).fill(matrix, rows.sizes)
    weights = numpy.array([dataset_weights.get(dataset, 1.0) for dataset in rows.datasets]) * rows.stands_for
    weights, groups = weights.repeat(sizes), numpy.arange(len(sizes)).repeat(sizes)
    is_kept = (numpy.bincount(groups, labels) == 0)[groups]

    def gradients(scores: Array, _: object) -> tuple[Array, Array]:
        odds = numpy.exp(scores.clip(-50, 50))
        totals = numpy.bincount(groups, odds)[groups]
        chances = odds / (1 + totals)
        # The surer the model is that a kept word is wrong, the likelier that it is one of the unlabelled.
        targets = numpy.where(is_kept, tuning.unlabelled * odds / (1 + tuning.unlabelled * totals), labels)
        return weights * (chances - targets), weights * chances * (1 - chances)

    # A feature that never varies for this profile is not named, and so need not be computed.
    varies = matrix.min(axis=0) < matrix.max(axis=0)
    names = [name for name in FEATURES if varies[COLUMN[name]]]
    chosen = {
        "objective": gradients,
        "learning_rate": tuning.learning_rate,
        "lambda_l2": tuning.l2,
        "bagging_fraction": tuning.bagging,
        "bagging_freq": int(tuning.bagging < 1),
        "monotone_constraints": [(name in _RISING) - (name in _FALLING) for name in names],
    }
    data = lightgbm.Dataset(matrix[:, [COLUMN[name] for name in names]], labels)
    booster = lightgbm.train(_PARAMETERS | chosen, data, tuning.trees)
    roots = [tree["tree_structure"] for tree in booster.dump_model()["tree_info"]]
    header: dict[str, Any] = {"features": names, "sources": sources, "mix": mix}
    if rows.grades:
        graded, grades = numpy.array(list(rows.grades.items())).T
        is_graded = numpy.isin(groups, graded)
        # All the trees together know these very rows too well.
        features = matrix[is_graded][:, [COLUMN[name] for name in names]]
        scores = booster.predict(features, num_iteration=max(1, tuning.trees // 3), raw_score=True)
        odds = numpy.bincount(groups[is_graded], numpy.exp(scores.clip(-50, 50)))[graded]
        is_wrong, counts = numpy.bincount(groups, labels)[graded] > 0, numpy.array(rows.stands_for)[graded]
        header["engine_confidence"] = fit_engine_confidence(odds, is_wrong, grades, counts)
    return header, flattened(roots)


def flattened(trees: list[Tree]) -> Arrays:
    """Lay each tree out breadth first, with a node's children side by side."""
    roots, features, values, steps = [], list[int](), [], []
    for tree in trees:
        roots.append(len(features))
        nodes = [tree]
        for index, node in enumerate(nodes):
            if "leaf_value" in node:
                features.append(0)
                values.append(round(node["leaf_value"] * 1024) / 1024)  # rounder numbers compress better
                steps.append(0)
            else:
                features.append(node["split_feature"])
                values.append(node["threshold"])
                steps.append(len(nodes) - index)
                nodes += node["left_child"], node["right_child"]
    return {
        "roots": numpy.array(roots, numpy.int32),
        "features": numpy.array(features, numpy.uint8),
        "values": numpy.array(values, numpy.float32),
        "steps_to_left": numpy.array(steps, numpy.uint8),
    }
