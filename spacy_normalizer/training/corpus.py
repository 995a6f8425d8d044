"""Read clean text as a stream of numbered words, holding some back for fitting rankers."""

from array import array
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

import numpy
from numpy.typing import NDArray

from .._kernel import BOUNDARY, END, START
from ..text.chunks import cut, ends_sentence, may_begin_sentence
from ..text.files import read_lines
from ..text.spelling import composed

START_ID, END_ID = 0, 1
FOLDS = 2
_HELD_OUT_SHARE = 0.12
# Lines are held out in long runs, so that the models have not seen their names and topics.
_RUN_CHARACTERS = 12_000
_MORE_UNLISTED = 4  # times as much as is held out


class TextFile(NamedTuple):
    path: Path
    weight: float = 1.0
    held_out_words: int = 60_000
    absent_from: tuple[int, ...] = ()  # the folds whose models see none of it
    witnesses: int = 1  # how many independent, edited sources it counts as

    @property
    def is_only_in_pack(self) -> bool:
        """Tell whether no model that a ranker is fitted with may see it."""
        return len(self.absent_from) == FOLDS


class Unseen(NamedTuple):
    held_out: list[str]  # lines that no model has seen
    # More lines of the sources that the fold lacks. The cloze model has seen them, but it is not told which
    # word an unknown one is, so they serve as examples of unknown right words.
    unlisted: list[str]


class Corpus(NamedTuple):
    types: list[tuple[str, int]]  # surface and kind
    stream: NDArray[Any]  # indices into `types`; every sentence lies between START_ID and END_ID
    weights: NDArray[Any]
    sizes: list[int]  # the tokens of each part


def divide(file: TextFile) -> tuple[list[str], list[str]]:
    """Return the file's lines for counting, and those held out. The division is always the same."""
    lines = [line for line in read_lines(file.path) if line.strip()]
    characters = sum(map(len, lines))
    share = 6.5 * file.held_out_words / max(characters, 1)
    share = min(share, 1.0 if file.is_only_in_pack else _HELD_OUT_SHARE)
    run = min(_RUN_CHARACTERS, characters * share / 2)
    counted: list[str] = []
    held_out: list[str] = []
    position = 0
    for line in lines:
        is_held = run > 0 and position % (run / share) >= run / share - run
        (held_out if is_held else counted).append(line)
        position += len(line)
    return counted, held_out


def lines_to_count(file: TextFile, fold: int | None) -> list[str]:
    """Return what a fold's models see of the file. The pack itself, which is no fold, sees it all."""
    if fold in file.absent_from:
        return []
    counted, held_out = divide(file)
    return counted + held_out if fold is None else counted


def unseen_text(files: Iterable[TextFile]) -> list[Unseen]:
    """Return the right text for fitting with each fold's models. The folds share none of it."""
    found = [Unseen([], []) for _ in range(FOLDS)]
    for file in files:
        (counted, lines), folds = divide(file), file.absent_from or range(FOLDS)
        for part, fold in enumerate(folds):
            found[fold].held_out.extend(
                lines[len(lines) * part // len(folds) : len(lines) * (part + 1) // len(folds)]
            )
        if len(folds) == 1 and lines:
            found[folds[0]].unlisted.extend(counted[:: max(1, len(counted) // (_MORE_UNLISTED * len(lines)))])
    return found


def read_corpus(parts: Iterable[tuple[Iterable[str], float]]) -> Corpus:
    """Number the words of (lines, weight) parts, cutting them exactly as the components do."""
    numbers = {(START, BOUNDARY): START_ID, (END, BOUNDARY): END_ID}
    chunks: dict[str, tuple[list[int], bool, bool]] = {}
    stream, sizes, weights = array("i"), [], []
    for lines, weight in parts:
        before = len(stream)
        for line in lines:
            ids, after_stop = [START_ID], False
            for chunk in line.split():
                if (known := chunks.get(chunk)) is None:
                    pieces = [(composed(chunk[start:end]), kind) for start, end, kind in cut(chunk)]
                    numbered = [numbers.setdefault(piece, len(numbers)) for piece in pieces]
                    known = chunks[chunk] = (numbered, may_begin_sentence(chunk), ends_sentence(chunk))
                if after_stop and known[1]:
                    ids += END_ID, START_ID
                ids += known[0]
                after_stop = known[2]
            ids.append(END_ID)
            stream.extend(ids)
        sizes.append(len(stream) - before)
        weights.append(weight)
    token_weights = numpy.array(weights, numpy.float32).repeat(sizes)
    return Corpus(list(numbers), numpy.array(stream, numpy.int32), token_weights, sizes)
