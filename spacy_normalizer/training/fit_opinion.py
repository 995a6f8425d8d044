"""Fit the weights by which a masked language model's opinion joins the ranker's."""

import random
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy

from ..correctors import Correctors
from ..evaluation.examples import Example
from ..evaluation.judge import Judge
from ..packs.arrays import write_arrays
from ..packs.manifest import write_manifest
from ..packs.pack import Pack
from ..profiles import TYPING
from ..rank.second_opinion import Doubt, SecondOpinion
from .error_pairs import fold_of, tally
from .fit_error_model import fit_error_model
from .noise import Noise, passages
from .recipe import Recipe
from .recipe_data import RecipeData
from .training_data import TrainingData

_FROM_EACH_SET, _RIGHT_WORDS, _CARELESS_WORDS = 700, 50_000, 7_000
# A model finds errors that nobody labelled, most of all in sets that label one error in each text.
_UNLABELLED = 0.15
_RIGHT_TEXT_WEIGHT = 2  # users' text is cleaner than this sample
_STEPS = 60

Labelled = tuple[Doubt, list[bool]]


def fit_opinion(recipe: Recipe, model: str) -> tuple[tuple[float, ...], ...]:
    """Return the weights for an unknown word and for a real one."""
    data = RecipeData(recipe, Pack(recipe.pack).lexicon).of_profile(TYPING.name)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        pack = _blind_pack(recipe, data, Path(scratch))
        found = list(_labelled_doubts(pack, SecondOpinion(model), _examples(pack, data)))
    return tuple(_fitted([pair for pair in found if pair[0].is_real == real]) for real in (False, True))


def _blind_pack(recipe: Recipe, data: TrainingData, scratch: Path) -> Pack:
    """Return the pack's ranker over the first fold's models, its error model lacking the first part."""
    folder = Path(shutil.copytree(recipe.folds[0], scratch / "pack"))
    shutil.copy(recipe.pack / "typing.ranker.bin.gz", folder)
    pairs, typed = tally(row for rows in data.labelled.values() for row in fold_of(rows, 0)[1])
    learned = fit_error_model(Pack(folder).language, TYPING, pairs + data.pairs, typed)
    write_arrays(folder / "typing.errors.bin.gz", learned, {})
    write_manifest(folder, recipe.lang)
    return Pack(folder)


def _examples(pack: Pack, data: TrainingData) -> list[Example]:
    """Return real errors, right text and careless text, none of which the blind pack has seen."""
    rng, parts = random.Random(0), [fold_of(rows, 0)[0] for rows in data.labelled.values()]
    examples = [row for rows in parts for row in rng.sample(rows, min(len(rows), _FROM_EACH_SET))]
    texts = list(passages(data.right_text[0].held_out, rng))
    rng.shuffle(texts)
    noise, words = Noise(pack, pack.table("typing.errors.bin.gz")[0], rng), 0
    for text in texts:
        if words < _RIGHT_WORDS:
            examples.append(Example(text, text))
        elif words < _RIGHT_WORDS + _CARELESS_WORDS:
            examples.append(
                noise.example(text, rng.choices(list(data.styles), list(data.styles.values()))[0])
            )
        words += len(text.split())
    return examples


def _labelled_doubts(pack: Pack, opinion: SecondOpinion, examples: list[Example]) -> Iterator[Labelled]:
    corrector = Correctors(pack, TYPING.name).make()
    stages, ranker = corrector.stages, corrector.ranker
    contexts = stages.shortlist([example.text for example in examples])
    judged = [
        (one.passage, found)
        for one, found in zip(contexts, ranker.judge(contexts, opinion.least_doubt), strict=True)
    ]
    example_of = {passage: example for (passage, _), example in zip(judged, examples, strict=True)}
    for doubt in opinion.doubts(judged):
        passage, place, example = doubt.passage, doubt.verdict.place, example_of[doubt.passage]
        if not example.is_ignored(passage.starts[place], passage.ends[place]):
            candidates = [one for _, one in doubt.verdict.ranking[: len(doubt.evidence)]]
            merits = Judge(passage, *stages.reader.read([example.gold])).merits(place, candidates)
            weight = _RIGHT_TEXT_WEIGHT if example.text == example.gold else 1
            yield from [(doubt, [merit > 0 for merit in merits])] * weight


def _fitted(labelled: list[Labelled]) -> tuple[float, ...]:
    """Maximise the likelihood by Newton steps, starting from the ranker's odds alone. Keeping scores 0."""
    evidence = numpy.array([row for doubt, _ in labelled for row in doubt.evidence])
    labels = numpy.array([right / max(1, sum(rights)) for _, rights in labelled for right in rights])
    groups = numpy.arange(len(labelled)).repeat([len(rights) for _, rights in labelled])
    is_kept, identity = (numpy.bincount(groups, labels) == 0)[groups], numpy.eye(evidence.shape[1])
    weights = start = identity[0]
    for _ in range(_STEPS):
        odds = numpy.exp((evidence @ weights).clip(-30, 30))
        totals = numpy.bincount(groups, odds)[groups]
        chances = odds / (1 + totals)
        targets = numpy.where(is_kept, _UNLABELLED * odds / (1 + _UNLABELLED * totals), labels)
        curvature = (evidence * (chances * (1 - chances))[:, None]).T @ evidence + identity
        slope = evidence.T @ (targets - chances) - (weights - start)
        weights = weights + numpy.linalg.solve(curvature, slope) / 2
    return tuple(weights.round(2).tolist())
