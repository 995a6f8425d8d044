cimport cython
from libc.stdint cimport int32_t
from libcpp.vector cimport vector


@cython.final
cdef class Margins:
    cdef vector[float] weights
    cdef vector[int32_t] weighted, compared
    cdef Py_ssize_t width, mixed, first_lead

    cdef void compare(self, float* rows, Py_ssize_t size) noexcept nogil
