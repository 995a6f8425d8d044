cimport cython
from libc.stdint cimport int32_t, uint16_t
from libcpp.vector cimport vector


cdef struct Node:
    # Small, so that the trees stay in the processor's cache.
    float threshold
    uint16_t feature
    uint16_t step  # to the left child


@cython.final
cdef class Forest:
    cdef vector[Node] nodes
    cdef vector[float] values
    cdef vector[int32_t] roots
    cdef Py_ssize_t width

    cdef void score(self, const float* rows, size_t count, double* scores) noexcept nogil
    cdef double score_lanes(self, size_t first, const float* row) noexcept nogil
