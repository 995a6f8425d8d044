cimport cython

from .candidates cimport CandidatePool
from .detector cimport Suspects
from .structs cimport CandidateC, ContextC


@cython.final
cdef class Context:
    cdef ContextC c
    cdef readonly Suspects suspects
    cdef CandidatePool pool

    cdef CandidateC* checked(self, candidate, Py_ssize_t place) except NULL


cdef bint assume(ContextC* context, Py_ssize_t place, const CandidateC* candidate) noexcept nogil
cdef bint is_as_written(const ContextC* context, Py_ssize_t first, Py_ssize_t end) noexcept nogil
