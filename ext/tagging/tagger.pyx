"""Run the tagger over a sentence, and score the edits of the words and gaps that it doubts."""

cimport cython
from libc.stdint cimport int32_t, int8_t, uint8_t
from libc.string cimport memcpy

from .automata cimport Array, borrow
from .containers cimport Vector


cdef extern from "tagging/dense.h" nogil:
    void dense_plain(const int8_t*, int, int, const uint8_t*, int32_t*)
    Dense dense_avx2()
    Dense dense_avx512()
    Dense dense_neon()
    void RUN_WIDE(...)

cdef enum:
    BLOCK_ROWS = 64
    BLOCK_COLUMNS = 4

DILATIONS = 1, 2, 1, 0


@cython.final
cdef class TaggerModel:
    """It does not change once made, so threads may share it."""

    cdef Network network
    cdef Rows wrong, edits, gaps
    cdef list keeper

    def __cinit__(self, arrays, instructions=None):
        cdef Network* net = &self.network
        cdef int i
        self.keeper = []
        net.table, self.wrong = self.rows(arrays, "table", WIDTH), self.rows(arrays, "wrong", WIDTH, 2)
        self.edits, self.gaps = self.rows(arrays, "edits", WIDTH), self.rows(arrays, "gaps", WIDTH)
        for i in range(CONVOLUTIONS):
            net.dilations[i] = DILATIONS[i]
            taps = 3 if net.dilations[i] else 1
            self.read_layer(arrays, f"convolution_{i}", 2 * WIDTH, taps * <int>WIDTH, &net.convolutions[i])
        for i, name in enumerate(("forward", "backward")):
            self.read_layer(arrays, f"{name}_inputs", 4 * MEMORY, WIDTH, &net.inputs[i])
            self.read_layer(arrays, f"{name}_memory", 4 * MEMORY, MEMORY, &net.memories[i])
        self.read_layer(arrays, "merge", WIDTH, 2 * MEMORY, &net.merge)
        for name in [instructions] if instructions else ["avx512", "avx2", "neon", "plain"]:
            if net.dense == NULL:
                net.dense = version(name)
        if net.dense == NULL:
            raise ValueError(f"this processor cannot run {instructions}")

    @property
    def sizes(self):
        """The number of rows for inputs, for the traits of edits, and for missing words."""
        return self.network.table.size, self.edits.size, self.gaps.size

    def doubts(self, bytes rows not None, float least_odds):
        """Given the tokens' rows, return (index, is_gap, log odds of an error, the token's vector)."""
        cdef Vector[int32_t] indices
        cdef Vector[float] floats
        cdef Vector[uint8_t] steps
        cdef Sentence sentence
        cdef Py_ssize_t size = len(rows) // (ROWS_PER_WORD * sizeof(int32_t)), i
        cdef float* odds
        indices.resize(size * ROWS_PER_WORD)
        memcpy(indices.data(), <const char*>rows, indices.size() * sizeof(int32_t))
        for i in range(size * ROWS_PER_WORD):
            if not 0 <= indices[i] < self.network.table.size:
                raise ValueError("the tagger has no such row")
        floats.resize(size * (2 * WIDTH + 2))
        steps.resize(size * (WIDTH + 2 * MEMORY))
        sentence.rows, sentence.size = indices.data(), size
        sentence.hidden, sentence.normed = floats.data(), floats.data() + size * WIDTH
        sentence.steps, sentence.memories = steps.data(), steps.data() + size * WIDTH
        odds = floats.data() + 2 * size * WIDTH
        with nogil:
            if self.network.dense == <Dense>dense_plain:
                find_errors(&self.network, &self.wrong, &sentence, odds)
            else:
                RUN_WIDE(find_errors, &self.network, &self.wrong, &sentence, odds)
        found = []
        for i in range(2 * size):
            if odds[i] >= least_odds:
                vector = (<char*>(sentence.normed + i // 2 * WIDTH))[:WIDTH * sizeof(float)]
                found.append((i // 2, <bint>(i % 2), odds[i], vector))
        return found

    def scores(self, bytes vector not None, bint is_gap, list options not None):
        """Return the score of each option, which is the sum of some rows."""
        cdef const Rows* rows = &self.gaps if is_gap else &self.edits
        cdef float values[WIDTH]
        cdef double total
        cdef Py_ssize_t row
        if len(vector) != sizeof(values):
            raise ValueError("that is not a token's vector")
        memcpy(values, <const char*>vector, sizeof(values))
        found = []
        for option in options:
            total = 0
            for row in option:
                if not 0 <= row < rows.size:
                    raise ValueError("the tagger has no such row")
                total += score_row(rows, row, values)
            found.append(total)
        return found

    cdef Rows rows(self, arrays, str name, Py_ssize_t columns, Py_ssize_t size=0) except *:
        cdef Array weights = borrow(self.keeper, arrays[name], "i1", 2)
        cdef Array scales = borrow(self.keeper, arrays[f"{name}_scales"], "f4")
        cdef Array bias = scales if name == "table" else borrow(self.keeper, arrays[f"{name}_bias"], "f4")
        size = size or weights.shape[0]
        if weights.shape[1] != columns or not size == weights.shape[0] == scales.shape[0] == bias.shape[0]:
            raise ValueError(f"the tagger's {name} weights have a wrong shape")
        return Rows(<int8_t*>weights.data, <float*>scales.data, <float*>bias.data, size)

    cdef int read_layer(self, arrays, str name, int rows, int columns, Layer* layer) except -1:
        cdef Rows read = self.rows(arrays, name, columns, rows)
        cdef int row, column, at
        cdef int8_t weight
        layer.scales, layer.bias, layer.rows, layer.columns = read.scales, read.bias, rows, columns
        layer.weights.resize(rows * columns)
        layer.at_zero.resize(rows)
        for row in range(rows):
            for column in range(columns):
                weight = read.weights[row * columns + column]
                if not -LARGEST <= weight <= LARGEST:
                    raise ValueError(f"the tagger's {name} weights are too large")
                at = (row - row % BLOCK_ROWS) * columns + (column - column % BLOCK_COLUMNS) * BLOCK_ROWS
                layer.weights[at + row % BLOCK_ROWS * BLOCK_COLUMNS + column % BLOCK_COLUMNS] = weight
                layer.at_zero[row] += ZERO * weight
        return 0


cdef void find_errors(const Network* net, const Rows* wrong, Sentence* sentence, float* odds) noexcept nogil:
    """Write for each token the log odds that it is wrong, and that a word is missing before it."""
    cdef Py_ssize_t i
    run_network(net, sentence)
    for i in range(2 * sentence.size):
        odds[i] = score_row(wrong, i % 2, sentence.normed + i // 2 * WIDTH)


cdef Dense version(str name) except? NULL:
    if name == "plain":
        return <Dense>dense_plain
    if name == "neon":
        return dense_neon()
    return dense_avx2() if name == "avx2" else dense_avx512() if name == "avx512" else NULL
