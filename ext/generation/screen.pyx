"""Rule out a real word's replacements before any is searched for.

The pack has what the word sources propose for each common word, as tokens of the trigram model, with odds
that are rounded up. If none of them reaches the shortlister's floor here, the sources need not be asked.
"""

cimport cython
from libc.math cimport ceil
from libc.stdint cimport int8_t, uint32_t, uint8_t

from .automata cimport borrow
from .constants cimport FORM, LOWER_VIEW, NGRAM_REACH, ZIPF_OFFSET
from .containers cimport Vector
from .models cimport History, Trigrams, token_of
from .structs cimport PassageC, WordC

cpdef enum:
    NOT_SCREENED = 255  # as a word's count of rows

cdef enum:
    STEPS = 10  # of a stored prior or offset, to 1 in log10
    ALWAYS = 127  # as either; and -ALWAYS is the least
    GOES_ON = 1 << 30  # added to each token of a phrase but its last


def rows_of(candidates):
    """Return a (token, prior, offset) for each word of each candidate, the likeliest candidate first."""
    cdef Candidate one
    cdef int i, last
    phrases = []
    for one in candidates:
        prior = <int>ALWAYS if one.c.origin.is_always_tried else _rounded_up(one.c.prior + one.c.bonus)
        offset, last = _rounded_up(one.c.offset + large_bonus(one.c)), one.c.usual.size - 1
        tokens = [token_of(one.c.usual.words[i]) + (i < last) * <int>GOES_ON for i in range(last + 1)]
        phrases.append((prior, offset, tokens))
    return [(token, prior, offset) for prior, offset, tokens in sorted(phrases)[::-1] for token in tokens]


cdef int _rounded_up(double odds) noexcept:
    return <int>max(-<double>ALWAYS, min(ceil(odds * <int>STEPS), <double>ALWAYS))


@cython.final
cdef class Screen:
    """`counts` says how many of the rows belong to each listed word."""

    cdef Trigrams model
    cdef list keeper
    cdef const uint8_t* counts
    cdef const uint32_t* tokens
    cdef const int8_t* priors
    cdef const int8_t* offsets
    cdef Vector[uint32_t] starts

    def __cinit__(self, Trigrams model not None, counts, tokens, priors, offsets):
        self.model, self.keeper = model, []
        self.counts = <uint8_t*>borrow(self.keeper, counts, "u1").data
        self.tokens = <uint32_t*>borrow(self.keeper, tokens, "u4").data
        self.priors = <int8_t*>borrow(self.keeper, priors, "i1").data
        self.offsets = <int8_t*>borrow(self.keeper, offsets, "i1").data
        cdef Py_ssize_t number, row, start = 0, size = len(tokens)
        cdef bint is_sound = len(priors) == len(offsets) == size
        self.starts.resize(len(counts))
        for number in range(len(counts)):
            self.starts[number] = start
            start += self.counts[number] if self.counts[number] != NOT_SCREENED else 0
        for row in range(size):
            is_sound &= self.tokens[row] & ~GOES_ON < <uint32_t>model.size
        if not is_sound or start != size or size and self.tokens[size - 1] & GOES_ON:
            raise ValueError("the screen does not match the trigram model")

    cdef bint rules_out(
        self, const PassageC* passage, Py_ssize_t place, double least_prior, Floors floors
    ) noexcept nogil:
        cdef WordC** around = <WordC**>&passage.words[place]
        cdef const WordC* word = around[0]
        cdef Py_ssize_t near
        if not 0 <= word.number < <Py_ssize_t>self.starts.size() or self.counts[word.number] == NOT_SCREENED:
            return False
        for near in range(-NGRAM_REACH, NGRAM_REACH + 1):
            if around[near].level < FORM:  # it may come to be read as another word
                return False
        cdef size_t row = self.starts[word.number], end = row + self.counts[word.number], first
        cdef double kept = word.zipf - <int>ZIPF_OFFSET - word.tokens[<int>LOWER_VIEW].unigram, least, total
        cdef History opening, history
        for near in range(place, place + NGRAM_REACH + 1):
            kept += passage.logs[near]
        while row < end and (self.priors[row] == ALWAYS or self.priors[row] > least_prior * <int>STEPS):
            if self.offsets[row] == ALWAYS:
                return False
            if row == self.starts[word.number]:
                opening = self.model.history(token_of((around - 2)[0]), token_of((around - 1)[0]))
            least = floors.of_phrases if self.tokens[row] & GOES_ON else floors.by_ngrams
            least += kept - self.offsets[row] / <double>STEPS
            history, total, first = opening, 0, row
            while row == first or self.tokens[row - 1] & GOES_ON:
                if total > least:
                    total += self.model.advance(&history, self.tokens[row] & ~GOES_ON).log
                row += 1
            for near in range(1, NGRAM_REACH + 1):
                if total > least:
                    total += self.model.advance(&history, token_of(around[near])).log
            if total > least:
                return False
        return True
