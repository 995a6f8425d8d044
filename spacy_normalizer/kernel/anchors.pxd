cimport cython
from libcpp.vector cimport vector

from .words cimport Word


cdef enum:
    # The places of ANCHORS in anchors.pyx.
    BEFORE, SUBJECT, AFTER, ITS_DETERMINER, MODIFIED, HEAD, ITS_VERB, NEXT_VERB, LAST_ADJECTIVE
    PREVIOUS, NEXT, ANCHOR_COUNT


cdef struct Trait:
    # What a tag says, each value as a number from 1, or 0 where it is silent.
    int role
    int pos
    int gender
    int number
    int person
    int tense
    int form


@cython.final
cdef class Traits:
    cdef vector[Trait] of_tags

    cdef Trait of(self, Word word) noexcept


@cython.final
cdef class Anchors:
    cdef Traits traits
    cdef list words
    cdef Py_ssize_t place, subject_distance, phrase_start, phrase_end
    cdef Trait typed
    cdef Trait anchors[ANCHOR_COUNT]

    cdef vector[int] clashing(self) noexcept
    cdef write(self, vector[float]& row, Word replacement)
    cdef Trait at(self, Py_ssize_t place) except *
    cdef bint is_word(self, Py_ssize_t place) except -1
    cdef bint has_role(self, Py_ssize_t place, int roles) except -1
    cdef Py_ssize_t nearest(self, int wanted, int passed, Py_ssize_t reach) except -2
    cdef Py_ssize_t noun_before(self, Py_ssize_t place) except -2
    cdef Trait noun_at(self, Py_ssize_t place) except *
    cdef bint follows_preposition(self, Py_ssize_t place) except -1
    cdef Py_ssize_t clashes(self, Trait trait) except -1
    cdef Py_ssize_t gender_nearby(self, int gender) except -1
