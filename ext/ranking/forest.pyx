"""Run boosted trees."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport UINT16_MAX, int32_t, uint16_t

from .automata cimport borrow
from .containers cimport Vector


cdef struct Node:
    # Small, so that the trees stay in the processor's cache.
    float threshold
    uint16_t feature
    uint16_t step  # to the left child


cdef enum:
    LANES = 8
    FEWEST_IN_BLOCK = 6  # fewer rows are quicker to walk


@cython.final
cdef class Forest:
    """Node i sends a row to lefts[i] if row[features[i]] <= values[i], and else to lefts[i] + 1.

    A leaf has lefts[i] == 0 and adds values[i] to the row's score.
    """

    cdef Vector[Node] nodes
    cdef Vector[float] values
    cdef Vector[int32_t] roots
    cdef Py_ssize_t width
    cdef BinnedTrees binned
    cdef bint is_binned

    def __cinit__(self, root_array, feature_array, value_array, left_array, Py_ssize_t width):
        cdef list keeper = []
        cdef const int32_t* roots = <int32_t*>borrow(keeper, root_array, "i4").data
        cdef const int32_t* features = <int32_t*>borrow(keeper, feature_array, "i4").data
        cdef const float* values = <float*>borrow(keeper, value_array, "f4").data
        cdef const int32_t* lefts = <int32_t*>borrow(keeper, left_array, "i4").data
        cdef Py_ssize_t size = len(feature_array), i
        if not 0 < width <= UINT16_MAX or len(value_array) != size or len(left_array) != size:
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
        for i in range(len(root_array)):
            if not 0 <= roots[i] < size:
                raise ValueError(f"tree {i} has no root")
            self.roots.push_back(roots[i])
        self.width = width
        self.is_binned = bin_trees(&self.binned, Nodes(features, values, lefts, size), self.roots, width)

    def scores(self, features):
        """Return the score of each row, given one after another."""
        cdef Vector[float] rows
        cdef Vector[double] scores
        for feature in features:
            rows.push_back(feature)
        scores.resize(rows.size() // self.width)
        if scores.size() * self.width != rows.size():
            raise ValueError(f"a row has {self.width} features")
        self.score(rows.data(), scores.size(), scores.data())
        return [score for score in scores]

    cdef int score(self, const float* rows, size_t count, double* scores) except -1 nogil:
        """Add to each row's score, tree by tree, so that it is the same whichever way the row is run."""
        cdef size_t first = 0, i, walked = count % BLOCK if count % BLOCK < FEWEST_IN_BLOCK else 0
        cdef size_t in_blocks = count - walked if self.is_binned else 0
        if in_blocks:
            score_in_blocks(&self.binned, rows, in_blocks, scores)
        while first < self.roots.size():  # a few trees see all the rows, and then the next few
            for i in range(in_blocks, count):
                scores[i] = self.walk(first, rows + i * self.width, scores[i])
            first += LANES
        return 0

    cdef double walk(self, size_t first, const float* row, double total) noexcept nogil:
        """Add LANES trees to a total, or as many as are left."""
        cdef const Node* at[LANES]
        cdef size_t count = min(<size_t>LANES, self.roots.size() - first), lane
        cdef uint16_t moved = 1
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
