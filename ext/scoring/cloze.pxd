cimport cython
from libc.stdint cimport int32_t, int8_t

from .containers cimport Vector
from .structs cimport EmbeddingRows, Phrase, WordC

ctypedef void (*Multiply)(const int8_t*, int, const int8_t*, const int*, int, int32_t*) noexcept nogil


cdef struct Matrix:
    const int8_t* weights
    const float* scales  # one for each row
    const float* bias  # unused in an embedding
    int rows
    int columns


cdef struct Network:
    Matrix neighbours
    Matrix answers
    Matrix first
    Matrix second
    Matrix last
    int near
    int far
    float far_weight
    EmbeddingRows start
    EmbeddingRows end
    Multiply multiply


@cython.final
cdef class ClozeModel:
    cdef Network network
    cdef readonly Embedding embedding
    cdef list keeper

    cdef double fit(
        self, WordC** before, WordC** after, Phrase words, Vector[float]& expected
    ) except? -1000 nogil
