cimport cython
from libc.stdint cimport uint32_t, uint8_t

from .containers cimport Vector


@cython.final
cdef class Endings:
    cdef Automaton automaton
    cdef size_t section
    cdef Vector[uint8_t] weights

    cdef void visit(self, uint32_t state, uint32_t weight, uint32_t* labels, int depth) noexcept nogil
    cdef void least_costs(self, const uint32_t* labels, int length, float* costs) noexcept nogil
