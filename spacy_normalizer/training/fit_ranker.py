"""Fit boosted trees so that a softmax over each word's candidates, and keeping it, is calibrated."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy

from ..candidates.candidate import GRAMMAR_SOURCES, SOURCES
from ..kernel.features import TAG_FEATURES
from ..packs.arrays import Arrays
from ..rank.features import COLUMN, FEATURES, GAIN_FEATURES
from ..rank.model import rivalry
from ..text.words import COMPOUND
from .fit_mix import MIXED, Array, Choices, fit_weights
from .rows import Rows

Tree = dict[str, Any]  # as LightGBM dumps one

_WITHOUT_TAGS = 0.1  # the share of words shown without tags, so that one model serves MAEC too
# Natural log odds for the sources of which training text has few examples or none.
_TRUSTED_SOURCES = {"own_word": 3.0, "document": 1.0, "contraction": 1.5}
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
    # What to add to the natural log odds of changing (an unknown word, a real word): in plain text, and
    # in text that looks edited, having over `rare_share` of rare words and no other error.
    in_plain: Sequence[float] = (0.0, 0.0)
    in_edited: Sequence[float] = (-1.0, -1.5)
    rare_share: float = 0.1
    # And for turning a real word into another form of its lemma, and for any grammar candidate.
    for_inflection: float = 0.0
    for_grammar: float = 0.0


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
    return {"features": FEATURES, "mix": mix}, _flatten([*roots, *_prior_corrections(tuning)])


def _prior_corrections(tuning: Tuning) -> list[Tree]:
    """Return trees that move the log odds from the training text's rate of errors to real text's."""

    def split(feature: str, threshold: float, low: Tree, high: Tree) -> Tree:
        return {
            "split_feature": COLUMN[feature],
            "threshold": threshold,
            "left_child": low,
            "right_child": high,
        }

    def by_level(unknown: float, real: float) -> Tree:
        return split("level", COMPOUND, {"leaf_value": unknown}, {"leaf_value": real})

    nothing: Tree = {"leaf_value": 0}
    by_source = nothing
    for number, source in reversed(list(enumerate(SOURCES))):
        if trust := _TRUSTED_SOURCES.get(source, 0) + tuning.for_grammar * (source in GRAMMAR_SOURCES):
            trusted = split("source", number, {"leaf_value": trust}, by_source)
            by_source = split("source", number - 1, nothing, trusted)
    dense = split("stray_share", 0, by_level(*tuning.in_edited), nothing)
    inflection = split("plain_distance", 0, nothing, by_level(0, tuning.for_inflection))
    return [
        by_source,
        split("rare_share", tuning.rare_share, by_level(*tuning.in_plain), dense),
        split("same_lemma", 0, nothing, inflection),
    ]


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
