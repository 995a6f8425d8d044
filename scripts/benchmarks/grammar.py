"""Score `learner` beside other grammar checkers, each of which applies its first suggestion."""

import time
from collections.abc import Callable, Iterator

from arguments import data_folder

from spacy_normalizer.evaluation.dev_sets import DevSet, dev_set, pipeline
from spacy_normalizer.evaluation.report import table
from spacy_normalizer.evaluation.scores import Scores
from spacy_normalizer.records import Correction
from spacy_normalizer.text.edits import layered

SETS = ("en-essays", "en-proofread", "en-cweb", "es-essays")
MOST_TEXTS = 1500  # of a set, evenly spread
Change = tuple[int, int, str]
Checker = Callable[[str], Iterator[Change]]


def learner(lang: str) -> Checker:
    nlp = pipeline(lang, profile="learner")
    return lambda text: ((*one[:2], one.replacement) for one in nlp(text)._.corrections if one.applied)


def harper(lang: str) -> Checker:
    from harper import Linter

    linter = Linter()

    def changes(text: str) -> Iterator[Change]:
        for lint in linter.lint(text):
            if lint.suggestions:
                start, end, new = (
                    lint.span.start,
                    lint.span.end,
                    linter.apply_suggestion(text, lint, lint.suggestions[0]),
                )
                yield start, end, new[start : len(new) - len(text) + end]

    return changes


def lingotweaker(lang: str) -> Checker:
    from lt_py import Engine

    engine = Engine("en-US" if lang == "en" else lang)

    def changes(text: str) -> Iterator[Change]:
        for match in engine.check(text):
            if match["suggestions"]:
                edges = match["offset"], match["offset"] + match["length"]  # in bytes
                start, end = (len(text.encode()[:edge].decode()) for edge in edges)
                yield start, end, match["suggestions"][0]

    return changes


SYSTEMS = {
    "learner": (learner, ("en", "es")),
    "Harper": (harper, ("en",)),
    "lingotweaker": (lingotweaker, ("en", "es")),
}


def measure(dev: DevSet, checker: Checker) -> list[str]:
    """As with the spelling checkers, a change to a name is left out."""
    dev = dev._replace(examples=dev.examples[:: -(-len(dev.examples) // MOST_TEXTS)])
    scores, began = Scores(dev.exact), time.process_time()
    found = [list(checker(example.text)) for example in dev.examples]
    seconds = time.process_time() - began
    for example, changes in zip(dev.examples, found, strict=True):
        text = example.text
        corrections = [
            Correction(start, end, text[start:end], new, "grammar", 1, True, (), "")
            for start, end, new in changes
            if start == 0 or not text[start : start + 1].isupper()
        ]
        scores.add(text, example.gold, layered([corrections]), example.ignore)
    total, words = scores.total, sum(len(example.text.split()) for example in dev.examples)
    shares = (f"{100 * share:.1f}" for share in (total.precision, total.recall, total.f05))
    return [*shares, f"{words / seconds:,.0f}"]


if __name__ == "__main__":
    folder = data_folder(__doc__)
    rows = [
        [dev.name, name, *measure(dev, make(dev.lang))]
        for dev in (dev_set(folder, one) for one in SETS)
        for name, (make, langs) in SYSTEMS.items()
        if dev.lang in langs
    ]
    print(table(("Set", "System", "Precision", "Recall", "F0.5", "Words/s"), rows))
