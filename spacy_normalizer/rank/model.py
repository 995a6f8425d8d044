"""PROFILE.ranker.bin.gz: trees that weigh each candidate against its rivals and against keeping the word."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy
from numpy.typing import NDArray

from ..errors import PackError
from ..kernel.forest import Forest, compare_rivals
from ..packs.arrays import Arrays
from .features import COLUMN, FEATURES, RIVALLED

_UNRIVALLED = 9.0


def fill_group_features(rows: NDArray[Any], sizes: Sequence[int], mix: Mapping[str, float]) -> None:
    weights = [mix.get(name, 0.0) for name in FEATURES]
    compared = [COLUMN[name] for name in RIVALLED]
    compare_rivals(rows, sizes, weights, COLUMN["mix"], compared, COLUMN[f"{RIVALLED[0]}_lead"], _UNRIVALLED)


def probabilities(scores: NDArray[Any], sizes: Sequence[int] | NDArray[Any]) -> NDArray[Any]:
    """Return each group's softmax, in which keeping the word takes part with a score of 0."""
    odds = numpy.exp(scores.clip(-50, 50))
    groups = numpy.repeat(numpy.arange(len(sizes)), sizes)
    return odds / (1 + numpy.bincount(groups, odds))[groups]  # type: ignore[no-any-return]


class Model:
    def __init__(self, header: dict[str, Any], arrays: Arrays) -> None:
        if unknown := set(header["features"]) - set(FEATURES):
            raise PackError(
                f"The pack's ranker needs features that this release lacks: {', '.join(sorted(unknown))}."
            )
        self.mix: dict[str, float] = {name: float(weight) for name, weight in header["mix"].items()}
        columns = numpy.array([COLUMN[name] for name in header["features"]], numpy.int32)[arrays["features"]]
        steps = arrays["steps_to_left"].astype(numpy.int32)
        lefts = numpy.where(steps, numpy.arange(len(steps), dtype=numpy.int32) + steps, 0)
        self._forest = Forest(arrays["roots"], columns, arrays["values"], lefts, len(FEATURES))

    def predict(self, values: list[float], sizes: list[int]) -> list[float]:
        rows = numpy.array(values, numpy.float32).reshape(-1, len(FEATURES))
        fill_group_features(rows, sizes, self.mix)
        return list(probabilities(self._forest.predict(rows), sizes).tolist())
