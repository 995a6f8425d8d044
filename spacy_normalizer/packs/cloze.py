"""cloze.bin.gz: a small neural model of which word fills the gap between its neighbours."""

from pathlib import Path

from .._kernel import END, START, ClozeModel
from .arrays import read_arrays

FILE = "cloze.bin.gz"
STAND_INS = (START, END, "_word", "_name", "_number", "_code", "_mark")


def read_cloze(path: Path, instructions: str | None = None) -> ClozeModel:
    model = ClozeModel(*read_arrays(path), instructions)
    if not all(token in model.embedding.words for token in STAND_INS):
        raise ValueError("the cloze model has no row for unknown words")
    return model
