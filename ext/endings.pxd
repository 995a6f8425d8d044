cimport cython
from libc.stdint cimport uint8_t, uint32_t
from libcpp.vector cimport vector

from .automaton cimport Automaton


@cython.final
cdef class Endings:
    cdef Automaton automaton
    cdef size_t section
    cdef vector[uint8_t] weights

    cdef void visit(self, uint32_t state, uint32_t weight, uint32_t* labels, int depth) noexcept nogil
    cdef void least_costs(self, const uint32_t* labels, int length, float* costs) noexcept nogil
