from .candidates cimport CandidatePool
from .cloze cimport ClozeModel
from .structs cimport ContextC, Group


cdef int decode_together(
    ContextC* context, Group** run, size_t count, CandidatePool pool, bint takes_spans, ClozeModel cloze
) except -1
