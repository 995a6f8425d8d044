cimport cython


@cython.final
cdef class Scorer:
    cdef object new_state, empty, score, full_score

    cdef Gap gap(self, str a, str b, str c, str d)


@cython.final
cdef class Gap:
    cdef Scorer scorer
    cdef object opening, state, spare, closing
    cdef str following, last
    cdef double last_log
    cdef bint has_closing

    cdef double fill(self, tokens, double least) except? 1
    cdef double fill_in_detail(self, tokens, float* details) except? 1
    cdef double step(self, source, token) except? 1
    cdef double finish(self) except? 1
