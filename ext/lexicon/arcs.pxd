# An arc is 64 bits: label (12), weight (6), last of its state (1), target (24), and the number of
# words that sort before it within its state (21). A state is the index of its first arc. Label 0
# ends a word. Targets point backwards, so no path is a cycle.

from libc.stdint cimport uint32_t, uint64_t


cdef extern from "processor.h" nogil:
    uint32_t count_bits(uint32_t bits)

cdef enum:
    END = 0
    MAX_LABEL = 4095
    MAX_WEIGHT = 63
    MAX_ARCS = 16777215
    MAX_WORDS = 2097151
    SHARED_BIT = 31
    WEIGHT_STEPS = 4  # to a cost of 1, which is a tenth as frequent


cdef inline uint32_t label_of(uint64_t arc) noexcept nogil:
    return arc & 0xFFF


cdef inline uint32_t weight_of(uint64_t arc) noexcept nogil:
    return arc >> 12 & 0x3F


cdef inline bint is_last(uint64_t arc) noexcept nogil:
    return arc >> 18 & 1


cdef inline uint32_t target_of(uint64_t arc) noexcept nogil:
    return arc >> 19 & 0xFFFFFF


cdef inline uint32_t skipped_by(uint64_t arc) noexcept nogil:
    return arc >> 43


cdef inline uint32_t bit_of(uint32_t label) noexcept nogil:
    """Return the label's place in a set of labels. The last bit stands for all the high ones."""
    return <uint32_t>1 << min(label, <uint32_t>SHARED_BIT)


cdef inline uint64_t make_arc(
    uint64_t label, uint64_t weight, uint64_t last, uint64_t target, uint64_t skipped
) noexcept nogil:
    return label | weight << 12 | last << 18 | target << 19 | skipped << 43


cdef inline float as_cost(uint64_t weight) noexcept nogil:
    return <float>weight / <int>WEIGHT_STEPS


cdef inline float cost_of(uint64_t arc) noexcept nogil:
    return as_cost(weight_of(arc))


cdef inline const uint64_t* follow(const uint64_t* arc, uint32_t label) noexcept nogil:
    """Return the arc with this label among those of a state, or NULL."""
    while label_of(arc[0]) < label and not is_last(arc[0]):
        arc += 1
    return arc if label_of(arc[0]) == label and label != END else NULL


cdef inline const uint64_t* jump(const uint64_t* first, uint32_t labels, uint32_t label) noexcept nogil:
    """Like `follow`, but it counts the arcs to skip in the state's set of labels."""
    if not labels & bit_of(label) & ~bit_of(END):
        return NULL
    first += count_bits(labels & (bit_of(label) - 1))
    return first if label < SHARED_BIT else follow(first, label)
