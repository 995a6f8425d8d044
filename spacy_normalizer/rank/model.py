"""PROFILE.ranker.bin.gz: trees that weigh each candidate against the others and against keeping the word."""

from collections.abc import Sequence
from typing import Any

import numpy

from ..errors import PackError
from ..packs.arrays import Arrays
from ..packs.forest import read_forest
from . import format_1
from .features import COLUMN, WIDTH, margins


class Model:
    def __init__(self, header: dict[str, Any], arrays: Arrays) -> None:
        names = [format_1.current_name(name) for name in header["features"]]
        if unknown := sorted({*names, *header["mix"]} - set(COLUMN)):
            raise PackError(
                f"The pack's ranker needs features that this release lacks: {', '.join(unknown)}."
            )
        self.sources: Sequence[str] = header.get("sources", format_1.SOURCES)
        # In format 1, trees have learned how far to trust each origin, and keep inflection out of `typing`.
        self.holds_rules = "sources" not in header
        self.mix: dict[str, float] = {name: float(weight) for name, weight in header["mix"].items()}
        self.engine_confidence: list[float] = header.get("engine_confidence", [])  # log odds, by grade
        self.margins = margins(self.mix)
        columns = [COLUMN[name] for name in names]
        self.forest = read_forest(arrays, columns, WIDTH)
        tested = numpy.array(columns)[arrays["features"][arrays["steps_to_left"] > 0]]
        mixed = [COLUMN[name] for name, weight in self.mix.items() if weight]
        self.columns: list[int] = [*numpy.flatnonzero(numpy.bincount(tested)).tolist(), *mixed]
