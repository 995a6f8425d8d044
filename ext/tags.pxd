cimport cython
from libc.stdint cimport int32_t, uint8_t
from libcpp.vector cimport vector

from .structs cimport WordC


cdef enum:
    CHOICES = 4


cdef struct Column:
    # The cheapest path that ends in each (choice for the previous word, choice for this one).
    float cost[CHOICES][CHOICES]
    uint8_t before[CHOICES][CHOICES]


@cython.final
cdef class TagLattice:
    cdef const uint8_t[:, :, ::1] transitions
    cdef const uint8_t[::1] priors
    cdef const uint8_t[:, :, ::1] readings
    cdef vector[uint8_t] counts

    cdef check(self, const int32_t* words, size_t length)
    cdef void begin(self, int32_t first, int32_t second, Column* column) noexcept nogil
    cdef float advance(self, const int32_t* words, Column* previous, Column* column) noexcept nogil
    cdef double score_of(self, const int32_t* words, size_t length, float* shares) noexcept nogil
    cdef double fit_between(self, WordC** window, int tag) noexcept nogil
    cdef double best_fit_between(self, WordC** window) noexcept nogil
