"""Labelled text."""

import json
import re
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from ..text.files import read_lines

_BREAK = "\n\n"


class Example(NamedTuple):
    text: str
    gold: str
    ignore: Sequence[Sequence[int]] = ()  # spans that nobody labelled
    confidences: Sequence[float] = ()  # of an OCR engine, for each run of non-space in the text

    def confident_spans(self) -> list[tuple[int, int, float]]:
        chunks = re.finditer(r"\S+", self.text)
        return [(*chunk.span(), value) for chunk, value in zip(chunks, self.confidences, strict=False)]

    def is_ignored(self, start: int, end: int) -> bool:
        return any(first < end and start < last for first, last in self.ignore)


def as_one(examples: Sequence[Example]) -> Example:
    """Return the examples as the paragraphs of one document."""
    starts = accumulate([len(one.text) + len(_BREAK) for one in examples], initial=0)
    ignore = [
        (at + start, at + end) for one, at in zip(examples, starts, strict=False) for start, end in one.ignore
    ]
    text, gold = _BREAK.join(one.text for one in examples), _BREAK.join(one.gold for one in examples)
    has_confidences = all(one.confidences for one in examples)
    return Example(
        text, gold, ignore, [value for one in examples for value in one.confidences] * has_confidences
    )


def read_examples(path: Path) -> list[Example]:
    examples = []
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            ignore = [(int(start), int(end)) for start, end in row.get("ignore", ())]
            example = Example(row["text"], row["gold"], ignore, list(map(float, row.get("confidences", ()))))
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            raise ValueError(
                f'{path}:{number}: expected a JSON object with "text" and "gold" ({error})'
            ) from error
        if not isinstance(example.text, str) or not isinstance(example.gold, str):
            raise ValueError(f'{path}:{number}: "text" and "gold" must be strings')
        examples.append(example)
    return examples
