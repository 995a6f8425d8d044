"""Rank every suspect's candidates in context, and accept corrections from the surest down."""

from collections.abc import Sequence
from operator import attrgetter

from .. import _kernel
from .._kernel import FORM, NGRAM_REACH, Context, Featurizer, Shortlister, Verdict
from .engine_confidence import Confidences, grades, weigh
from .model import Model
from .second_opinion import SecondOpinion

_LIKELY = 0.5
_MOST_RAISED = 20  # times, by an OCR engine's doubt


class Ranker:
    def __init__(self, shortlister: Shortlister, featurizer: Featurizer, model: Model, prunes: bool) -> None:
        self._kernel = _kernel.Ranker(
            shortlister, featurizer, model.margins, model.forest, not model.holds_rules, prunes
        )
        self.judge, self._engine_odds = self._kernel.judge, model.engine_confidence

    def rank(
        self,
        contexts: list[Context],
        least: float,
        opinion: SecondOpinion | None,
        confidences: Sequence[Confidences] = (),
    ) -> list[list[Verdict]]:
        """Return disjoint verdicts: on unknown words, and on real ones from a confidence of `least`."""
        graded: list[dict[int, int]] = [{}] * len(contexts)
        if self._engine_odds and any(confidences):
            graded = [
                grades(context.passage, some) for context, some in zip(contexts, confidences, strict=True)
            ]
        lowest = least / _MOST_RAISED if any(graded) else least
        batch = self.judge(contexts, min(lowest, opinion.least_doubt) if opinion else lowest)
        if opinion:
            opinion.revise(
                [(context.passage, verdicts) for context, verdicts in zip(contexts, batch, strict=True)]
            )
        for verdicts, of_words in zip(batch, graded, strict=True):
            for verdict in verdicts if of_words else ():
                weigh(verdict, of_words, self._engine_odds)
        if opinion or any(graded):
            batch = [
                [
                    one
                    for one in verdicts
                    if one.confidence >= least or context.passage[one.place].level < FORM
                ]
                for context, verdicts in zip(contexts, batch, strict=True)
            ]
        return [
            self._accepted(context, verdicts, opinion, of_words) if len(verdicts) > 1 else verdicts
            for context, verdicts, of_words in zip(contexts, batch, graded, strict=True)
        ]

    def _accepted(
        self, context: Context, verdicts: list[Verdict], opinion: SecondOpinion | None, graded: dict[int, int]
    ) -> list[Verdict]:
        accepted, taken, unsettled = [], set[int](), set[int]()
        for verdict in sorted(verdicts, key=attrgetter("confidence"), reverse=True):
            if taken.isdisjoint(verdict.places) and not unsettled.isdisjoint(verdict.places):
                # A surer correction has changed this word's context, and may have removed the doubt.
                if (again := self._kernel.judge_again(verdict)) is None:
                    continue
                verdict = again
                if opinion:
                    opinion.revise([(context.passage, [verdict])])
                weigh(verdict, graded, self._engine_odds)
            places = verdict.places
            if taken.isdisjoint(places):
                accepted.append(verdict)
                taken.update(places)
                if verdict.confidence >= _LIKELY and context.assume(verdict.place, verdict.best):
                    unsettled.update(range(places.start - NGRAM_REACH, places.stop + NGRAM_REACH))
        return sorted(accepted, key=attrgetter("place"))
