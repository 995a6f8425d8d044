import kenlm

cimport cython
from cpython.object cimport PyObject


cdef struct LetterScores:
    double total
    double mean
    double worst


@cython.final
cdef class KenlmScorer(Scorer):
    cdef object score, full_score, empty, opening, state, spare, closing
    cdef object source  # the state that the next token follows
    cdef double last_log
    cdef bint has_closing

    cdef LetterScores spell(self, str letters) except *
    cdef double advance(self, PyObject* text) except? 1
