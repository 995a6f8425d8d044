cimport cython
from libcpp.deque cimport deque

from .candidates cimport CandidatePool
from .features cimport PairFeatures
from .structs cimport CandidateC

cdef enum:
    FARTHEST = 6  # the edit distance beyond which words are simply unlike


@cython.final
cdef class PairDescriber:
    cdef CandidatePool pool
    cdef object error_model, are_opposites
    cdef dict source_numbers, pairs, times_meant, times_typed, rivals
    cdef deque[PairFeatures] known

    cdef const PairFeatures* look_up(self, CandidateC* candidate) except NULL
    cdef int describe_change(
        self, const CandidateC* candidate, str typed, str meant, PairFeatures* row
    ) except -1
    cdef int describe_errors(self, const CandidateC* candidate, str meant, PairFeatures* row) except -1


cdef str plain_letters(str key)
