from zlib import crc32

cimport cython
from libc.stdint cimport uint32_t

from .structs cimport EmbeddingRows


@cython.final
cdef class Embedding:
    cdef readonly dict words
    cdef readonly uint32_t stems, endings, size

    cdef EmbeddingRows rows_of(self, str key, int kind, int shape, bint is_known) except *
