cimport cython
from cpython.object cimport PyObject

from .structs cimport Phrase, WordC


cdef struct Details:
    # Of a filling's first word and of the word after it: the log probability, and the n-gram's size.
    double first_log
    double next_log
    int first_order
    int next_order


cdef struct LetterScores:
    double total
    double mean
    double worst


@cython.final
cdef class Scorer:
    cdef int view
    cdef object score, full_score, empty, opening, state, spare, closing
    cdef PyObject* following
    cdef PyObject* last
    cdef double last_log
    cdef bint has_closing

    cdef bint look_up(self, str token, double* unigram) except -1
    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1
    cdef LetterScores spell(self, str letters) except *
    cdef int open(self, const WordC* first, const WordC* second) except -1
    cdef int open_gap(self, WordC** left, WordC** right) except -1
    cdef double extend(self, Phrase words) except? 1
    cdef double fill(self, Phrase words, double least, double most_after) except? 1
    cdef double fill_in_detail(self, Phrase words, Details* details) except? 1
    cdef double step(self, source, PyObject* token) except? 1
    cdef double finish(self) except? 1


cpdef str stand_in(str key, int kind, int shape)
cpdef list view_tokens(str surface, str key, int lemma, int cluster, bint is_name)
