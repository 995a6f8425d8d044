from .structs cimport Phrase, Token, WordC


cdef struct Details:
    # Of a filling's first word and of the word after it: the log probability, and the n-gram's size.
    double first_log
    double next_log
    int first_order
    int next_order


cdef class Scorer:
    cdef int view
    cdef Token following, last

    # What each kind of model provides.
    cdef bint look_up(self, str text, Token* token) except -1
    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1
    cdef int open(self, const WordC* first, const WordC* second) except -1
    cdef void rewind(self) noexcept
    cdef double step(self, const Token* token, int* order) except? 1
    cdef double finish(self) except? 1

    cdef int open_gap(self, WordC** left, WordC** right) except -1
    cdef double extend(self, Phrase words) except? 1
    cdef double fill(self, Phrase words, double least) except? 1
    cdef double fill_in_detail(self, Phrase words, Details* details) except? 1


cpdef str stand_in(str key, int kind, int shape)
