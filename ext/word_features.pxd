cimport cython

from .features cimport FormationFeatures, WordFeatures
from .flat_map cimport FlatMap
from .strings cimport KeySet
from .structs cimport ContextC, WordC
from .vocabulary cimport Vocabulary


cdef struct OfWord:
    float letters_mean
    float letters_worst
    float error_rate
    float edited_text_lead
    FormationFeatures formation


@cython.final
cdef class WordDescriber:
    cdef Vocabulary vocabulary
    cdef object error_model
    cdef dict times_typed
    cdef KeySet governors
    cdef bint wants_formation
    cdef FlatMap[OfWord] known

    cdef int look_up(self, const ContextC* context, Py_ssize_t place, WordFeatures* row) except -1
    cdef OfWord describe(self, const WordC* word) except *
    cdef void measure(self, ContextC* context, Py_ssize_t place, WordFeatures* row) noexcept nogil
