"""A recipe: what a built-in pack is made from, and where those files are."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import srsly

from ..evaluation.examples import Example, read_examples
from ..packs.arrays import replace_file
from .corpus import FOLDS, TextFile
from .error_pairs import ERROR_FOLDS, Pair, fold_of, read_pairs
from .treebank import read_treebanks

_RECIPES = Path(__file__).parent / "recipes"
_TREEBANK_WEIGHT = 2.5
_CORRECTED_WEIGHT = 3.0


@dataclass(frozen=True)
class Recipe:
    lang: str
    data: Path
    work: Path  # for what is made on the way
    pack: Path

    @cached_property
    def plan(self) -> dict[str, Any]:
        return dict(srsly.read_yaml(_RECIPES / f"{self.lang}.yml"))  # type: ignore[arg-type]

    @property
    def deliberate_spellings(self) -> dict[str, Any]:
        path = _RECIPES / "deliberate" / f"{self.lang}.yml"
        return dict(srsly.read_yaml(path)) if path.exists() else {}  # type: ignore[arg-type]

    @cached_property
    def texts(self) -> list[TextFile]:
        files = [
            TextFile(self.data / "text" / self.lang / f"{name}.txt.xz", weight, held, _folds(fold), witnesses)
            for name, (weight, held, fold, witnesses) in self.plan["texts"].items()
        ]
        for name in self.plan.get("treebank_texts", []):
            sentences = read_treebanks([self.treebank(name)])
            lines = [" ".join(word.surface for word in words) for words in sentences]
            files.append(TextFile(self.write_text(name, lines), _TREEBANK_WEIGHT, 0))
        return files

    @cached_property
    def corrected_texts(self) -> list[TextFile]:
        """The right side of labelled sets, each part absent from the fold that is fitted on it."""
        files = []
        for name in self.plan.get("corrected_texts", []):
            for part in range(ERROR_FOLDS):
                lines = [" ".join(row.gold.split()) for row in fold_of(self.examples(name), part)[0]]
                path = self.write_text(f"{name}-{part}", list(dict.fromkeys(lines)))
                files.append(TextFile(path, _CORRECTED_WEIGHT, 0, (part % FOLDS,)))
        return files

    def examples(self, name: str) -> list[Example]:
        """Return a labelled set: one of the data folder, or one that an earlier step made."""
        for folder in self.data / "errors", self.work:
            if (path := folder / f"{name}.train.jsonl").exists():
                return read_examples(path)
        raise ValueError(f"There is no {name}.train.jsonl in {self.data / 'errors'} or {self.work}")

    def pairs(self, name: str) -> list[Pair]:
        return read_pairs(self.data / "errors" / f"{name}.tsv")

    @property
    def folds(self) -> list[Path]:
        return [self.work / f"fold-{fold}" for fold in range(FOLDS)]

    def treebank(self, name: str) -> Path:
        return self.data / "treebanks" / f"{name}.conllu.xz"

    def write_text(self, name: str, lines: list[str]) -> Path:
        path = self.work / "text" / f"{name}.txt"
        path.parent.mkdir(parents=True, exist_ok=True)
        replace_file(path, "".join(line + "\n" for line in lines).encode())
        return path


def _folds(named: int | str | None) -> tuple[int, ...]:
    return () if named is None else (named,) if isinstance(named, int) else tuple(range(FOLDS))
