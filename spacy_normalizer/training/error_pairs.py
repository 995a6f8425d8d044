"""The word errors in labelled text."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from rapidfuzz.distance import Indel, Levenshtein

from ..evaluation.examples import Example
from ..text.files import read_lines
from ..text.spelling import key_of

Pair = tuple[str, str]  # typed, meant
Item = TypeVar("Item")
ERROR_FOLDS = 4

_CHUNK = re.compile(r"\S+")
# A closing brace or bracket keeps its tail, which in a scan is part of a letter.
_OUTER_MARKS = re.compile(r"^[\"'“‘«(\[¿¡.,;:!?-]+|(?<![}\]])[\"'”’»)\].,;:!?…-]+$")
_LARGEST_BLOCK = 14
_LONGEST_EXPANSION = 6


def read_pairs(path: Path) -> list[Pair]:
    """Read lines of what was written, a tab, what was meant, and optionally a tab and a count."""
    pairs = []
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            continue
        fields = [field.strip() for field in line.rstrip().split("\t")]
        if len(fields) not in (2, 3) or not all(fields) or len(fields) == 3 and not fields[2].isdecimal():
            raise ValueError(
                f"{path}:{number}: expected the error, a tab, its correction and optionally a tab and a count"
            )
        pair = key_of(fields[0]), key_of(fields[1].replace("_", " "))
        if pair[0] != pair[1]:
            pairs += [pair] * min(int(fields[2]) if len(fields) == 3 else 1, 10_000)
    return pairs


def fold_of(items: Sequence[Item], fold: int) -> tuple[list[Item], list[Item]]:
    """Return one stretch of the items, and the rest. Neighbours share an author, so stay together."""
    start, end = len(items) * fold // ERROR_FOLDS, len(items) * (fold + 1) // ERROR_FOLDS
    return list(items[start:end]), [*items[:start], *items[end:]]


def tally(examples: Iterable[Example]) -> tuple[list[Pair], Counter[str]]:
    """Return the errors, and how often each word was typed, rightly or not."""
    pairs, typed_counts = [], Counter[str]()
    for example in examples:
        chunks, meant = _words(example.text), [word for word, _, _ in _words(example.gold)]
        typed = [word for word, _, _ in chunks]
        labelled = [not example.is_ignored(start, end) for _, start, end in chunks]
        typed_counts.update(word for word, counts in zip(typed, labelled, strict=True) if counts)
        for first, last, new in _changes(typed, meant):
            # A word that the printer broke at the end of a line has no stray space.
            is_broken = last - first == 2 and "\n" in example.text[chunks[first][2] : chunks[first + 1][1]]
            pair = ("" if is_broken else " ").join(typed[first:last]), new
            if all(labelled[first:last]) and pair[0] != new:
                pairs.append(pair)
    return pairs, typed_counts


def _words(text: str) -> list[tuple[str, int, int]]:
    stripped = ((_OUTER_MARKS.sub("", match[0][:100]), *match.span()) for match in _CHUNK.finditer(text))
    return [(key_of(word), start, end) for word, start, end in stripped if any(map(str.isalnum, word))]


def _changes(typed: list[str], meant: list[str]) -> Iterator[tuple[int, int, str]]:
    done_typed = done_meant = 0
    for block in Indel.opcodes(typed, meant).as_matching_blocks():
        old, new = typed[done_typed : block.a], meant[done_meant : block.b]
        if (old or new) and max(len(old), len(new)) <= _LARGEST_BLOCK:
            for first, last, words in _share_out(old, new):
                yield done_typed + first, done_typed + last, words
        done_typed, done_meant = block.a + block.size, block.b + block.size


def _share_out(old: list[str], new: list[str]) -> list[tuple[int, int, str]]:
    """Divide the new words among the old ones so that the fewest letters change."""
    steps = [(1, 1), (2, 1), (1, 0), (0, 1), *((1, count) for count in range(2, _LONGEST_EXPANSION + 1))]
    best: dict[tuple[int, int], tuple[float, list[tuple[int, int, str]]]] = {(0, 0): (0, [])}
    for i in range(len(old) + 1):
        for j in range(len(new) + 1):
            so_far, path = best[i, j]
            for taken, given in steps:
                if i + taken <= len(old) and j + given <= len(new):
                    typed, words = "".join(old[i : i + taken]), new[j : j + given]
                    cost = so_far + Levenshtein.distance(typed, "".join(words)) + 0.2 * abs(taken - given)
                    cost += 0.5 * (typed[:1] != "".join(words)[:1]) + 0.5 * (not taken or not given)
                    if cost < best.get((i + taken, j + given), (1e9,))[0]:
                        best[i + taken, j + given] = cost, [*path, (i, i + taken, " ".join(words))]
    return best[len(old), len(new)][1]
