cimport cython

from .features cimport RetiredFeatures
from .structs cimport CandidateC, PassageC


@cython.final
cdef class RetiredDescriber:
    cdef object language
    cdef dict sounds
    cdef bint has_tags

    cdef int describe(
        self, const PassageC* passage, Py_ssize_t place, const CandidateC* candidate, RetiredFeatures* row
    ) except -1
    cdef str sound(self, str key)
