cimport cython

from .candidates cimport CandidatePool
from .cloze cimport ClozeModel
from .floors cimport FloorsByCare
from .ngrams cimport Scorer
from .structs cimport ContextC, Group, Phrase


@cython.final
cdef class Shortlister:
    cdef CandidatePool pool
    cdef Scorer lower
    cdef ClozeModel cloze
    cdef FloorsByCare floors
    cdef bint reads_lattice, counts_edits

    cdef int score_passage(self, ContextC* context) except -1
    cdef int settle(self, ContextC* context, Group** run, size_t count) except -1
    cdef int score(self, ContextC* context, Group* group) except -1
    cdef double score_as_written(self, ContextC* context, Py_ssize_t first, Phrase words) except? 1
    cdef void sift(self, ContextC* context, Group* group) noexcept nogil
    cdef int order(self, Group* group) except -1
    cdef int pick(self, Group* group) except -1
    cdef int close_passage(self, ContextC* context) except -1
