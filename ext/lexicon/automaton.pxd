cimport cython
from libc.stdint cimport uint32_t, uint64_t

from .containers cimport FlatMap, Vector
from .structs cimport Letters


cdef struct Section:
    long root
    uint32_t labels  # the set of those that leave the root
    bint begins
    bint ends
    int continuations


cdef struct Walk:
    # How far a string has led from a root. The state is -1 once no word begins so.
    long state
    uint32_t labels
    uint32_t number
    uint32_t weight


@cython.final
cdef class Automaton:
    cdef list keeper
    cdef const uint64_t* arcs
    cdef Vector[uint32_t] onward  # for each arc, the set of labels that leave its target
    cdef Vector[uint32_t] letters
    cdef Vector[uint32_t] low_labels
    cdef FlatMap[uint32_t] high_labels
    cdef Vector[Section] sections

    cdef inline uint32_t label(self, uint32_t point) noexcept nogil:
        """Return the letter's label, or 0 if the alphabet lacks it."""
        if point < self.low_labels.size():
            return self.low_labels[point]
        cdef const uint32_t* found = self.high_labels.find(point)
        return 0 if found == NULL else found[0]

    cdef inline Walk start(self, size_t section) noexcept nogil:
        if section >= self.sections.size():
            return Walk(-1, 0, 0, 0)
        return Walk(self.sections[section].root, self.sections[section].labels, 0, 0)

    cdef Walk walk(self, Walk walk, Letters letters) noexcept nogil
    cdef float cost_at(self, Walk walk) noexcept nogil
    cdef float cost_in(self, size_t section, Letters letters) noexcept nogil
    cdef bint spell(self, size_t section, uint64_t number, Vector[uint32_t]& points) except -1 nogil
    cdef long root(self, size_t section) except -2
