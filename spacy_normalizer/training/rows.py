"""Run examples through the stages, and collect the rows from which a ranker learns."""

import random
from array import array
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy
from numpy.typing import NDArray

from .._kernel import FORM, LOWER, Candidate, Word, formation
from ..evaluation.examples import Example
from ..evaluation.judge import Judge
from ..packs.pack import Pack
from ..rank.engine_confidence import grades
from ..rank.features import WIDTH
from ..stages import Stages
from ..text.halves import LINE_JOINS
from .lone_errors import is_glaring
from .odd_text import FRAGMENT
from .training_data import RIGHT, UNFAMILIAR

# Real words with only poor candidates are many and alike, so a share of them stands for the rest.
_EASY_ODDS, _EASY_KEPT = -0.8, 0.4
_TYPO_ODDS = -2.5


@dataclass
class Rows:
    """A group is the candidates for one word. A dataset is a kind of text, which gets its weight later."""

    accepts: Callable[[str], bool] | None = None  # as in TrainingData
    windowed: frozenset[str] = frozenset()  # the datasets of which only the words around an error are read
    values: "array[float]" = field(default_factory=lambda: array("f"))
    labels: list[float] = field(default_factory=list)  # a group's add up to 1, or to 0 if the word stays
    sizes: list[int] = field(default_factory=list)
    datasets: list[str] = field(default_factory=list)
    stands_for: list[float] = field(default_factory=list)  # so many groups
    grades: dict[int, int] = field(default_factory=dict)  # by group, where an OCR engine gave a confidence

    def matrix(self) -> NDArray[Any]:
        return numpy.frombuffer(self.values, numpy.float32).reshape(-1, WIDTH)

    def add(
        self, stages: Stages, example: Example, dataset: str, rng: random.Random, unseen_words: int = 0
    ) -> None:
        """`unseen_words` puts the example, as it were, among so many more right words."""
        passage, gold = stages.reader.read([example.text, example.gold])
        (suspects,) = stages.detector.detect([passage])
        if dataset == UNFAMILIAR:
            suspects.acquit([place for place in suspects.places if passage[place].level >= FORM])
        if dataset == FRAGMENT:
            suspects.acquit([place for place in suspects.places if passage[place].level < FORM])
        if dataset in self.windowed:
            spans = [(place, passage.starts[place], passage.ends[place]) for place in suspects.places]
            suspects.acquit([place for place, start, end in spans if example.is_ignored(start, end)])
        stages.generator.generate([suspects])
        (context,) = stages.shortlister.shortlist([suspects])
        context.unseen_words = unseen_words
        judge, graded = Judge(passage, gold), grades(passage, example.confident_spans())
        for place, shortlist in context.shortlists():
            if example.is_ignored(passage.starts[place], passage.ends[place]):
                continue
            merits = judge.merits(place, [candidate for _, candidate in shortlist])
            best = max(merits)
            word = passage.words[place]
            if not best and word.level < FORM and self._is_typo(stages.vocabulary.pack, word, shortlist[0]):
                continue
            is_easy = not best and word.level >= FORM and shortlist[0][0] < _EASY_ODDS
            if is_easy and rng.random() > _EASY_KEPT:
                continue
            self.values.frombytes(stages.featurizer.rows(context, place, shortlist))
            self.labels += [(0 < merit == best) / merits.count(best) for merit in merits]
            if place in graded and shortlist[0][1].origin.name not in LINE_JOINS:
                self.grades[len(self.sizes)] = graded[place]
            self.sizes.append(len(merits))
            self.datasets.append(UNFAMILIAR if dataset == RIGHT and word.level < FORM else dataset)
            self.stands_for.append(1 / _EASY_KEPT if is_easy else 1)

    def _is_typo(self, pack: Pack, word: Word, best: tuple[float, Candidate]) -> bool:
        """Tell whether a word that passes for right is plainly a typo that nobody labelled."""
        if word.shape != LOWER:
            return False
        evidence = formation(pack, word.key)
        if evidence["misspelt"] == 2:
            return True
        is_native = len(word.key) > 6 and not word.foreign_zipf and not evidence["loan_zipf"]
        odds, meant = best[0], best[1].key
        if not self.accepts or not is_native or odds < _TYPO_ODDS or is_glaring(word.key, meant):
            return False  # slang and jargon are refused by a dictionary too
        return not self.accepts(word.key) and self.accepts(meant)
