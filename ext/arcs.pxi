# An arc is 64 bits: label (12), weight (6), last of its state (1), target (24), and the number of
# words that sort before it within its state (21). A state is the index of its first arc. Label 0
# ends a word. Targets point backwards, so no path is a cycle.

cdef enum:
    END = 0
    MAX_LABEL = 4095
    MAX_WEIGHT = 63
    MAX_ARCS = 16777215
    MAX_WORDS = 2097151
    MAX_LENGTH = 64

cdef float WEIGHT_UNIT = 0.25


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
    """Return the label's place in a set of labels. Rare letters share their bits with others."""
    return <uint32_t>1 << (label & 31)


cdef inline uint64_t make_arc(
    uint64_t label, uint64_t weight, uint64_t last, uint64_t target, uint64_t skipped
) noexcept nogil:
    return label | weight << 12 | last << 18 | target << 19 | skipped << 43
