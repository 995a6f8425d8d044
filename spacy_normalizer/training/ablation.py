"""What each view is worth: how often it ranks the right candidate first, where there is one."""

from pathlib import Path

import numpy

from ..correctors import Correctors
from ..evaluation.dev_sets import DevSet, dev_set, pipeline
from ..evaluation.judge import Judge
from ..evaluation.report import score_examples, table
from ..packs.pack import load_pack
from ..rank.features import COLUMN, GAIN_FEATURES, WIDTH
from .fit_mix import Choices

SETS = ("en-jfleg", "en-holbrook", "es-learner-spelling", "es-slips", "fi-typos", "fi-slips", "eu-slips")
CHANNEL = {"likelihood": 1.0, "frequency_gain": 1.0}


def rank_candidates(dev: DevSet, use_tags: bool) -> tuple[Choices, float, dict[str, float]]:
    """Return the errors' candidates, the full ranker's accuracy on them, and its fitted weights."""
    correctors = Correctors(load_pack(dev.lang), dev.profile, (), use_tags)
    corrector = correctors.make()
    stages, ranker, model = corrector.stages, corrector.ranker, correctors.model
    values, right, sizes, firsts = bytearray(), list[bool](), list[int](), 0
    contexts = stages.shortlist([example.text for example in dev.examples])
    for example, context, verdicts in zip(dev.examples, contexts, ranker.judge(contexts, 0), strict=True):
        passage, best = context.passage, {verdict.place: verdict.best for verdict in verdicts}
        judge = Judge(passage, *stages.reader.read([example.gold]))
        for place, candidates in stages.generator.candidates(context.suspects):
            offered = [candidate for candidate in candidates if candidate.is_allowed]
            merits = judge.merits(place, offered)
            if any(merits) and not example.is_ignored(passage.starts[place], passage.ends[place]):
                values += stages.featurizer.rows(context, place, [(0.0, candidate) for candidate in offered])
                right += [merit > 0 for merit in merits]
                sizes.append(len(offered))
                firsts += place in best and judge.merits(place, [best[place]])[0] > 0
    choices = Choices(numpy.frombuffer(values, numpy.float32).reshape(-1, WIDTH), numpy.array(right), sizes)
    return choices, firsts / len(sizes), model.mix


def column(dev: DevSet) -> dict[str, str]:
    choices, paec, fitted = rank_candidates(dev, use_tags=True)
    present = [gain for gain in GAIN_FEATURES if choices.values[:, COLUMN[gain]].any()]

    def accuracy(weights: dict[str, float]) -> str:
        by_column = [weights.get(name, 0.0) for name in sorted(COLUMN, key=COLUMN.__getitem__)]
        return f"{100 * choices.accuracy(numpy.array(by_column)):.1f}"

    def f1(method: str) -> str:
        return (
            f"{100 * score_examples(pipeline(dev.lang, method=method), dev.examples, dev.exact).total.f1:.1f}"
        )

    return {
        "Edit distance": accuracy({"distance": -1}),
        "+ unigrams": accuracy({"distance": -4, "frequency_gain": 1}),
        "+ learned costs": accuracy(CHANNEL),
        **{
            f"+ {gain.removesuffix('_gain')} alone": accuracy(CHANNEL | {gain: 1}) if gain in present else ""
            for gain in GAIN_FEATURES
            if gain != "class_gain"  # no built-in pack has it
        },
        "Equal weights": accuracy(CHANNEL | dict.fromkeys(present, 1 / len(present))),
        "Fitted weights": accuracy(fitted),
        "Ranker, MAEC": f"{100 * rank_candidates(dev, use_tags=False)[1]:.1f}",
        "Ranker, PAEC": f"{100 * paec:.1f}",
        "F1 end to end, MAEC": f1("maec"),
        "F1 end to end, PAEC": f1("paec"),
    }


def tables(data: Path) -> str:
    columns = [column(dev_set(data, name)) for name in SETS]
    return table(("Right one first, %", *SETS), ([row, *(one[row] for one in columns)] for row in columns[0]))
