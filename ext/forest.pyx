"""Boosted trees, and the features that compare a candidate with its rivals."""

cimport cython
from libc.math cimport INFINITY, exp
from libc.stdint cimport UINT16_MAX, int32_t, uint16_t
from libcpp.vector cimport vector

cdef enum:
    LANES = 8


cdef struct Node:
    # Small, so that the trees stay in the processor's cache.
    float threshold
    uint16_t feature
    uint16_t step  # to the left child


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


@cython.final
cdef class Forest:
    """Node i sends a row to lefts[i] if row[features[i]] <= values[i], and else to lefts[i] + 1.

    A leaf has lefts[i] == 0 and adds values[i] to the row's score.
    """

    cdef vector[Node] nodes
    cdef vector[float] values
    cdef vector[int32_t] roots
    cdef Py_ssize_t width

    def __cinit__(
        self, const int32_t[::1] roots not None, const int32_t[::1] features not None,
        const float[::1] values not None, const int32_t[::1] lefts not None, Py_ssize_t width,
    ):
        cdef Py_ssize_t size = features.shape[0], i
        if not 0 < width <= UINT16_MAX or values.shape[0] != size or lefts.shape[0] != size:
            raise ValueError("the arrays of the trees differ in length")
        for i in range(size):
            if not 0 <= features[i] < width or lefts[i] and not i < lefts[i] < min(size - 1, i + UINT16_MAX):
                raise ValueError(f"node {i} of the trees leads nowhere")
            # A leaf leads to itself, so that several trees can be walked in step without branching.
            if lefts[i]:
                self.nodes.push_back(Node(values[i], features[i], lefts[i] - i))
            else:
                self.nodes.push_back(Node(INFINITY, 0, 0))
            self.values.push_back(values[i])
        for i in range(roots.shape[0]):
            if not 0 <= roots[i] < size:
                raise ValueError(f"tree {i} has no root")
            self.roots.push_back(roots[i])
        self.width = width

    def chances(self, float[::1] rows not None, vector[int32_t] sizes, Rivalry rivalry not None):
        """Return each group's softmax, in which keeping the word takes part with a score of 0."""
        cdef Py_ssize_t count = rows.shape[0] // self.width, start = 0, i, size
        if rivalry.width() != self.width or count * self.width != rows.shape[0]:
            raise ValueError(f"a row has {self.width} features")
        cdef vector[double] odds = vector[double](count, 0)
        cdef double total
        cdef size_t first = 0
        check_groups(sizes, count)
        with nogil:
            rivalry.compare(&rows[0], sizes)
            while first < self.roots.size():
                for i in range(count):
                    odds[i] += self.score(first, &rows[i * self.width])
                first += LANES
            for size in sizes:
                total = 1
                for i in range(start, start + size):
                    odds[i] = exp(max(-50, min(odds[i], 50)))
                    total += odds[i]
                for i in range(start, start + size):
                    odds[i] /= total
                start += size
        return odds

    cdef inline double score(self, size_t first, const float* row) noexcept nogil:
        """Return the sum of LANES trees, or of as many as are left."""
        cdef const Node* at[LANES]
        cdef size_t count = min(<size_t>LANES, self.roots.size() - first), lane
        cdef uint16_t moved = 1
        cdef double total = 0
        for lane in range(LANES):
            at[lane] = &self.nodes[self.roots[first + min(lane, count - 1)]]
        while moved:
            moved = 0
            for lane in range(LANES):
                moved |= at[lane].step
                at[lane] += at[lane].step + (row[at[lane].feature] > at[lane].threshold)
        for lane in range(count):
            total += self.values[at[lane] - self.nodes.data()]
        return total
