import numpy

cimport cython
from libc.stdint cimport int32_t, uint8_t

from .containers cimport Vector
from .structs cimport WordC

cdef enum:
    CHOICES = 4


cdef struct TagChoice:
    uint8_t tag
    uint8_t cost


cdef struct TagChoices:
    TagChoice of[CHOICES]


cdef struct Column:
    # The cheapest path that ends in each (choice for the previous word, choice for this one).
    int32_t cost[CHOICES][CHOICES]
    uint8_t before[CHOICES][CHOICES]


@cython.final
cdef class TagLattice:
    cdef list keeper
    cdef Py_ssize_t tag_count
    cdef const uint8_t* transitions
    cdef const uint8_t* priors
    cdef const TagChoices* readings
    cdef Vector[uint8_t] counts

    cdef inline int transition(self, int first, int second, int third) noexcept nogil:
        return self.transitions[(first * self.tag_count + second) * self.tag_count + third]

    cdef check(self, const int32_t* words, size_t length)
    cdef void begin(self, int32_t first, int32_t second, Column* column) noexcept nogil
    cdef float advance(self, const int32_t* words, Column* previous, Column* column) noexcept nogil
    cdef double score_of(self, const int32_t* words, size_t length, float* shares) noexcept nogil
    cdef double fit_between(self, WordC** window, int tag) noexcept nogil
    cdef double best_fit_between(self, WordC** window) noexcept nogil
