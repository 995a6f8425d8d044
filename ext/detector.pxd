cimport cython

from .passage cimport Passage
from .structs cimport SuspectsC


@cython.final
cdef class Suspects:
    cdef SuspectsC c
    cdef readonly Passage passage
    cdef readonly set shielded
    cdef object pool  # owns the candidates

    cdef void drop(self, set places) except *
