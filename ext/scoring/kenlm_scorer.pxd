import kenlm

cimport cython
from cpython.object cimport PyObject

from .containers cimport FlatMap
from .structs cimport Letters


cdef struct LetterScores:
    double total
    double mean
    double worst


cdef struct Beginning:
    LetterScores scores
    PyObject* state


@cython.final
cdef class KenlmScorer(Scorer):
    cdef object score, full_score, empty, opening, state, spare, closing
    cdef object source  # the state that the next token follows
    cdef double last_log
    cdef bint has_closing
    cdef FlatMap[Beginning] beginnings  # of the words that have been spelt
    cdef list kept_states

    cdef LetterScores spell(self, Letters letters) except *
    cdef double advance(self, PyObject* text) except? 1
