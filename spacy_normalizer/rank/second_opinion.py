"""Let a masked language model weigh in where the ranker is in doubt. It only chooses among candidates."""

from collections.abc import Iterator, Sequence
from math import exp, log
from operator import mul
from typing import NamedTuple

from .._kernel import FORM, Candidate, Passage, Verdict
from .masked_model import Filling, load_masked_model


class Evidence(NamedTuple):
    """For one candidate, in natural logarithms."""

    ranker_odds: float
    gain: float  # of the model's probability for it over that for what was typed
    small_gain: float
    likelihood: float
    bias: float
    probability: float  # the model's: where it expects neither, their ratio says less
    error_rate: float  # of the rest of the text, by the ranker


# For an unknown word and for a real one. training/fit_opinion.py fits them.
WEIGHTS = {
    "roberta": ((0.89, 0.28, 0.21, 0.55, -0.14, 0.06, -0.25), (0.87, 0.2, 0.22, 1.17, 1.93, 0.19, -0.48)),
    "xlm-roberta": (
        (1.3, 0.24, -0.23, 0.2, 1.44, 0.17, 0.6),
        (1.22, 0.27, -0.18, 0.45, -0.35, 0.0, -0.13),
    ),
}
_FOR_OTHER_MODELS = WEIGHTS["roberta"]

_SURE, _MENDED = 0.99, 0.7
_OPTIONS = 4
_WORDS_BEFORE, _WORDS_AFTER, _MOST_CHARACTERS = 16, 12, 150
_SMALL_GAIN, _LARGEST_LOG = 4.0, 12.0
_USUAL_LOG_RATE = -4.0
_TINY = 1e-4

Judged = Sequence[tuple[Passage, list[Verdict]]]


class Doubt(NamedTuple):
    passage: Passage
    verdict: Verdict
    is_real: bool
    evidence: list[Evidence]  # for each of the verdict's first candidates


class SecondOpinion:
    least_doubt = 0.003

    def __init__(self, name: str) -> None:
        self._model = load_masked_model(name)
        self._weights = WEIGHTS.get(self._model.family, _FOR_OTHER_MODELS)
        self._errors: dict[Passage, float] = {}  # how many the ranker expects, on its first reading

    def revise(self, judged: Judged) -> None:
        for _, verdict, is_real, evidence in self.doubts(judged):
            odds = [exp(min(30, sum(map(mul, self._weights[is_real], row)))) for row in evidence]
            asked, rest = verdict.ranking[: len(odds)], verdict.ranking[len(odds) :]
            share = (1 - sum(chance for chance, _ in rest)) / (1 + sum(odds))
            verdict.rerank(
                [(share * one, candidate) for one, (_, candidate) in zip(odds, asked, strict=True)] + rest
            )

    def doubts(self, judged: Judged) -> Iterator[Doubt]:
        asked, fillings = [], list[Filling]()
        for passage, verdicts in judged:
            self._errors.setdefault(passage, sum(verdict.confidence for verdict in verdicts))
            mended = {verdict.places[0]: verdict for verdict in verdicts if verdict.confidence > _MENDED}
            for verdict in verdicts:
                if self.least_doubt <= verdict.confidence <= _SURE:
                    options = [one for one in verdict.ranking[:_OPTIONS] if one[0] >= self.least_doubt]
                    asked.append((passage, verdict, options))
                    for _, candidate in options:
                        fillings += _as_typed_and_changed(passage, mended, verdict.place, candidate)
        logs = iter(self._model.log_probabilities(fillings))
        for passage, verdict, options in asked:
            kept = max(_TINY, 1 - sum(chance for chance, _ in verdict.ranking))
            rate = (max(0, self._errors[passage] - verdict.confidence) + 0.1) / (len(passage) + 10)
            evidence = [
                _evidence(chance / kept, one, next(logs), next(logs), rate) for chance, one in options
            ]
            yield Doubt(passage, verdict, passage[verdict.place].level >= FORM, evidence)


def _evidence(odds: float, candidate: Candidate, typed: float, changed: float, rate: float) -> Evidence:
    return Evidence(
        ranker_odds=log(odds),
        gain=_capped(changed - typed, _LARGEST_LOG),
        small_gain=_capped(changed - typed, _SMALL_GAIN),
        likelihood=-candidate.cost,
        bias=1.0,
        probability=_capped(changed, _LARGEST_LOG),
        error_rate=log(rate) - _USUAL_LOG_RATE,
    )


def _capped(value: float, cap: float) -> float:
    return max(-cap, min(value, cap))


def _as_typed_and_changed(
    passage: Passage, mended: dict[int, Verdict], place: int, candidate: Candidate
) -> tuple[Filling, Filling]:
    first, last = place - candidate.before, place + candidate.after
    before = _read(passage, mended, max(0, first - _WORDS_BEFORE), first) + passage.gap_before(first)
    after = _read(passage, mended, last + 1, min(len(passage), last + 1 + _WORDS_AFTER))
    before, after = before[-_MOST_CHARACTERS:].lstrip(), after[:_MOST_CHARACTERS].rstrip()
    return Filling(before, passage.source(first, last), after), Filling(before, candidate.text, after)


def _read(passage: Passage, mended: dict[int, Verdict], start: int, end: int) -> str:
    """Return the text of those places, with the ranker's surer corrections made."""
    parts, place = [], start
    while place < end:
        verdict = mended.get(place)
        parts.append(passage.gap_before(place) if place else "")
        if verdict and verdict.places.stop <= end:
            parts.append(verdict.best.text)
            place = verdict.places.stop
        else:
            parts.append(passage.source(place, place))
            place += 1
    return "".join(parts)
