"""Fit the weights of exercises/blank.py on blanks in text that a fold has not seen."""

import random
from collections.abc import Sequence

import numpy

from ..evaluation.exercises import blanks
from ..exercises.blank import Blank
from ..exercises.exercises import paradigm
from ..packs.pack import Pack
from .corpus import unseen_text
from .fit_mix import Choices
from .noise import passages
from .recipe import Recipe

_PASSAGES, _PASSAGES_WITH_MODEL = 400, 60


def fit_exercises(recipes: list[Recipe], language_model: str | None = None) -> tuple[float, ...]:
    rng, count = random.Random(0), _PASSAGES_WITH_MODEL if language_model else _PASSAGES
    rows: list[Sequence[float]] = []
    right: list[bool] = []
    sizes = []
    for recipe in recipes:
        pack, lines = Pack(recipe.folds[0]), unseen_text(recipe.texts)[0].held_out
        function_words = sorted(pack.language.classmates)
        for _, text, wanted, lemma in blanks(pack, rng.sample(list(passages(lines, rng)), count)):
            blank, options = Blank(text, pack), paradigm(pack, lemma) if lemma else function_words
            cased = [blank.cased(option) for option in options]
            rows += (
                blank.opinions(cased, blank.scores(cased), language_model)
                if language_model
                else blank.evidence(cased)
            )
            right += [option == wanted for option in options]
            sizes.append(len(options))
    weights = Choices(numpy.array(rows), numpy.array(right), sizes).most_likely_weights() / numpy.log(10)
    return tuple(weights.round(2).tolist())
