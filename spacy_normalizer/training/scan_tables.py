"""The tables of docs/scans.md: words broken at line ends, and what an engine's confidences add."""

import re
from pathlib import Path

from ..corrector import Text
from ..correctors import Correctors
from ..evaluation.dev_sets import dev_set
from ..evaluation.examples import Example, read_examples
from ..evaluation.report import figures, table
from ..evaluation.scores import Scores
from ..packs.pack import load_pack
from ..rank.engine_confidence import Confidences
from ..settings import Settings
from .recipe_data import with_whole_words

_MEASURES = ("errors", "precision", "recall", "err", "damage")
_HEADS = ("Errors", "Precision", "Recall", "ERR", "Damage")
_LINE_END_HYPHEN = re.compile(r"(?<=\w)-(?=\n\w)")


class _Scanned(Text):
    def __init__(self, text: str, confidences: Confidences) -> None:
        self.text, self._confidences = text, confidences

    def confidences(self) -> Confidences:
        return self._confidences


def _measured(lang: str, examples: list[Example], with_confidences: bool = False) -> list[object]:
    texts = [_Scanned(one.text, one.confident_spans() if with_confidences else ()) for one in examples]
    with Correctors(load_pack(lang, None), "ocr").borrow() as corrector:
        found, scores = corrector.correct(texts, Settings.given({"profile": "ocr"})), Scores(False)
    for example, corrections in zip(examples, found, strict=True):
        scores.add(example.text, example.gold, corrections, example.ignore)
    return [figures(scores)[measure] for measure in _MEASURES]


def line_ends(data: Path) -> str:
    lexicon, given = load_pack("en", None).lexicon, dev_set(data, "en-ocr-news").examples
    joined = [one._replace(gold=with_whole_words(lexicon, one.gold)) for one in given]
    bare = [Example(_LINE_END_HYPHEN.sub("", one.text), one.gold) for one in joined]
    sets = {"as transcribed": given, "broken words whole": joined, "and all their hyphens lost": bare}
    return table(("en-ocr-news", *_HEADS), [[name, *_measured("en", some)] for name, some in sets.items()])


def confidences(work: Path) -> str:
    rows = []
    for path in sorted(work.glob("*/*-printed.dev.jsonl")):
        lang, examples = path.parent.name, read_examples(path)
        (errors, *plain), (_, *weighed) = (_measured(lang, examples, given) for given in (False, True))
        rows.append([lang, errors, *(f"{one} / {other}" for one, other in zip(plain, weighed, strict=True))])
    return table(("Without / with confidences", *_HEADS), rows)


def tables(data: Path, work: Path) -> str:
    return f"{line_ends(data)}\n\n{confidences(work)}"
