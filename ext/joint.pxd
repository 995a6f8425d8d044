from .candidates cimport CandidatePool
from .structs cimport ContextC, Group


cdef int decode_together(ContextC* context, Group** run, size_t count, CandidatePool pool) except -1
