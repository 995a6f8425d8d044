from libc.stdint cimport uint32_t, uint64_t

from .constants cimport LONGEST_KEY
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    MOST_BEAMS = 8


cdef struct QueryC:
    Letters typed
    int sections
    int deep_sections
    int edits
    float edit_limit
    float first_limit
    float ramp
    size_t count
    float scale
    float bound
    float beams[MOST_BEAMS]
    int beam_count
    bint with_typed


cdef struct Found:
    uint64_t key
    float total
    float edit
    float weight
    int length
    uint32_t points[LONGEST_KEY]


cdef QueryC plain_query(Letters typed, int sections, int edits, float limit, size_t count) noexcept nogil
cdef int run_query(
    EditCosts costs, const QueryC& query, EditTable& table, Vector[Found]& found
) except -1 nogil
