"""Run the cloze model: one pass over a gap's neighbours gives a vector that scores any word."""

cimport cython
from libc.math cimport sqrtf
from libc.stdint cimport INT32_MAX, int32_t, int8_t
from libc.string cimport memcpy, memmove, memset

from .automata cimport Array, borrow
from .constants cimport BOUNDARY, LOWER
from .containers cimport Vector
from .structs cimport EmbeddingRows, Phrase, WordC


cdef extern from "scoring/multiply.h" nogil:
    void multiply_plain(const int8_t*, int, const int8_t*, const int*, int, int32_t*)
    Multiply avx2_if_supported()
    Multiply avx512_if_supported()
    Multiply neon_if_supported()
    void RUN_WIDE(...)

cdef enum:
    MOST_WIDTH = 1024
    LARGEST_VALUE = 127
    FINE_STEPS = 250  # to a step
    COLUMN_BLOCK = 64
    ROW_BLOCK = 4
    MOST_NEIGHBOURS = 16
    MOST_ANSWER_WIDTH = 128

cdef float TINY = 1e-6, NORM_EPSILON = 1e-4


cdef struct Quantised:
    float step
    int8_t steps[MOST_WIDTH]
    bint is_precise
    int8_t rests[MOST_WIDTH]  # in fine steps


cdef struct Side:
    # The words on one side of a gap, the nearest first, and what stands beyond the sentence.
    EmbeddingRows words[MOST_NEIGHBOURS]
    int count
    EmbeddingRows edge


def instruction_sets():
    """Return the names of the versions that this processor can run, the fastest last."""
    return [name for name in ("plain", "neon", "avx2", "avx512") if multiplier(name) != NULL]


cdef Multiply multiplier(str name) except? NULL:
    if name == "plain":
        return <Multiply>multiply_plain
    if name == "neon":
        return neon_if_supported()
    return avx2_if_supported() if name == "avx2" else avx512_if_supported() if name == "avx512" else NULL


cdef void add_word(const Matrix* table, const EmbeddingRows* word, float weight, float* total) noexcept nogil:
    cdef const int8_t* first = table.weights + word.parts[0] * table.columns
    cdef const int8_t* second = table.weights + word.parts[1] * table.columns
    cdef const int8_t* third = table.weights + word.parts[2] * table.columns
    cdef float a = weight * table.scales[word.parts[0]], b = weight * table.scales[word.parts[1]]
    cdef float c = weight * table.scales[word.parts[2]]
    cdef Py_ssize_t i
    for i in range(table.columns):
        total[i] += a * first[i] + b * second[i] + c * third[i]


cdef void embed(const Network* net, const Side* left, const Side* right, float* window) noexcept nogil:
    """Write the near words in their order, then the sum of the far ones on either side."""
    cdef const Side* side
    cdef EmbeddingRows word
    cdef int width = net.neighbours.columns, hand, i, slot
    memset(window, 0, net.first.columns * sizeof(float))
    for hand in range(2):
        side = right if hand else left
        for i in range(net.near):
            slot = net.near + i if hand else net.near - 1 - i
            word = side.words[i] if i < side.count else side.edge
            add_word(&net.neighbours, &word, 1, window + slot * width)
        for i in range(net.near, side.count):
            add_word(&net.neighbours, &side.words[i], net.far_weight, window + (2 * net.near + hand) * width)


cdef void quantise(const float* values, int size, bint is_precise, Quantised* out) noexcept nogil:
    cdef int32_t bits, largest_bits = 0
    cdef float largest
    cdef int i
    for i in range(size):  # floats without their sign sort as integers, whose maximum is quicker to find
        memcpy(&bits, values + i, sizeof(bits))
        largest_bits = max(largest_bits, bits & INT32_MAX)
    memcpy(&largest, &largest_bits, sizeof(largest))
    cdef float inverse = <float>LARGEST_VALUE / (largest + TINY)
    out.step, out.is_precise = 1 / inverse, is_precise
    for i in range(size):
        out.steps[i] = rounded(values[i] * inverse)
    for i in range(size if is_precise else 0):
        out.rests[i] = rounded((values[i] * inverse - out.steps[i]) * <float>FINE_STEPS)


cdef inline int rounded(float value) noexcept nogil:
    return <int>(value + (<float>LARGEST_VALUE + <float>0.5)) - <int>LARGEST_VALUE


cdef void run_units(
    const Network* net, const Matrix* layer, const Quantised* values, int* rows, int count, float* out
) noexcept nogil:
    """Write the outputs of these rows, which are in order. `rows` has room to be padded to a whole block."""
    cdef int32_t sums[MOST_WIDTH + ROW_BLOCK]
    cdef int i, padded = (count + ROW_BLOCK - 1) // ROW_BLOCK * ROW_BLOCK
    for i in range(count, padded):
        rows[i] = 0
    net.multiply(layer.weights, layer.columns, values.steps, rows, padded, sums)
    for i in range(count):
        out[i] = sums[i]
    if values.is_precise:
        net.multiply(layer.weights, layer.columns, values.rests, rows, padded, sums)
        for i in range(count):
            out[i] += sums[i] / <float>FINE_STEPS
    cdef float step = values.step
    if count and rows[count - 1] == count - 1:  # none is left out
        for i in range(count):
            out[i] = out[i] * step * layer.scales[i] + layer.bias[i]
    else:
        for i in range(count):
            out[i] = out[i] * step * layer.scales[rows[i]] + layer.bias[rows[i]]


cdef void gated(const Network* net, const Matrix* layer, const Quantised* values, float* out) noexcept nogil:
    """The first half of the rows gates the second, which is not computed behind a closed gate."""
    cdef int rows[MOST_WIDTH + ROW_BLOCK]
    cdef float gates[MOST_WIDTH]
    cdef float passed[MOST_WIDTH]
    cdef int half = layer.rows // 2, count = 0, i
    cdef float squares = 0
    for i in range(half):
        rows[i] = i
    run_units(net, layer, values, rows, half, gates)
    for i in range(half):
        rows[count] = half + i
        count += gates[i] > 0
    run_units(net, layer, values, rows, count, passed)
    for i in range(count):
        passed[i] *= gates[rows[i] - half]
        squares += passed[i] * passed[i]
    squares = 1 / sqrtf(squares / half + NORM_EPSILON)
    memset(out, 0, half * sizeof(float))
    for i in range(count):
        out[rows[i] - half] = passed[i] * squares


cdef void expect(const Network* net, const Side* left, const Side* right, float* expected) noexcept nogil:
    if net.multiply == <Multiply>multiply_plain:
        run_layers(net, left, right, expected)
    else:
        RUN_WIDE(run_layers, net, left, right, expected)


cdef void run_layers(const Network* net, const Side* left, const Side* right, float* expected) noexcept nogil:
    cdef float window[MOST_WIDTH]
    cdef float hidden[MOST_WIDTH]
    cdef Quantised values
    cdef int rows[MOST_ANSWER_WIDTH + ROW_BLOCK]
    cdef int i
    embed(net, left, right, window)
    quantise(window, net.first.columns, False, &values)
    gated(net, &net.first, &values, hidden)
    # One unit of a gated layer tends to dwarf the rest, for which 8 bits would then be too few.
    quantise(hidden, net.second.columns, True, &values)
    gated(net, &net.second, &values, hidden + net.second.columns)
    quantise(hidden, net.last.columns, True, &values)
    for i in range(net.last.rows):
        rows[i] = i
    run_units(net, &net.last, &values, rows, net.last.rows, expected)


cdef float score_answer(const Network* net, const float* expected, const EmbeddingRows* word) noexcept nogil:
    cdef float answer[MOST_ANSWER_WIDTH]
    cdef float total = 0
    cdef int i
    memset(answer, 0, sizeof(answer))
    add_word(&net.answers, word, 1, answer)
    for i in range(net.answers.columns):
        total += answer[i] * expected[i]
    return total


cdef void put_nearest(Side* side, EmbeddingRows word, int most) noexcept nogil:
    side.count = min(side.count + 1, most)
    memmove(&side.words[1], &side.words[0], (side.count - 1) * sizeof(EmbeddingRows))
    side.words[0] = word


cdef Matrix matrix(list keeper, arrays, str name, bint has_bias) except *:
    cdef Array weights = borrow(keeper, arrays[name], "i1", 2)
    cdef Array scales = borrow(keeper, arrays[f"{name}_scales"], "f4")
    cdef Array bias = borrow(keeper, arrays[f"{name}_bias"], "f4") if has_bias else scales
    if not 0 < weights.shape[0] == scales.shape[0] == bias.shape[0] or not 0 < weights.shape[1] <= MOST_WIDTH:
        raise ValueError(f"the cloze model's {name} weights have a wrong shape")
    if has_bias and (weights.shape[1] % COLUMN_BLOCK or weights.shape[0] > MOST_WIDTH):
        raise ValueError(f"the cloze model's {name} layer has a width that cannot be run")
    cdef Matrix found
    found.weights, found.rows, found.columns = <int8_t*>weights.data, weights.shape[0], weights.shape[1]
    found.scales, found.bias = <float*>scales.data, <float*>bias.data
    return found


cdef void read_side(const Network* net, WordC** nearest, int step, Side* side) noexcept nogil:
    side.count, side.edge = 0, net.end if step > 0 else net.start
    while side.count < net.far and nearest[step * side.count].kind != BOUNDARY:
        side.words[side.count] = nearest[step * side.count].rows
        side.count += 1


@cython.final
cdef class ClozeModel:
    def __cinit__(self, header, arrays, instructions=None):
        cdef Network* net = &self.network
        self.keeper = keeper = []
        self.embedding = Embedding(header["words"], header["stems"], header["endings"])
        net.neighbours = matrix(keeper, arrays, "neighbours", False)
        net.answers = matrix(keeper, arrays, "answers", False)
        net.first, net.second = matrix(keeper, arrays, "first", True), matrix(keeper, arrays, "second", True)
        net.last = matrix(keeper, arrays, "last", True)
        net.near, net.far, net.far_weight = header["near"], header["far"], header["far_weight"]
        if not (
            0 < net.near <= net.far <= MOST_NEIGHBOURS
            and net.neighbours.rows == net.answers.rows == <int>self.embedding.size
            and net.first.columns == (2 * net.near + 2) * net.neighbours.columns
            and net.first.rows == 2 * net.second.columns
            and 2 * net.last.columns == net.first.rows + net.second.rows
            and net.last.rows == net.answers.columns <= MOST_ANSWER_WIDTH
        ):
            raise ValueError("the layers of the cloze model do not match")
        net.start = self.embedding.rows_of_text(START, BOUNDARY, LOWER, True)
        net.end = self.embedding.rows_of_text(END, BOUNDARY, LOWER, True)
        net.multiply = multiplier(instructions or instruction_sets().pop())
        if net.multiply == NULL:
            raise ValueError(f"this processor cannot run {instructions}")

    def fits(self, Passage passage not None, Py_ssize_t before, Py_ssize_t after, options):
        """Return the fit of each list of words between two places."""
        cdef Vector[float] expected
        cdef Vector[WordC*] words
        cdef Phrase phrase
        cdef WordC** around = passage.c.words.data()
        passage.check(before, 0)
        passage.check(after, 0)
        if passage.vocabulary.embedding is None or passage.vocabulary.embedding.size != self.embedding.size:
            raise ValueError("the passage was read for another cloze model")
        found = []
        for option in options:
            passage.vocabulary.collect(option, words)
            phrase = Phrase(words.data(), words.size())
            found.append(self.fit(around + before, around + after, phrase, expected))
        return found

    cdef double fit(
        self, WordC** before, WordC** after, Phrase words, Vector[float]& expected
    ) except? -1000 nogil:
        """Return log10 of how much likelier the neighbours make a word; of several words, the mean.

        `expected` keeps the gap's vector from one single word to the next.
        """
        cdef const Network* net = &self.network
        cdef Side left, right, beyond
        cdef float vector_here[MOST_ANSWER_WIDTH]
        cdef double total = 0
        cdef int place, other
        if words.size > 1 or expected.empty():
            read_side(net, before, -1, &left)
            read_side(net, after, 1, &beyond)
        if words.size == 1:
            if expected.empty():
                expected.resize(net.last.rows)
                expect(net, &left, &beyond, expected.data())
            return score_answer(net, expected.data(), &words.words[0].rows)
        for place in range(words.size):
            right = beyond
            for other in range(words.size - 1, place, -1):
                put_nearest(&right, words.words[other].rows, net.far)
            expect(net, &left, &right, vector_here)
            total += score_answer(net, vector_here, &words.words[place].rows)
            put_nearest(&left, words.words[place].rows, net.far)
        return total / words.size
