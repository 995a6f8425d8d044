"""Measure how much correcting a text helps the models that read it, after Melero et al., section 3."""

import argparse
import lzma
import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

import numpy
import spacy
from rapidfuzz.distance import LCSseq, Levenshtein
from spacy.tokens import Doc

from spacy_normalizer import normalize
from spacy_normalizer.evaluation.dev_sets import DevSet, dev_set
from spacy_normalizer.evaluation.report import table

PIPELINE = "en_core_web_sm"
CLASSIFIER = "distilbert/distilbert-base-uncased-finetuned-sst-2-english"
TREEBANK = "en_ewt-ud-dev.conllu.xz"
MISSPELLINGS_FROM = ("en-jfleg", "en-holbrook", "en-commits")
# Each with the kinds of correction to skip.
REAL_SETS = (
    ("en-web", ()),
    ("en-jfleg", ()),
    ("en-holbrook", ()),
    ("en-tweets", ()),
    ("en-tweets", ("case",)),
)
RATES = (0, 1, 2, 5, 10, 20)  # misspellings in 100 words
TASKS = ("Tags", "Lemmas", "Entities", "Sentiment")
WORD = re.compile(r"(?<![^\s(\"])[A-Za-z]+(?:'[a-z]+)?(?=[.,;:!?)\"]*(?:\s|$))")
RESAMPLES = 1000

Labels = dict[str, list[str]]  # a text's labels in order, for each task
Misspellings = dict[str, list[str]]  # how a word was misspelt, once for each time


class Sentence(NamedTuple):
    text: str
    labels: Labels
    is_review: bool


class Result(NamedTuple):
    before: float
    after: float
    margin: float  # half the width of the gain's 95% interval


class Models:
    """The downstream models. Each reads a text only once."""

    def __init__(self) -> None:
        from transformers import pipeline

        self._nlp = spacy.load(PIPELINE, exclude=["parser"])
        self._classifier = pipeline("text-classification", CLASSIFIER, device="cpu")
        self._analyses: dict[str, Labels] = {}
        self._sentiments: dict[str, Labels] = {}

    def analyse(self, texts: Sequence[str]) -> list[Labels]:
        new = sorted(set(texts) - self._analyses.keys())
        self._analyses.update(zip(new, map(labels_of, self._nlp.pipe(new)), strict=True))
        return [self._analyses[text] for text in texts]

    def classify(self, texts: Sequence[str]) -> list[Labels]:
        if new := sorted(sorted(set(texts) - self._sentiments.keys()), key=len):
            for text, answer in zip(new, self._classifier(new, batch_size=16), strict=True):
                self._sentiments[text] = {"Sentiment": [answer["label"]]}
        return [self._sentiments[text] for text in texts]


def labels_of(doc: Doc) -> Labels:
    """Return a Doc's labels. An entity is its type and length, so that its spelling does not count."""
    tokens = [token for token in doc if not token.is_space]
    return {
        "Tags": [token.tag_ for token in tokens],
        "Lemmas": [token.lemma_.lower() for token in tokens],
        "Entities": [f"{entity.label_} {len(entity)}" for entity in doc.ents],
    }


def correct_sentences(path: Path) -> Iterator[Sentence]:
    """Yield the treebank's sentences in which its annotators marked no typo."""
    for block in lzma.decompress(path.read_bytes()).decode().strip().split("\n\n"):
        if "Typo=Yes" not in block:
            notes = dict(re.findall(r"^# (\w+) = (.*)", block, re.M))
            rows = [line.split("\t") for line in block.split("\n") if re.match(r"\d+\t", line)]
            labels = {"Tags": [row[4] for row in rows], "Lemmas": [row[2].lower() for row in rows]}
            yield Sentence(notes["text"], labels, notes["sent_id"].startswith("reviews"))


def real_misspellings(sets: Iterable[DevSet]) -> Misspellings:
    """Return the errors that put one word for another, with the words on both sides unchanged."""
    found = defaultdict(list)
    for example in (example for dev in sets for example in dev.examples):
        typed, meant = WORD.findall(example.text.lower()), WORD.findall(example.gold.lower())
        matcher = SequenceMatcher(None, typed, meant, autojunk=False)
        for tag, start, end, meant_start, meant_end in matcher.get_opcodes():
            if tag == "replace" and end - start == meant_end - meant_start == 1:
                found[meant[meant_start]].append(typed[start])
    return dict(found)


def misspell(texts: Sequence[str], misspellings: Misspellings, rate: float) -> list[str]:
    """Misspell `rate` words in 100. A higher rate keeps the errors of a lower one.

    A word is drawn about as often as people misspelt it, so that common words do not take all the errors.
    """
    rng = random.Random(0)
    words = [(number, match) for number, text in enumerate(texts) for match in WORD.finditer(text)]
    uses = Counter(match[0].lower() for _, match in words)
    draws = []
    for number, match in words:
        if forms := misspellings.get(word := match[0].lower()):
            draws.append((rng.expovariate(len(forms) / uses[word]), number, match.span(), rng.choice(forms)))
    wanted = round(len(words) * rate / 100)
    if wanted > len(draws):
        raise ValueError(f"too few words have a known misspelling for a rate of {rate} in 100")
    faulty = list(texts)
    for _, number, (start, end), form in sorted(sorted(draws)[:wanted], key=lambda draw: -draw[2][0]):
        text = faulty[number]
        faulty[number] = text[:start] + in_case_of(text[start:end], form) + text[end:]
    return faulty


def in_case_of(word: str, form: str) -> str:
    if len(word) > 1 and word.isupper():
        return form.upper()
    return form.capitalize() if word[0].isupper() else form


def compare(wanted: Sequence[Labels], before: Sequence[Labels], after: Sequence[Labels]) -> dict[str, Result]:
    """Return each task's F1 over the longest common subsequence of labels, as tokens may differ."""
    results = {}
    for task in wanted[0]:
        counts = numpy.array(
            [
                [(2 * LCSseq.similarity(gold[task], one[task]), len(gold[task] + one[task])) for one in found]
                for gold, *found in zip(wanted, before, after, strict=True)
            ]
        )
        samples = numpy.random.default_rng(0).integers(len(counts), size=(RESAMPLES, len(counts)))
        gains = [numpy.diff(f1(counts[sample])) for sample in samples]
        low, high = numpy.percentile(gains, [2.5, 97.5])
        first, second = f1(counts)
        results[task] = Result(first, second, (high - low) / 2)
    return results


def f1(counts: numpy.ndarray) -> numpy.ndarray:
    matched, total = counts.sum(axis=0).T
    return 100 * matched / total


def by_rate(
    models: Models, sentences: Sequence[Sentence], misspellings: Misspellings
) -> dict[int, dict[str, Result]]:
    """Score on the treebank's labels, and where it has none on the models' answers for the correct text."""
    texts = [sentence.text for sentence in sentences]
    wanted = [own | one.labels for own, one in zip(models.analyse(texts), sentences, strict=True)]
    reviews = [number for number, sentence in enumerate(sentences) if sentence.is_review]
    results = {}
    for rate in RATES:
        faulty = misspell(texts, misspellings, rate)
        corrected = normalize(faulty, "en")
        results[rate] = compare(wanted, models.analyse(faulty), models.analyse(corrected)) | compare(
            *(models.classify([version[at] for at in reviews]) for version in (texts, faulty, corrected))
        )
    return results


def on_real_errors(models: Models, dev: DevSet, skip: Sequence[str]) -> list[str]:
    """Return a set's row, scored on the models' answers for its corrected side."""
    gold, typed = [one.gold for one in dev.examples], [one.text for one in dev.examples]
    versions = gold, typed, normalize(typed, dev.lang, skip=list(skip), **dev.config)
    results = compare(*map(models.analyse, versions))
    if dev.profile == "social":  # the other sets state few opinions
        results |= compare(*map(models.classify, versions))
    errors = sum(Levenshtein.distance(one.text.split(), one.gold.split()) for one in dev.examples)
    name = dev.name + "".join(f", skipping `{kind}`" for kind in skip)
    return [name, f"{100 * errors / sum(len(text.split()) for text in gold):.1f}", *cells(results)]


def cells(results: dict[str, Result]) -> list[str]:
    return ["{:.1f} → {:.1f} (±{:.1f})".format(*results[task]) if task in results else "" for task in TASKS]


def plot(results: dict[int, dict[str, Result]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7.5, 5.2), layout="constrained")
    panels = figure.subplots(2, 2, sharex=True, sharey=True).flat
    for task, axes in zip(TASKS, panels, strict=True):
        before, after, _ = zip(*(results[rate][task] for rate in RATES), strict=True)
        axes.plot(RATES, after, "o-", markersize=4, label="corrected first")
        axes.plot(RATES, before, "s--", markersize=4, label="as typed")
        reference = "the treebank" if task in ("Tags", "Lemmas") else "the model on correct text"
        axes.set_title(f"{task}, against {reference}", fontsize=10)
        axes.set_xticks(RATES)
        axes.grid(alpha=0.3)
    figure.axes[0].legend(loc="upper right")
    figure.supxlabel("Misspellings in 100 words", fontsize=10)
    figure.supylabel("Agreement, %", fontsize=10)
    figure.savefig(path, dpi=110)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--plot", type=Path, help="where to save the plot of agreement against error rate")
    arguments = parser.parse_args()
    sentences = list(correct_sentences(arguments.data / "treebanks" / TREEBANK))
    misspellings = real_misspellings(dev_set(arguments.data, name) for name in MISSPELLINGS_FROM)
    print(
        f"{len(sentences)} sentences, {sum(one.is_review for one in sentences)} of them from reviews;",
        f"{sum(map(len, misspellings.values()))} misspellings of {len(misspellings)} words\n",
    )
    models = Models()
    results = by_rate(models, sentences, misspellings)
    print(table(("Errors in 100 words", *TASKS), [[rate, *cells(results[rate])] for rate in RATES]), "\n")
    if arguments.plot:
        plot(results, arguments.plot)
    rows = [on_real_errors(models, dev_set(arguments.data, name), skip) for name, skip in REAL_SETS]
    print(table(("Set", "Errors in 100 words", *TASKS), rows))


if __name__ == "__main__":
    main()
