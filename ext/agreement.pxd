cimport cython
from libc.stdint cimport uint64_t
from libcpp.vector cimport vector

from .features cimport CONTROLLERS, AgreementFeatures
from .flat_map cimport FlatMap
from .strings cimport KeySet
from .structs cimport PassageC, WordC


cdef struct Trait:
    # What a tag says, each value as a number from 1, or 0 where it is silent.
    int role
    int pos
    int gender
    int number
    int person
    int tense
    int form


cdef struct Target:
    # A word, and the controllers that it may have to agree with.
    const Trait* traits
    const PassageC* passage
    FlatMap[bint]* keep_gender
    Py_ssize_t place
    Py_ssize_t subject_distance
    Py_ssize_t phrase_start
    Py_ssize_t phrase_end
    Trait typed
    Trait controllers[CONTROLLERS]


@cython.final
cdef class Agreement:
    cdef vector[Trait] traits  # for each possible tag
    cdef KeySet keep_gender

    cdef void find_controllers(self, const PassageC* passage, Py_ssize_t place, Target* target) noexcept nogil
    cdef bint has_clash(self, const PassageC* passage, Py_ssize_t place) noexcept nogil


cdef void describe_agreement(const Target* target, const WordC* new, AgreementFeatures* row) noexcept nogil
