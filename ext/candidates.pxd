cimport cython
from libcpp.deque cimport deque
from libcpp.vector cimport vector

from .structs cimport CandidateC, OriginC, Phrase
from .vocabulary cimport Vocabulary


@cython.final
cdef class Origin:
    cdef OriginC c
    cdef readonly str name, kind
    cdef double phrase_bonus


@cython.final
cdef class CandidatePool:
    cdef readonly Vocabulary vocabulary
    cdef object error_model, spell, is_allowed
    cdef dict pairs
    cdef set origins, keyboard
    cdef deque[CandidateC] candidates

    cdef CandidateC* add(self, str key, Origin origin, double cost, Phrase replaced, int before) except NULL
    cdef int add_distinct(self, proposals, Phrase replaced, int before, vector[CandidateC*]& added) except -1
    cdef int fill_offered(self, CandidateC* candidate) except -1
    cdef bint allows(self, CandidateC* candidate) except -1
    cdef str source_of(self, const CandidateC* candidate)
    cdef Candidate view(self, CandidateC* candidate)


@cython.final
cdef class Candidate:
    cdef CandidateC* c
    cdef CandidatePool pool
    cdef str known_text
