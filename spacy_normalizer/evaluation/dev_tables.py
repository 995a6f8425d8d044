"""The accuracy, damage and calibration tables of docs/evaluation.md."""

import json
from itertools import accumulate
from pathlib import Path
from typing import Any

from ..records import KINDS, Correction
from ..text.edits import shifted
from .dev_sets import DevSet, dev_sets, pipeline
from .examples import Example, as_one
from .report import figures, score_examples, table
from .scores import Scores

MEASURES = ("errors", "precision", "recall", "f1", "err", "damage")
THRESHOLDS = (0.3, 0.5, 0.7, 0.9, 0.97)
BINS = (0.15, 0.3, 0.5, 0.7, 0.9, 0.97, 1.0)
COMMITS = ("en-commits", "es-commits", "fi-commits")
_NOT_ASKED = ("-clean", "-commits", "-slips")  # a language model is too slow for every set
CALIBRATED = (*COMMITS, "en-web", "en-jfleg", "en-holbrook", "es-learner-spelling", "fi-slips", "eu-slips")


def score(dev: DevSet, **config: object) -> Scores:
    return score_examples(pipeline(dev.lang, **dev.config | config), dev.examples, dev.exact)


def records(data: Path, name: str) -> list[dict[str, Any]]:
    with open(data / "errors" / f"{name}.dev.jsonl", encoding="utf-8") as lines:
        return list(map(json.loads, lines))


def of_kind(dev: DevSet, data: Path, kind: str) -> list[Example]:
    labelled = zip(dev.examples, records(data, dev.name), strict=True)
    return [example for example, record in labelled if record["kind"] == kind]


def accuracy(sets: dict[str, DevSet], scores: dict[str, Scores]) -> str:
    measured = {name: figures(found) for name, found in scores.items()}
    rows = [
        [
            name,
            sets[name].profile,
            *(one[measure] for measure in MEASURES),
            one["ranks"]["1"],
            one["ranks"]["1-10"],
        ]
        for name, one in measured.items()
    ]
    return table(
        ("Set", "Profile", "Errors", "Precision", "Recall", "F1", "ERR", "Damage", "Rank 1", "Rank 1-10"),
        rows,
    )


def damage(clean: list[DevSet]) -> str:
    respelling = [kind for kind in KINDS if kind not in ("case", "punctuation", "abbreviation")]
    configs: list[dict[str, object]] = [
        {},
        {"profile": "social", "kinds": respelling},
        {"profile": "ocr"},
        {"profile": "learner"},
    ]
    rows = [[dev.name, *(f"{score(dev, **config).total.damage:.2f}" for config in configs)] for dev in clean]
    return table(("Set", "typing", "social", "ocr", "learner"), rows)


def by_kind(sets: dict[str, DevSet], data: Path) -> str:
    """Score the sets of fixed typos by the kind of error, alone and buried in right text."""
    rows = []
    for name in COMMITS:
        dev = sets[name]
        for kind in "non_word", "real_word":
            chosen = of_kind(dev, data, kind)
            alone, among = (
                figures(score(dev._replace(examples=examples)))
                for examples in (chosen, buried(chosen, sets[f"{dev.lang}-wild"]))
            )
            rows.append([name, kind, alone["errors"], alone["precision"], alone["recall"], among["recall"]])
    return table(("Set", "Kind", "Errors", "Precision", "Recall", "Recall, buried"), rows)


def buried(examples: list[Example], right: DevSet) -> list[Example]:
    """Put 150 words of right text, which are not judged, before and after each example."""
    words, found = " ".join(one.gold for one in right.examples).split(), []
    for number, one in enumerate(examples):
        start = 97 * number % (len(words) - 300)
        before, after = (" ".join(words[at : at + 150]) for at in (start, start + 150))
        text, gold = (f"{before}\n\n{middle}\n\n{after}" for middle in (one.text, one.gold))
        found.append(Example(text, gold, [(0, len(before)), (len(text) - len(after), len(text))]))
    return found


def peers(sets: dict[str, DevSet], data: Path) -> str:
    """Score the published output of other systems, which some sets carry."""
    scores: dict[tuple[str, str], Scores] = {}
    for name, dev in sets.items():
        for example, record in zip(dev.examples, records(data, name), strict=True):
            for system, output in record.get("peers", {}).items():
                whole = Correction(0, len(example.text), example.text, output, "spelling", 1, True, (), "")
                found = scores.setdefault((name, system), Scores(dev.exact))
                found.add(example.text, example.gold, [whole], example.ignore)
    rows = [[*pair, *(figures(found)[measure] for measure in MEASURES[1:])] for pair, found in scores.items()]
    return table(("Set", "System", "Precision", "Recall", "F1", "ERR", "Damage"), rows)


def whole_documents(sets: dict[str, DevSet]) -> str:
    """Correct each set of scans as one Doc, a text at a time, and by paragraphs; always score it as one."""
    rows = []
    for dev in (dev for dev in sets.values() if dev.profile == "ocr"):
        nlp, whole, row = pipeline(dev.lang, **dev.config), as_one(dev.examples), [dev.name]
        for parts in [whole.text], [one.text for one in dev.examples], whole.text.split("\n\n"):
            starts, scores = accumulate([len(part) + 2 for part in parts], initial=0), Scores(dev.exact)
            found = [
                shifted(one, at)
                for doc, at in zip(nlp.pipe(parts), starts, strict=False)
                for one in doc._.corrections
            ]
            scores.add(whole.text, whole.gold, found, whole.ignore)
            row.append(f"{100 * scores.total.err:.1f}")
        rows.append(row)
    return table(("ERR", "One Doc", "Its texts", "Its paragraphs"), rows)


def calibration(scores: dict[str, Scores]) -> str:
    bins, rows = list(zip(BINS, BINS[1:], strict=False)), []
    for name in CALIBRATED:
        found = [
            [right for confidence, right in scores[name].confidences if low < confidence <= high]
            for low, high in bins
        ]
        rows.append(
            [name, *(f"{100 * sum(rights) / max(len(rights), 1):.0f}% of {len(rights)}" for rights in found)]
        )
    return table(("Right, by confidence", *(f"{low}-{high}" for low, high in bins)), rows)


def thresholds(sets: dict[str, DevSet]) -> str:
    pairs, rows = (("en-jfleg", "en-wild"), ("es-learner-spelling", "es-wild")), []
    for threshold in THRESHOLDS:
        row: list[object] = [threshold]
        for names in pairs:
            faulty, clean = (score(sets[name], threshold=threshold).total for name in names)
            row += f"{100 * faulty.precision:.1f} / {100 * faulty.recall:.1f}", f"{clean.damage:.2f}"
        rows.append(row)
    return table(
        (
            "`threshold`",
            *(
                f"{name} {what}"
                for pair in pairs
                for name, what in zip(pair, ("P / R", "damage"), strict=True)
            ),
        ),
        rows,
    )


def with_model(data: Path, lang: str, model: str) -> str:
    sets = dev_sets(data)
    chosen = {name: dev for name, dev in sets.items() if dev.lang == lang and not name.endswith(_NOT_ASKED)}
    commits = sets[f"{lang}-commits"]
    real = of_kind(commits, data, "real_word")
    rows = []
    for name, dev in (chosen | {f"{commits.name}, real words": commits._replace(examples=real)}).items():
        alone, asked = (figures(score(dev, language_model=one)) for one in (None, model))
        measures = ("damage",) if name.endswith("-wild") else ("precision", "recall", "f1", "err")
        rows.append(
            [name, *(" / ".join(str(one[measure]) for measure in measures) for one in (alone, asked))]
        )
    return table(("Precision / recall / F1 / ERR, or damage", "Built in", model), rows)


def tables(data: Path) -> str:
    sets = dev_sets(data)
    clean = [dev for name, dev in sets.items() if name.endswith("-wild")]
    scores = {
        name: score(dev) for name, dev in sets.items() if dev not in clean and not name.endswith("-clean")
    }
    found = accuracy(sets, scores), peers(sets, data), damage(clean), by_kind(sets, data), calibration(scores)
    return "\n\n".join((*found, thresholds(sets), whole_documents(sets)))
