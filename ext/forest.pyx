"""Boosted trees, and the features that compare a candidate with its rivals."""

import numpy

from libc.math cimport INFINITY
from libc.stdint cimport int32_t
from libcpp.vector cimport vector

cdef enum:
    LANES = 8


cdef struct Node:
    int32_t feature
    float value
    int32_t children[2]


cdef class Forest:
    """Node i sends a row to lefts[i] if row[features[i]] <= values[i], and else to lefts[i] + 1.

    A leaf has lefts[i] == 0 and adds values[i] to the row's score.
    """

    cdef vector[Node] nodes
    cdef vector[int32_t] roots
    cdef Py_ssize_t width

    def __cinit__(
        self, const int32_t[::1] roots not None, const int32_t[::1] features not None,
        const float[::1] values not None, const int32_t[::1] lefts not None, Py_ssize_t width,
    ):
        cdef Py_ssize_t size = features.shape[0], i
        cdef Node node
        if values.shape[0] != size or lefts.shape[0] != size:
            raise ValueError("the arrays of the trees differ in length")
        for i in range(size):
            if not 0 <= features[i] < width or lefts[i] and not i < lefts[i] < size - 1:
                raise ValueError(f"node {i} of the trees leads nowhere")
            node.feature, node.value = features[i], values[i]
            # A leaf points to itself, so that several trees can be walked in step without branching.
            node.children[0] = lefts[i] if lefts[i] else i
            node.children[1] = lefts[i] + 1 if lefts[i] else i
            self.nodes.push_back(node)
        for i in range(roots.shape[0]):
            if not 0 <= roots[i] < size:
                raise ValueError(f"tree {i} has no root")
            self.roots.push_back(roots[i])
        self.width = width

    def predict(self, const float[:, ::1] rows not None):
        if rows.shape[1] != self.width:
            raise ValueError(f"a row has {self.width} features, not {rows.shape[1]}")
        scores = numpy.zeros(rows.shape[0])
        cdef double[::1] view = scores
        cdef Py_ssize_t i
        with nogil:
            for i in range(rows.shape[0]):
                view[i] = self.score(&rows[i, 0])
        return scores

    cdef double score(self, const float* row) noexcept nogil:
        cdef const Node* nodes = self.nodes.data()
        cdef int32_t at[LANES]
        cdef int32_t moved, onward
        cdef size_t first = 0, count = self.roots.size(), lane
        cdef double total = 0
        while first < count:
            for lane in range(LANES):
                at[lane] = self.roots[min(first + lane, count - 1)]
            moved = 1
            while moved:
                moved = 0
                for lane in range(LANES):
                    onward = nodes[at[lane]].children[row[nodes[at[lane]].feature] > nodes[at[lane]].value]
                    moved |= onward ^ at[lane]
                    at[lane] = onward
            for lane in range(min(<size_t>LANES, count - first)):
                total += nodes[at[lane]].value
            first += LANES
        return total


def compare_rivals(
    float[:, ::1] rows not None, vector[int32_t] sizes, vector[float] weights, Py_ssize_t mixed,
    vector[int32_t] compared, Py_ssize_t first_margin, float unrivalled,
):
    """Write each row's weighted sum to column `mixed`, then its lead over the best rival in its group.

    Groups are consecutive rows; the lead in column compared[k] goes to column first_margin + k.
    """
    cdef Py_ssize_t width = rows.shape[1], start = 0, group, i, k, size, leader
    cdef float best, second, value
    if <Py_ssize_t>weights.size() > width or not 0 <= mixed < width:
        raise ValueError("the weights do not fit the rows")
    if not 0 <= first_margin <= width - <Py_ssize_t>compared.size():
        raise ValueError("the margins do not fit the rows")
    for k in compared:
        if not 0 <= k < width:
            raise ValueError(f"there is no column {k}")
    for size in sizes:
        if size < 0:
            raise ValueError("a group cannot have a negative size")
        start += size
    if start != rows.shape[0]:
        raise ValueError("the groups do not add up to the rows")
    with nogil:
        for i in range(rows.shape[0]):
            value = 0
            for k in range(<Py_ssize_t>weights.size()):
                if weights[k] != 0:
                    value += weights[k] * rows[i, k]
            rows[i, mixed] = value
        start = 0
        for group in range(<Py_ssize_t>sizes.size()):
            size = sizes[group]
            for k in range(<Py_ssize_t>compared.size()):
                best, second, leader = -INFINITY, -INFINITY, start
                for i in range(start, start + size):
                    value = rows[i, compared[k]]
                    if value > best:
                        best, second, leader = value, best, i
                    elif value > second:
                        second = value
                for i in range(start, start + size):
                    value = rows[i, compared[k]] - (second if i == leader else best)
                    rows[i, first_margin + k] = unrivalled if size == 1 else value
            start += size
