"""Boosted trees, and the features that compare a candidate with its rivals."""

from libc.math cimport INFINITY, exp
from libc.stdint cimport int32_t
from libcpp.vector cimport vector

cdef enum:
    LANES = 8


cdef struct Node:
    int32_t feature
    float value
    int32_t children[2]


cdef check_groups(vector[int32_t]& sizes, Py_ssize_t rows):
    cdef Py_ssize_t size
    for size in sizes:
        if size < 0:
            raise ValueError("a group cannot have a negative size")
        rows -= size
    if rows:
        raise ValueError("the groups do not add up to the rows")


cdef class Rivalry:
    """Writes each row's weighted sum to column `mixed`, then its lead over the best rival in its group.

    Groups are consecutive rows; the lead in column compared[k] goes to column first_lead + k.
    """

    cdef vector[float] weights
    cdef vector[int32_t] compared
    cdef Py_ssize_t mixed, first_lead
    cdef float unrivalled

    def __cinit__(
        self, vector[float] weights, Py_ssize_t mixed, vector[int32_t] compared, Py_ssize_t first_lead,
        float unrivalled,
    ):
        for column in [mixed, first_lead, first_lead + <Py_ssize_t>compared.size() - 1] + list(compared):
            if not 0 <= column < <Py_ssize_t>weights.size():
                raise ValueError(f"there is no column {column}")
        self.weights, self.compared = weights, compared
        self.mixed, self.first_lead, self.unrivalled = mixed, first_lead, unrivalled

    cdef Py_ssize_t width(self) noexcept nogil:
        return self.weights.size()

    def fill(self, float[:, ::1] rows not None, vector[int32_t] sizes):
        if rows.shape[1] != self.width():
            raise ValueError(f"a row has {self.width()} features")
        check_groups(sizes, rows.shape[0])
        if rows.shape[0]:
            with nogil:
                self.compare(&rows[0, 0], sizes)

    cdef void compare(self, float* rows, vector[int32_t]& sizes) noexcept nogil:
        cdef Py_ssize_t width = self.width(), size, i, k, leader
        cdef float best, second, value
        for size in sizes:
            for i in range(size):
                value = 0
                for k in range(width):
                    if self.weights[k] != 0:
                        value += self.weights[k] * rows[i * width + k]
                rows[i * width + self.mixed] = value
            for k in range(<Py_ssize_t>self.compared.size()):
                best, second, leader = -INFINITY, -INFINITY, 0
                for i in range(size):
                    value = rows[i * width + self.compared[k]]
                    if value > best:
                        best, second, leader = value, best, i
                    elif value > second:
                        second = value
                for i in range(size):
                    value = rows[i * width + self.compared[k]] - (second if i == leader else best)
                    rows[i * width + self.first_lead + k] = self.unrivalled if size == 1 else value
            rows += size * width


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
        if width < 1 or values.shape[0] != size or lefts.shape[0] != size:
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

    def chances(self, list values not None, vector[int32_t] sizes, Rivalry rivalry not None):
        """Return each group's softmax, in which keeping the word takes part with a score of 0."""
        cdef Py_ssize_t count = len(values) // self.width, start = 0, i, size
        if rivalry.width() != self.width or count * self.width != len(values):
            raise ValueError(f"a row has {self.width} features")
        cdef vector[float] rows = vector[float](len(values))
        cdef vector[double] odds = vector[double](count)
        cdef double total
        for i in range(<Py_ssize_t>rows.size()):
            rows[i] = values[i]
        check_groups(sizes, count)
        with nogil:
            rivalry.compare(rows.data(), sizes)
            for size in sizes:
                total = 1
                for i in range(start, start + size):
                    odds[i] = exp(max(-50, min(self.score(&rows[i * self.width]), 50)))
                    total += odds[i]
                for i in range(start, start + size):
                    odds[i] /= total
                start += size
        return odds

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
