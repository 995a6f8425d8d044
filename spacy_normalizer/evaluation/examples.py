"""Labelled text."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ..text.files import read_lines


class Example(NamedTuple):
    text: str
    gold: str
    ignore: Sequence[Sequence[int]] = ()  # spans that nobody labelled

    def is_ignored(self, start: int, end: int) -> bool:
        return any(first < end and start < last for first, last in self.ignore)


def read_examples(path: Path) -> list[Example]:
    examples = []
    for number, line in enumerate(read_lines(path), 1):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            example = Example(row["text"], row["gold"], [(int(a), int(b)) for a, b in row.get("ignore", ())])
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            raise ValueError(
                f'{path}:{number}: expected a JSON object with "text" and "gold" ({error})'
            ) from error
        if not isinstance(example.text, str) or not isinstance(example.gold, str):
            raise ValueError(f'{path}:{number}: "text" and "gold" must be strings')
        examples.append(example)
    return examples
