"""Rank every suspect's candidates in context, deciding neighbouring errors together."""

from array import array
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from ..candidates.candidate import Candidate, Case, Scored
from ..kernel.context import Context, shortlist
from ..kernel.features import Featurizer
from ..limits import SUGGESTIONS_PER_WORD
from ..packs.habits import Habits
from ..packs.tags import Tags
from ..text.passage import Passage
from ..text.words import FORM, Vocabulary
from .features import FEATURES
from .joint import decide_together
from .model import Model

_REACH = 2  # a trigram sees this far
_LIKELY = 0.5
_GROUPS_AT_ONCE = 500


class Group(NamedTuple):
    case: Case
    shortlist: list[Scored]
    scored: list[Scored]


class Verdict(NamedTuple):
    place: int
    ranking: list[tuple[float, Candidate]]  # probabilities, the best first

    @property
    def confidence(self) -> float:
        return self.ranking[0][0]

    @property
    def places(self) -> range:
        best = self.ranking[0][1]
        return range(self.place - best.before, self.place + best.after + 1)


class Shortlister:
    """The part of ranking that needs no trained model, and from which one is trained."""

    def __init__(self, vocabulary: Vocabulary, habits: Habits, tags: Tags | None, grammar: bool) -> None:
        self._lower = vocabulary.pack.lower
        self.featurizer = Featurizer(vocabulary, habits, tags, grammar, len(FEATURES))

    def groups(self, passage: Passage, cases: list[Case]) -> tuple[Context, list[Group]]:
        context = Context(passage, self._lower.scorer)
        unknown = [
            (case.place, context.score(*case)) for case in cases if passage.words[case.place].level < FORM
        ]
        settled = {}
        for run in _runs([(place, scored) for place, scored in unknown if scored and scored[0][0] > -1]):
            place, scored = run[0]
            if len(run) > 1:
                decide_together(context, self._lower, run)
                continue
            settled[place] = scored
            odds, best = scored[0]
            if odds > 0 and len(best.replaced) == 1:
                context.assume(place, best)
        groups = []
        for case in cases:
            if case.candidates and (scored := settled.get(case.place) or context.score(*case)):
                groups.append(Group(case, shortlist(scored), scored))
        return context, groups


def _runs(unknown: list[tuple[int, list[Scored]]]) -> Iterator[list[tuple[int, list[Scored]]]]:
    start = 0
    for end in range(1, len(unknown) + 1):
        if end == len(unknown) or unknown[end][0] - unknown[end - 1][0] > _REACH:
            yield unknown[start:end]
            start = end


class Ranker:
    def __init__(self, shortlister: Shortlister, model: Model) -> None:
        self._shortlister, self._model = shortlister, model

    def rank(self, passage: Passage, cases: list[Case], least: float) -> list[Verdict]:
        """Return disjoint verdicts: for unknown words, and for real ones from a confidence of `least`."""
        context, groups = self._shortlister.groups(passage, cases)
        if not groups:
            return []
        judged: list[tuple[Verdict, Group]] = []
        for start in range(0, len(groups), _GROUPS_AT_ONCE):
            batch = groups[start : start + _GROUPS_AT_ONCE]
            judged += zip(self.judge(context, batch), batch, strict=True)
        judged = [
            pair
            for pair in judged
            if pair[0].confidence >= min(least, _LIKELY) or passage.words[pair[0].place].level < FORM
        ]
        verdicts, taken, changed = [], set[int](), set[int]()
        for verdict, group in sorted(judged, key=lambda pair: -pair[0].confidence):
            within_reach = range(verdict.places.start - _REACH, verdict.places.stop + _REACH)
            if taken.isdisjoint(verdict.places) and not changed.isdisjoint(within_reach):
                # A surer correction has changed this word's context, and may have removed the doubt.
                if not (scored := context.score(*group.case)):
                    continue
                regrouped = Group(group.case, shortlist(scored), scored)
                verdict = self.judge(context, [regrouped])[0]
            if taken.isdisjoint(verdict.places):
                verdicts.append(verdict)
                taken.update(verdict.places)
                if verdict.confidence >= _LIKELY and context.assume(verdict.place, verdict.ranking[0][1]):
                    changed.update(verdict.places)
        return sorted(verdicts, key=lambda verdict: verdict.place)

    def judge(self, context: Context, groups: list[Group]) -> list[Verdict]:
        values = array("f")
        for group in groups:
            self._shortlister.featurizer.extend(values, context, group.case.place, group.shortlist)
        probabilities = iter(self._model.predict(values, [len(group.shortlist) for group in groups]))
        verdicts = []
        for case, listed, scored in groups:
            ranking = sorted(
                [(next(probabilities), one) for _, one in listed], key=itemgetter(0), reverse=True
            )
            if len(scored) > len(listed):
                ranking += [
                    (0.0, one[1])
                    for one in scored[:SUGGESTIONS_PER_WORD]
                    if one not in listed and one[1].text
                ]
            verdicts.append(Verdict(case.place, ranking[:SUGGESTIONS_PER_WORD]))
        return verdicts
