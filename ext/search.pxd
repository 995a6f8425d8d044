from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

from .constants cimport LONGEST_KEY
from .edit_costs cimport EditCosts, EditTable
from .structs cimport Letters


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
    vector[float] beams
    bint with_typed


cdef struct Found:
    uint64_t key
    float total
    float edit
    float weight
    int length
    uint32_t points[LONGEST_KEY]


cdef QueryC plain_query(Letters typed, int sections, int edits, float limit, size_t count) noexcept nogil
cdef void run_query(
    EditCosts costs, const QueryC& query, EditTable& table, vector[Found]& found
) noexcept nogil
