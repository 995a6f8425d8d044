"""The files from which a user trains a pack."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from ..evaluation.examples import Example, read_examples
from ..text.files import read_lines
from ..text.spelling import composed
from .corpus import TextFile
from .error_pairs import Pair, read_pairs, tally

_WITNESSES = 20  # a user's file may hold many documents
_TEXT_SUFFIXES = (".txt", ".md", ".txt.gz", ".txt.xz")


@dataclass
class Material:
    text: Path | None
    words: Path | None
    hunspell: Path | None
    treebanks: list[Path]
    errors: list[Path]
    kenlm: Path | None

    def __post_init__(self) -> None:
        for path in self.text, self.words, self.hunspell, self.kenlm, *self.treebanks, *self.errors:
            if path and not path.exists():
                raise ValueError(f"{path} does not exist")

    def text_files(self) -> list[TextFile]:
        if self.text is None:
            return []
        paths = [self.text]
        if self.text.is_dir():
            paths = sorted(
                path for path in self.text.rglob("*") if path.name.lower().endswith(_TEXT_SUFFIXES)
            )
        if not paths:
            raise ValueError(f"{self.text} has no file whose name ends in {', '.join(_TEXT_SUFFIXES)}")
        return [TextFile(path, witnesses=_WITNESSES) for path in paths]

    def word_list(self) -> set[str]:
        return (
            {composed(word) for line in read_lines(self.words) for word in line.split()}
            if self.words
            else set()
        )

    def labelled(self) -> list[list[Example]]:
        return [read_examples(path) for path in self.errors if path.suffix == ".jsonl"]

    def listed_pairs(self) -> list[Pair]:
        return [pair for path in self.errors if path.suffix != ".jsonl" for pair in read_pairs(path)]

    def all_errors(self) -> tuple[list[Pair], Counter[str]]:
        pairs, times_typed = tally(example for examples in self.labelled() for example in examples)
        return pairs + self.listed_pairs(), times_typed
