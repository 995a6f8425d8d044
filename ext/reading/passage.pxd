from collections import Counter

cimport cython
from libc.stdint cimport uint64_t

from .constants cimport BOUNDARY, MARK
from .containers cimport Vector
from .structs cimport GLUED, LINE_BREAK, PassageC, WordC, is_mark


@cython.final
cdef class Passage:
    cdef PassageC c
    cdef readonly str text
    cdef readonly Vocabulary vocabulary
    cdef list known_words, known_starts, known_ends
    cdef object known_counts

    cdef int check(self, Py_ssize_t place, Py_ssize_t margin) except -1
    cdef int score(self) except -1


cdef int score_all(list passages) except -1
cdef int survey(PassageC* passage) except -1 nogil
cdef bint is_in_foreign_phrase(const PassageC* passage, Py_ssize_t place) noexcept nogil


cdef inline bint is_glued(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    return passage.spacing[place] == GLUED


cdef inline bint is_initial(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    cdef const WordC* before = passage.words[place - 1]
    if before.kind != MARK:
        return before.kind == BOUNDARY or passage.spacing[place] == LINE_BREAK
    if is_mark(before, ord(",")) or is_mark(before, ord(";")) or is_mark(before, ord("/")):
        return False
    return not is_mark(before, ord("&")) and not (is_mark(before, ord("-")) and is_glued(passage, place - 1))


cdef inline Py_ssize_t count_in(Vector[uint64_t]& sorted_keys, uint64_t key) noexcept nogil:
    return sorted_keys.count_up_to(key) - sorted_keys.count_below(key)
