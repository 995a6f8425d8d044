"""Boosted trees as a pack stores them: breadth first, with a node's children side by side."""

from collections.abc import Sequence

import numpy

from .._kernel import Forest
from .arrays import Arrays


def read_forest(arrays: Arrays, columns: Sequence[int], width: int) -> Forest:
    """`columns` says where each of the stored features stands in a row of `width` numbers."""
    steps = arrays["steps_to_left"].astype(numpy.int32)
    lefts = numpy.where(steps, numpy.arange(len(steps), dtype=numpy.int32) + steps, 0)
    of_nodes = numpy.array(columns, numpy.int32)[arrays["features"]]
    return Forest(arrays["roots"], of_nodes, arrays["values"], lefts, width)
