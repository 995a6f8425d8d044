# A backed-off trigram model in two hash tables, which is read without the GIL. Scores are log10.
#
# An n-gram is its context, which is a token or the index of a bigram, and a last token. It lies in the bucket
# (scattered context + last token) % buckets. There are more buckets than tokens, so the context alone tells
# the entries of a bucket apart. An entry is 32 bits: the context, and then the indices of its values.

cimport cython
from libc.stdint cimport int32_t, uint32_t

from .automata cimport Lexicon
from .constants cimport LOWER_VIEW
from .containers cimport Vector
from .structs cimport WordC

cpdef enum:
    LOG_BITS = 8
    BACKOFF_BITS = 6  # only bigrams have these
    SCATTER = 0x2545F491

cdef enum:
    NO_GRAM = -1


cdef struct Grams:
    const uint32_t* starts  # of each bucket, and the end of the last
    const uint32_t* entries
    const float* logs
    uint32_t last_bucket


cdef struct History:
    int32_t token
    int32_t bigram  # that ends in the token, or NO_GRAM


cdef struct Prediction:
    float log
    int order


@cython.final
cdef class Trigrams:
    cdef Lexicon lexicon
    cdef dict unlisted
    cdef list keeper  # of the arrays that the pointers lead into
    cdef Vector[int32_t] by_number  # each listed word's token, or -1
    cdef const float* unigrams  # for each token, its log probability and its backoff
    cdef const float* backoffs
    cdef Grams bigrams, trigrams
    cdef readonly int32_t size, unknown

    cpdef int32_t find(self, str token) except -2
    cdef int32_t of_number(self, long number) noexcept nogil
    cdef Grams grams(self, arrays, str name) except *
    cdef const float* floats(self, array, size_t count) except NULL
    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1 nogil

    cdef inline History history(self, int32_t first, int32_t second) noexcept nogil:
        return History(second, index_of(&self.bigrams, first, second, LOG_BITS + BACKOFF_BITS))

    cdef inline Prediction advance(self, History* history, int32_t token) noexcept nogil:
        cdef History after = self.history(history.token, token)
        cdef Prediction found = self.predict(history[0], after)
        history[0] = after
        return found

    cdef inline Prediction predict(self, History before, History after) noexcept nogil:
        cdef int32_t trigram
        cdef float backoff = 0
        if before.bigram != NO_GRAM:
            if after.bigram != NO_GRAM:  # a trigram's end is a bigram too
                trigram = index_of(&self.trigrams, before.bigram, after.token, LOG_BITS)
                if trigram != NO_GRAM:
                    return Prediction(log_of(&self.trigrams, trigram), 3)
            backoff = self.backoffs[self.bigrams.entries[before.bigram] >> LOG_BITS & (1 << BACKOFF_BITS) - 1]
        if after.bigram != NO_GRAM:
            return Prediction(log_of(&self.bigrams, after.bigram) + backoff, 2)
        return Prediction(self.unigrams[2 * after.token] + self.unigrams[2 * before.token + 1] + backoff, 1)


cdef inline int32_t token_of(const WordC* word) noexcept nogil:
    return word.tokens[<int>LOWER_VIEW].index


cdef inline uint32_t bucket_of(const Grams* grams, uint32_t context, uint32_t token) noexcept nogil:
    return ((context * <uint32_t>SCATTER >> 8) + token) & grams.last_bucket


cdef inline int32_t index_of(
    const Grams* grams, uint32_t context, uint32_t token, int value_bits
) noexcept nogil:
    cdef uint32_t bucket = bucket_of(grams, context, token), i
    for i in range(grams.starts[bucket], grams.starts[bucket + 1]):
        if grams.entries[i] >> value_bits == context:
            return i
    return NO_GRAM


cdef inline float log_of(const Grams* grams, int32_t index) noexcept nogil:
    return grams.logs[grams.entries[index] & (1 << LOG_BITS) - 1]
