"""The least odds at which a real word's replacement is worth the ranker's time."""

from .structs cimport CandidateC, PassageC


cdef struct Floors:
    double by_ngrams
    double with_cloze
    double of_phrases  # by n-grams too, as the cloze model would need a pass for each word


cdef struct FloorsByCare:
    Floors usual
    Floors doubtful  # in a text that is untidy or lacks its accents


cdef inline Floors floors_in(const FloorsByCare* floors, const PassageC* passage) noexcept nogil:
    return floors.doubtful if passage.is_untidy or passage.lacks_accents else floors.usual


cdef inline bint is_phrase(const CandidateC* candidate) noexcept nogil:
    return candidate.usual.size > 1 or candidate.replaced.size > 1


cdef inline double large_bonus(const CandidateC* candidate) noexcept nogil:
    cdef double small = 1.1  # so much gets a replacement a hearing, but lowers no floor
    return max(0.0, candidate.bonus - small)
