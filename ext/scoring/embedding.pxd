cimport cython
from libc.stdint cimport uint32_t

from .automata cimport KeyMap
from .structs cimport EmbeddingRows, Letters


@cython.final
cdef class Embedding:
    cdef readonly dict words
    cdef KeyMap own_rows
    cdef readonly uint32_t stems, endings, size

    cdef EmbeddingRows rows_of(self, Letters key, int kind, int shape, bint is_known) except *
    cdef EmbeddingRows rows_of_text(self, str key, int kind, int shape, bint is_known) except *
