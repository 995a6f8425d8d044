cimport cython

from .ngrams cimport Scorer


@cython.final
cdef class Context:
    cdef readonly object passage
    cdef Scorer lower
    cdef list words, lasts, firsts
