cimport cython
from libc.stdint cimport int8_t, uint8_t, uint32_t
from libcpp.vector cimport vector

from .floors cimport Floors
from .structs cimport PassageC
from .trigrams cimport Trigrams


@cython.final
cdef class Screen:
    cdef Trigrams model
    cdef const uint8_t[::1] counts
    cdef const uint32_t[::1] tokens
    cdef const int8_t[::1] priors, offsets
    cdef vector[uint32_t] starts

    cdef bint rules_out(
        self, const PassageC* passage, Py_ssize_t place, double least_prior, Floors floors
    ) noexcept nogil
