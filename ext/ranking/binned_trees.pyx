"""Run boosted trees on a block of rows at once, with a byte for each row, which suits vector registers.

A value becomes the count of its feature's thresholds that it exceeds. A tree's leaves are numbered from the
left, and its splits are listed with each before those below it. Every row begins at leaf 0. A split moves
the rows that stand at its first leaf, and that it sends right, past the leaves of its left side.
"""

from libc.stdint cimport INT8_MIN, UINT8_MAX, int8_t, int32_t, uint8_t, uint32_t

from .containers cimport Vector


cdef extern from "ranking/blocks.h" nogil:
    enum: BLOCK

    cdef struct Split:
        uint32_t first_bin
        int8_t bin
        uint8_t first_leaf
        uint8_t left_leaves

    void find_bins(const float* values, const float* thresholds, size_t count, int8_t* bins)
    void add_tree(const Split* splits, size_t count, const double* leaves, const int8_t* bins, double* totals)


cdef struct Nodes:
    # As a Forest is given them.
    const int32_t* features
    const float* values
    const int32_t* lefts
    size_t size


cdef struct BinnedTrees:
    Vector[Vector[float]] thresholds  # of each feature, sorted
    Vector[Split] splits
    Vector[double] leaves
    Vector[uint32_t] split_counts  # of each tree, which has one leaf more


cdef bint bin_trees(BinnedTrees* trees, Nodes nodes, Vector[int32_t]& roots, size_t width) except -1:
    """Tell whether a byte can number each feature's bins and each tree's leaves."""
    cdef size_t i, first
    trees.thresholds.resize(width)
    for i in range(nodes.size):
        if nodes.lefts[i]:
            if nodes.values[i] != nodes.values[i]:  # NaN cannot be sorted
                return False
            trees.thresholds[nodes.features[i]].push_back(nodes.values[i])
    for i in range(width):
        trees.thresholds[i].sort()
        trees.thresholds[i].drop_repeats()
        if trees.thresholds[i].size() > UINT8_MAX:
            return False
    for root in roots:
        first = trees.leaves.size()
        if not _list_tree(trees, &nodes, root, first, 0):
            return False
        trees.split_counts.push_back(trees.leaves.size() - first - 1)
    return True


cdef bint _list_tree(BinnedTrees* trees, const Nodes* nodes, int32_t node, size_t first, int depth) except -1:
    cdef size_t leaf = trees.leaves.size() - first, at = trees.splits.size()
    cdef int32_t feature = nodes.features[node], left = nodes.lefts[node]
    if leaf > UINT8_MAX or depth > UINT8_MAX:
        return False
    if not left:
        trees.leaves.push_back(nodes.values[node])
        return True
    cdef int bin = INT8_MIN + trees.thresholds[feature].count_below(nodes.values[node])
    trees.splits.push_back(Split(feature * BLOCK, bin, leaf, 0))
    if not _list_tree(trees, nodes, left, first, depth + 1):
        return False
    trees.splits[at].left_leaves = trees.leaves.size() - first - leaf
    return _list_tree(trees, nodes, left + 1, first, depth + 1)


cdef int score_in_blocks(BinnedTrees* trees, const float* rows, size_t count, double* scores) except -1 nogil:
    cdef size_t width = trees.thresholds.size(), size
    cdef Vector[int8_t] bins
    bins.resize(width * BLOCK)
    while count:
        size = min(count, <size_t>BLOCK)
        _score_block(trees, rows, size, bins.data(), scores)
        rows, scores, count = rows + size * width, scores + size, count - size
    return 0


cdef void _score_block(
    BinnedTrees* trees, const float* rows, size_t count, int8_t* bins, double* scores
) noexcept nogil:
    cdef size_t width = trees.thresholds.size(), feature, i, splits, first = 0
    cdef Vector[float]* thresholds
    cdef float values[BLOCK]
    cdef double totals[BLOCK]
    for i in range(BLOCK):
        values[i], totals[i] = 0, scores[i] if i < count else 0
    for feature in range(width):
        thresholds = &trees.thresholds[feature]
        if not thresholds.empty():
            for i in range(count):
                values[i] = rows[i * width + feature]
            find_bins(values, thresholds.data(), thresholds.size(), bins + feature * BLOCK)
    for i in range(trees.split_counts.size()):
        splits = trees.split_counts[i]
        add_tree(trees.splits.data() + first, splits, trees.leaves.data() + first + i, bins, totals)
        first += splits
    for i in range(count):
        scores[i] = totals[i]
