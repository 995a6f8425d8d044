"""Fit boosted trees so that a softmax over each word's candidates, and keeping it, is calibrated."""

from typing import Any, NamedTuple

import numpy

from ..packs.arrays import Arrays
from ..rank.features import COLUMN, FEATURES, GAIN_FEATURES, TAG_FEATURES
from ..rank.model import rivalry
from ..text.words import COMPOUND
from .fit_mix import MIXED, Array, Choices, fit_weights
from .rows import Rows

Tree = dict[str, Any]  # as LightGBM dumps one

_WITHOUT_TAGS = 0.1  # the share of words shown without tags, so that one model serves MAEC too
_RISING = ("mix", "odds", "mix_lead", "odds_lead", "likelihood", *GAIN_FEATURES)
_PARAMETERS = {
    "num_leaves": 48,
    "max_depth": 9,
    "min_data_in_leaf": 30,
    "min_sum_hessian_in_leaf": 1.0,
    "max_delta_step": 3.0,
    "feature_fraction": 0.4,
    "max_bin": 127,
    "use_missing": False,
    "monotone_constraints": [int(name in _RISING) for name in FEATURES],
    "deterministic": True,
    "force_col_wise": True,
    "verbose": -1,
}


class Tuning(NamedTuple):
    trees: int = 400
    learning_rate: float = 0.1
    l2: float = 8.0
    # Natural log odds against changing a real or an unknown word in text that looks edited, and for any
    # change elsewhere. Text looks edited if it shows no other error and has over `rare_share` of rare words.
    caution: float = 1.5
    caution_for_unknown: float = 1.0
    boldness: float = 0.0
    rare_share: float = 0.1


def require_lightgbm() -> Any:
    try:
        import lightgbm
    except ImportError as error:
        raise ValueError('Training needs LightGBM: pip install "spacy-normalizer[train]"') from error
    return lightgbm


def fit_ranker(rows: Rows, tuning: Tuning) -> tuple[dict[str, Any], Arrays]:
    lightgbm = require_lightgbm()
    matrix, labels, sizes = rows.matrix(), numpy.array(rows.labels), numpy.array(rows.sizes, numpy.int32)
    choices = Choices(matrix[:, [COLUMN[name] for name in MIXED]], labels, rows.sizes)
    if len(choices) < 50:
        raise ValueError("There is too little text to fit a ranker: give at least 20,000 words")
    mix = dict(zip(MIXED, fit_weights(choices).round(3).tolist(), strict=True))
    untagged = (numpy.random.default_rng(0).random(len(sizes)) < _WITHOUT_TAGS).repeat(sizes)
    for name in *TAG_FEATURES, "tags_gain":
        matrix[untagged, COLUMN[name]] = 0
    rivalry(mix).fill(matrix, rows.sizes)
    weights, groups = numpy.array(rows.weights).repeat(sizes), numpy.arange(len(sizes)).repeat(sizes)

    def gradients(scores: Array, _: object) -> tuple[Array, Array]:
        odds = numpy.exp(scores.clip(-50, 50))
        chances = odds / (1 + numpy.bincount(groups, odds))[groups]
        return weights * (chances - labels), weights * chances * (1 - chances)

    chosen = {"objective": gradients, "learning_rate": tuning.learning_rate, "lambda_l2": tuning.l2}
    booster = lightgbm.train(_PARAMETERS | chosen, lightgbm.Dataset(matrix, labels), tuning.trees)
    roots = [tree["tree_structure"] for tree in booster.dump_model()["tree_info"]]
    return {"features": FEATURES, "mix": mix}, _flatten([*roots, _prior_correction(tuning)])


def _prior_correction(tuning: Tuning) -> Tree:
    """Return a tree that moves the log odds from the training text's rate of errors to real text's."""

    def split(feature: str, threshold: float, low: Tree, high: Tree) -> Tree:
        return {
            "split_feature": COLUMN[feature],
            "threshold": threshold,
            "left_child": low,
            "right_child": high,
        }

    rough = {"leaf_value": tuning.boldness}
    edited = split(
        "level", COMPOUND, {"leaf_value": -tuning.caution_for_unknown}, {"leaf_value": -tuning.caution}
    )
    return split("stray_share", 0, split("rare_share", tuning.rare_share, rough, edited), rough)


def _flatten(trees: list[Tree]) -> Arrays:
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
