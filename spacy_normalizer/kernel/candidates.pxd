cimport cython
from libcpp.vector cimport vector


@cython.final
cdef class CandidateMaker:
    cdef object sketches, words, offered_text, habit_credit
    cdef dict pairs, source_credits
    cdef set keyboard

    cpdef Candidate one(self, str key, str source, double cost, list replaced, Py_ssize_t before)


@cython.final
cdef class Candidate:
    cdef readonly str key, source
    cdef readonly list replaced
    cdef readonly tuple tokens
    cdef readonly Py_ssize_t before, after
    cdef readonly double cost, offset, prior, credit
    cdef vector[float] features  # those that need no context, once they are known
    cdef CandidateMaker maker
    cdef str known_text
    cdef list known_words

    cdef str get_text(self)
    cdef list get_words(self)
    cdef str get_origin(self)
