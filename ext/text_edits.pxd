from .features cimport TextEditFeatures
from .structs cimport CandidateC, ContextC


cdef void count_sure_edits(ContextC* context, double least_odds) noexcept nogil
cdef void describe_edits(ContextC* context, const CandidateC* candidate, TextEditFeatures* row) noexcept nogil
