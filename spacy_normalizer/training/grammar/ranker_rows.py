"""Run the tagger over text that it has not seen, and label the edits that it proposes."""

import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy
from rapidfuzz.distance import Levenshtein

from ..._kernel import BOUNDARY, MARK, Passage
from ...corrector import Text
from ...correctors import Correctors
from ...evaluation.examples import Example, as_one
from ...grammar.checker import proposals
from ...grammar.edits import Edit
from ...grammar.tagger import Tagger, Tagging
from ...packs.pack import Pack
from ...settings import Settings
from ...text.casing import capitalized
from ...text.edits import OffsetMap, apply, inverted
from ...text.passage import make_reader
from ...text.words import Vocabulary
from ..corpus import read_corpus, unseen_text
from ..training_data import RIGHT
from .errors import ErrorMaker
from .grammar_data import MADE_UP, GrammarData

_RUNS = (1, 1, 1, 1, 2, 3, 6, 10)  # so many sentences are read as one text
_NOISE = (0.2, 0.4, 0.8)
_MADE_UP_SHARE = 0.25  # of the right text
# The tagger is shown far more slips and homophones than are left after `typing`.
_FLOORS = {"form": 0.08, "class": 0.02, "sound": 0.004, "slip": 0.001}


class Row(NamedTuple):
    """The edits of one doubt."""

    dataset: str
    features: list[list[float]]
    are_right: list[bool]
    is_unlabelled: bool  # the text is as its correction there, which may be an oversight


class _Sentence(NamedTuple):
    example: Example  # with its spelling corrected
    corrected: Sequence[int] = ()  # where that was done


def collect_rows(pack: Pack, folds: Sequence[Pack], data: GrammarData) -> list[Row]:
    """The folds' trigrams have not seen the right text either."""
    rng, rows, tagger = random.Random(0), list[Row](), Tagger(pack)
    labelled = {
        name: _respelt(pack, examples)
        for name, examples in data.for_ranker().items()
        if data.weights.get(name, 1)
    }
    for index, (fold, unseen) in enumerate(zip(folds, unseen_text(data.texts), strict=False)):
        vocabulary = Vocabulary(fold)
        reader, tagging = make_reader(vocabulary), Tagging(tagger, vocabulary)
        lines = _sample(unseen.held_out, data.right_words // len(folds), rng)
        sentences = [text for passage in reader.read(lines) for text in _sentences(passage)]
        made_up = _made_up(vocabulary, sentences, data)
        datasets = {RIGHT: [_Sentence(Example(text, text)) for text in sentences], MADE_UP: made_up}
        for name, some in (
            datasets | {name: own[index :: len(folds)] for name, own in labelled.items()}
        ).items():
            runs = [(name, run) for run in _runs(some, rng)]
            if name in data.edited:  # one error among right sentences, and then none
                right = [_Sentence(Example(one.example.gold, one.example.gold)) for one in some]
                runs = [
                    (name, [one, *rng.sample(right, min(len(right), rng.choice(_RUNS) - 1))]) for one in some
                ]
                runs += [(RIGHT, run) for run in _runs(right, rng)]
            for dataset, run in runs:
                example, corrected = _as_one(run)
                passage, gold = reader.read([example.text, example.gold])
                rows += _rows(dataset, tagging, passage, gold, example, corrected)
    return rows


def _rows(
    dataset: str, tagging: Tagging, passage: Passage, gold: Passage, example: Example, corrected: list[int]
) -> Iterator[Row]:
    """An edit is right if it brings the text a word nearer to its correction."""
    tokens = numpy.searchsorted(passage.ends, corrected, "right").tolist()
    tagging.known.clear()
    found = [group for groups in proposals(tagging, passage, tokens) for group in groups]
    keys, wanted = (
        [word.key for word in passage.words],
        [word.key for word in gold.words if word.kind != BOUNDARY],
    )

    def distance(edit: Edit | None, instead: list[str]) -> int:
        start, end = (edit.doubt.token, edit.doubt.token + len(edit.old)) if edit else (0, 0)
        changed = keys[:start] + instead + keys[end:]
        return Levenshtein.distance([key for key in changed if key not in keys[:2]], wanted)

    before = distance(None, []) if found and example.text != example.gold else 0
    for edits, features in found:
        if not example.is_ignored(passage.starts[edits[0].span[0]], passage.ends[edits[0].span[-1]]):
            gains = [
                before - distance(edit, [word.key for word in edit.new]) if before else -1 for edit in edits
            ]
            yield Row(dataset, features, [gain > 0 for gain in gains], max(gains) < 0 and dataset != MADE_UP)


def _respelt(pack: Pack, examples: list[Example]) -> list[_Sentence]:
    """The tagger reads what `typing` has corrected."""
    texts, found = [Text() for _ in examples], []
    for text, example in zip(texts, examples, strict=True):
        text.text = example.text
    with Correctors(pack, "typing").borrow() as corrector:
        for example, corrections in zip(examples, corrector.correct(texts, Settings()), strict=True):
            ignore = [OffsetMap.to_corrected(corrections).span(*span) for span in example.ignore]
            respelt = Example(apply(example.text, corrections), example.gold, ignore)
            found.append(_Sentence(respelt, [one.start_char for one in inverted(corrections)]))
    return found


def _made_up(vocabulary: Vocabulary, sentences: list[str], data: GrammarData) -> list[_Sentence]:
    rng = numpy.random.default_rng(0)
    maker = ErrorMaker(vocabulary, read_corpus([(sentences, 1.0)]), [], data.confused, _FLOORS)
    edges = numpy.flatnonzero(maker.clean == 0)
    edges = edges[: round(_MADE_UP_SHARE * len(edges)) + 1]
    clean = maker.clean[: edges[-1]]
    faulty = maker.with_errors(clean, rng.choice(_NOISE, len(edges)), rng).words

    def written(numbers: Iterable[int]) -> str:
        words = [maker.words[number] for number in numbers][1:-1]
        parts = [
            word.surface if word.kind == MARK and word.key in ".,;:!?)-" else f" {word.surface}"
            for word in words
        ]
        return capitalized("".join(parts).replace("- ", "-").strip())

    pairs = zip(*(numpy.split(one, numpy.flatnonzero(one == 0)[1:]) for one in (faulty, clean)), strict=True)
    return [_Sentence(Example(written(text), written(gold))) for text, gold in pairs]


def _sample(lines: list[str], most_words: int, rng: random.Random) -> list[str]:
    lines = rng.sample(lines, len(lines))
    return lines[: numpy.cumsum([line.count(" ") + 1 for line in lines]).searchsorted(most_words)]


def _sentences(passage: Passage) -> Iterator[str]:
    edges = [token for token, word in enumerate(passage.words) if word.kind == BOUNDARY]
    for start, end in zip(edges[1::2], edges[2::2], strict=False):
        if end > start + 1:
            yield passage.source(start + 1, end - 1)


def _runs(sentences: list[_Sentence], rng: random.Random) -> Iterator[list[_Sentence]]:
    supply = iter(sentences)
    while run := list(islice(supply, rng.choice(_RUNS))):
        yield run


def _as_one(run: list[_Sentence]) -> tuple[Example, list[int]]:
    whole, corrected, start = as_one([one.example for one in run]), [], 0
    for example, offsets in run:
        start = whole.text.index(example.text, start)
        corrected += [start + offset for offset in offsets]
        start += len(example.text)
    return whole, corrected
