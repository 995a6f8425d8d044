"""The tagger's layers, as training/grammar/network.py defines them. They multiply in 7 bits."""

from libc.math cimport sqrtf
from libc.stdint cimport INT32_MAX, int32_t, int8_t, uint8_t
from libc.string cimport memcpy, memset

from .containers cimport Vector

ctypedef void (*Dense)(const int8_t*, int, int, const uint8_t*, int32_t*) noexcept nogil

cdef enum:
    WIDTH = 128
    MEMORY = 96
    CONVOLUTIONS = 4  # the LSTM comes after half of them
    ROWS_PER_WORD = 6
    LARGEST = 63  # weight or value
    ZERO = 64  # as a value is stored
    LANES = 8
    MOST_UNITS = 384

cdef float NORM_EPSILON = 1e-5, TANH_LIMIT = 4.9


cdef struct Rows:
    const int8_t* weights  # WIDTH to a row
    const float* scales
    const float* bias
    int size


cdef struct Layer:
    Vector[int8_t] weights  # in the order that dense.h wants
    Vector[int32_t] at_zero  # each row's sum for a vector of zeros
    const float* scales
    const float* bias
    int rows
    int columns


cdef struct Network:
    Rows table
    Layer convolutions[CONVOLUTIONS]
    int dilations[CONVOLUTIONS]
    Layer inputs[2]  # of the LSTM, forward and backward
    Layer memories[2]
    Layer merge
    Dense dense


cdef struct Sentence:
    const int32_t* rows
    Py_ssize_t size
    float* hidden  # WIDTH for each token, as in the next two
    float* normed
    uint8_t* steps
    uint8_t* memories  # twice MEMORY for each


cdef void run_network(const Network* net, Sentence* sentence) noexcept nogil:
    """Leave each token's vector in `normed`."""
    cdef int layer
    embed(&net.table, sentence)
    for layer in range(CONVOLUTIONS):
        if 2 * layer == CONVOLUTIONS:
            remember(net, sentence)
        convolve(net, layer, sentence)
    normalise(sentence)


cdef void embed(const Rows* table, Sentence* sentence) noexcept nogil:
    cdef float total[WIDTH]
    cdef const int8_t* row
    cdef float scale
    cdef Py_ssize_t token, part, i, index
    for token in range(sentence.size):
        memset(total, 0, sizeof(total))
        for part in range(ROWS_PER_WORD):
            index = sentence.rows[token * ROWS_PER_WORD + part]
            row, scale = table.weights + index * WIDTH, table.scales[index]
            for i in range(WIDTH):
                total[i] += scale * row[i]
        memcpy(sentence.hidden + token * WIDTH, total, sizeof(total))


cdef void convolve(const Network* net, int layer, Sentence* sentence) noexcept nogil:
    cdef uint8_t window[3 * WIDTH]
    cdef float units[2 * WIDTH]
    cdef float step = quantise(sentence)
    cdef float* hidden
    cdef Py_ssize_t dilation = net.dilations[layer], token, tap, other, i
    for token in range(sentence.size):
        for tap in range(3 if dilation else 1):
            other = token + (tap - 1) * dilation
            if 0 <= other < sentence.size:
                memcpy(window + tap * WIDTH, sentence.steps + other * WIDTH, WIDTH)
            else:
                memset(window + tap * WIDTH, ZERO, WIDTH)
        run_layer(net, &net.convolutions[layer], window, step, units)
        sigmoids(units + <int>WIDTH, WIDTH)
        hidden = sentence.hidden + token * WIDTH
        for i in range(WIDTH):
            hidden[i] += units[i] * units[WIDTH + i]


cdef void remember(const Network* net, Sentence* sentence) noexcept nogil:
    """Add what an LSTM makes of the sentence, in either direction."""
    cdef float units[WIDTH]
    cdef float step = quantise(sentence)
    cdef float* hidden
    cdef Py_ssize_t token, i
    run_lstm(net, 0, sentence, step)
    run_lstm(net, 1, sentence, step)
    for token in range(sentence.size):
        run_layer(net, &net.merge, sentence.memories + 2 * token * MEMORY, 1 / <float>LARGEST, units)
        hidden = sentence.hidden + token * WIDTH
        for i in range(WIDTH):
            hidden[i] += units[i]


cdef void run_lstm(const Network* net, int is_backward, Sentence* sentence, float step) noexcept nogil:
    cdef float gates[4 * MEMORY]  # to let in, to keep, what is new, to let out
    cdef float recalled[4 * MEMORY]
    cdef float cells[MEMORY]
    cdef float outputs[MEMORY]
    cdef uint8_t last[MEMORY]
    cdef Py_ssize_t done, token, i
    memset(cells, 0, sizeof(cells))
    memset(last, ZERO, sizeof(last))
    for done in range(sentence.size):
        token = sentence.size - 1 - done if is_backward else done
        run_layer(net, &net.inputs[is_backward], sentence.steps + token * WIDTH, step, gates)
        run_layer(net, &net.memories[is_backward], last, 1 / <float>LARGEST, recalled)
        for i in range(4 * MEMORY):
            gates[i] += recalled[i]
        sigmoids(gates, 2 * MEMORY)
        tanhs(gates + 2 * MEMORY, MEMORY, 1, 1, 0)
        sigmoids(gates + 3 * MEMORY, MEMORY)
        for i in range(MEMORY):
            cells[i] = gates[MEMORY + i] * cells[i] + gates[i] * gates[2 * MEMORY + i]
        memcpy(outputs, cells, sizeof(cells))
        tanhs(outputs, MEMORY, 1, LARGEST, 0)
        for i in range(MEMORY):
            last[i] = stored(outputs[i] * gates[3 * MEMORY + i])
        memcpy(sentence.memories + (2 * token + is_backward) * MEMORY, last, sizeof(last))


cdef void run_layer(
    const Network* net, const Layer* layer, const uint8_t* values, float step, float* units
) noexcept nogil:
    cdef int32_t sums[MOST_UNITS]
    cdef const int32_t* at_zero = layer.at_zero.data()
    cdef const float* scales = layer.scales
    cdef const float* bias = layer.bias
    cdef Py_ssize_t i
    net.dense(layer.weights.data(), layer.rows, layer.columns, values, sums)
    for i in range(layer.rows):
        units[i] = <float>(sums[i] - at_zero[i]) * step * scales[i] + bias[i]


cdef void normalise(Sentence* sentence) noexcept nogil:
    """Give each token's vector a mean of 0 and a variance of 1."""
    cdef float squares[WIDTH]
    cdef const float* hidden
    cdef float* normed
    cdef float mean, scale
    cdef Py_ssize_t token, i
    for token in range(sentence.size):
        hidden, normed = sentence.hidden + token * WIDTH, sentence.normed + token * WIDTH
        mean = sum_of(hidden) / <float>WIDTH
        for i in range(WIDTH):
            squares[i] = (hidden[i] - mean) * (hidden[i] - mean)
        scale = 1 / sqrtf(sum_of(squares) / <float>WIDTH + NORM_EPSILON)
        for i in range(WIDTH):
            normed[i] = (hidden[i] - mean) * scale


cdef float quantise(Sentence* sentence) noexcept nogil:
    """Write the normalised vectors as `steps`, and return the size of one step."""
    cdef const float* normed = sentence.normed
    cdef uint8_t* steps = sentence.steps
    cdef Py_ssize_t size = sentence.size * WIDTH, i
    cdef int32_t bits, largest_bits = 0
    cdef float largest
    normalise(sentence)
    for i in range(size):  # floats without their sign sort as integers, whose maximum is quicker to find
        memcpy(&bits, normed + i, sizeof(bits))
        largest_bits = max(largest_bits, bits & INT32_MAX)
    memcpy(&largest, &largest_bits, sizeof(largest))
    cdef float inverse = <float>LARGEST / (largest + NORM_EPSILON)
    for i in range(size):
        steps[i] = stored(normed[i] * inverse)
    return 1 / inverse


cdef float score_row(const Rows* rows, Py_ssize_t index, const float* vector) noexcept nogil:
    cdef float products[WIDTH]
    cdef const int8_t* row = rows.weights + index * WIDTH
    cdef Py_ssize_t i
    for i in range(WIDTH):
        products[i] = row[i] * vector[i]
    return sum_of(products) * rows.scales[index] + rows.bias[index]


cdef inline float sum_of(const float* values) noexcept nogil:
    """The order is fixed, so that every processor rounds alike, and yet suits wide registers."""
    cdef float lanes[LANES]
    cdef Py_ssize_t block, i
    memset(lanes, 0, sizeof(lanes))
    for block in range(<int>WIDTH // <int>LANES):
        for i in range(LANES):
            lanes[i] += values[block * LANES + i]
    return lanes[0] + lanes[1] + lanes[2] + lanes[3] + lanes[4] + lanes[5] + lanes[6] + lanes[7]


cdef inline uint8_t stored(float value) noexcept nogil:
    return <int>(value + (<float>ZERO + <float>0.5))


cdef inline void sigmoids(float* values, Py_ssize_t size) noexcept nogil:
    tanhs(values, size, 0.5, 0.5, 0.5)


cdef inline void tanhs(float* values, Py_ssize_t size, float inner, float outer, float shift) noexcept nogil:
    """Make each value outer * tanh(inner * value) + shift, by a Padé approximant that errs by 0.0001."""
    cdef float x, square, limit = TANH_LIMIT
    cdef Py_ssize_t i
    for i in range(size):  # apart from the division, or the compiler will not use vectors
        x = inner * values[i]
        x = x if x < limit else limit
        values[i] = x if x > -limit else -limit
    for i in range(size):
        x, square = values[i], values[i] * values[i]
        x *= ((square + 378) * square + 17325) * square + 135135
        values[i] = outer * x / (((28 * square + 3150) * square + 62370) * square + 135135) + shift
