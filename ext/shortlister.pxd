cimport cython

from .candidates cimport CandidatePool
from .cloze cimport ClozeModel
from .ngrams cimport Scorer
from .structs cimport ContextC, Group, Phrase


cdef struct Floors:
    # The least odds at which a real word's replacement is worth the ranker's time.
    double by_ngrams
    double with_cloze


@cython.final
cdef class Shortlister:
    cdef CandidatePool pool
    cdef Scorer lower
    cdef ClozeModel cloze
    cdef Floors usual_floors, doubtful_floors
    cdef bint reads_lattice, counts_edits

    cdef Floors floors(self, const ContextC* context) noexcept nogil
    cdef int score_passage(self, ContextC* context) except -1
    cdef int settle(self, ContextC* context, Group** run, size_t count) except -1
    cdef int score(self, ContextC* context, Group* group) except -1
    cdef double score_as_written(self, ContextC* context, Py_ssize_t first, Phrase words) except? 1
    cdef void sift(self, ContextC* context, Group* group) noexcept nogil
    cdef int order(self, Group* group) except -1
    cdef int pick(self, Group* group) except -1
    cdef int close_passage(self, ContextC* context) except -1
