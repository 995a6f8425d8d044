"""The lower-case trigram model, which every word and candidate is put to. trigrams.pxd has its layout."""

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport int32_t, uint32_t

from .automata cimport Array, Lexicon, borrow, letters_of, read_points
from .constants cimport LOWER_VIEW
from .containers cimport Vector
from .structs cimport Token, WordC


cdef extern from "processor.h" nogil:
    void prefetch(const void* address)

cdef enum:
    AHEAD = 8  # words whose buckets are on their way from memory


@cython.final
cdef class Trigrams:
    """The tokens are first the `unlisted` ones, and then the words of the lexicon that have these numbers."""

    def __cinit__(self, Lexicon lexicon not None, list unlisted not None, arrays):
        self.lexicon, self.keeper = lexicon, []
        cdef Array numbers = borrow(self.keeper, arrays["numbers"], "u4")
        cdef Py_ssize_t i
        cdef uint32_t number
        self.unlisted = {token: index for index, token in enumerate(unlisted)}
        if len(self.unlisted) != len(unlisted) or UNKNOWN_TOKEN not in self.unlisted:
            raise ValueError("the trigram model lists its tokens wrongly")
        self.size, self.unknown = len(unlisted) + numbers.shape[0], self.unlisted[UNKNOWN_TOKEN]
        self.by_number.assign(lexicon.word_count, -1)
        for i in range(numbers.shape[0]):
            number = (<uint32_t*>numbers.data)[i]
            if number >= self.by_number.size():
                raise ValueError("the trigram model has a word that does not exist")
            self.by_number[number] = len(unlisted) + i
        self.unigrams = self.floats(arrays["unigrams"].ravel(), 2 * self.size)
        self.backoffs = self.floats(arrays["backoffs"], 1 << BACKOFF_BITS)
        self.bigrams, self.trigrams = self.grams(arrays, "bigram"), self.grams(arrays, "trigram")

    cdef Grams grams(self, arrays, str name) except *:
        cdef Array bounds = borrow(self.keeper, arrays[f"{name}_starts"], "u4")
        cdef Array entries = borrow(self.keeper, arrays[f"{name}_entries"], "u4")
        cdef const uint32_t* starts = <uint32_t*>bounds.data
        cdef Py_ssize_t buckets = bounds.shape[0] - 1, i
        cdef bint is_sound = buckets >= self.size and not buckets & (buckets - 1)
        for i in range(buckets):
            is_sound &= starts[i] <= starts[i + 1]
        if not is_sound or starts[buckets] != entries.shape[0]:
            raise ValueError(f"the {name} buckets do not match their entries")
        cdef const float* logs = self.floats(arrays[f"{name}_logs"], 1 << LOG_BITS)
        return Grams(starts, <uint32_t*>entries.data, logs, buckets - 1)

    cdef const float* floats(self, array, size_t count) except NULL:
        cdef Array values = borrow(self.keeper, array, "f4")
        if <size_t>values.shape[0] != count:
            raise ValueError("a table of the trigram model has a wrong size")
        return <float*>values.data

    cpdef int32_t find(self, str token) except -2:
        """Return the token's index, or -1."""
        cdef Vector[uint32_t] points
        read_points(<str?>token, points)
        cdef int32_t found = self.of_number(self.lexicon.find(letters_of(points)).number)
        return found if found >= 0 else self.unlisted.get(token, -1)

    cdef int32_t of_number(self, long number) noexcept nogil:
        return self.by_number[number] if number >= 0 else -1

    def predictions(self, tokens):
        """Return the (log probability, n-gram's size) of each token after those before it."""
        cdef History history = History(-1, NO_GRAM)
        cdef Prediction one
        cdef int32_t index
        found = []
        for token in tokens:
            index = self.find(token)
            index = index if index >= 0 else self.unknown
            if found:
                one = self.advance(&history, index)
            else:
                one, history.token = Prediction(self.unigrams[2 * index], 1), index
            found.append((one.log, one.order))
        return found

    def scorer(self):
        return TrigramScorer(self)

    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1 nogil:
        """Look-ups wait for memory, so the bigrams are found first, and then the trigrams."""
        cdef Vector[History] histories
        cdef size_t i
        cdef uint32_t bucket
        histories.assign(count, History(token_of(words[0]), NO_GRAM))
        for i in range(1, count):
            if i + 2 * AHEAD < count:
                prefetch(self.bigrams.starts + _bigram_bucket(&self.bigrams, words + i + 2 * AHEAD))
            if i + AHEAD < count:
                prefetch(_bucket_entries(&self.bigrams, _bigram_bucket(&self.bigrams, words + i + AHEAD)))
            histories[i] = self.history(token_of(words[i - 1]), token_of(words[i]))
            prefetch(self.trigrams.starts + _trigram_bucket(&self.trigrams, &histories[i]))
        logs[0] = self.unigrams[2 * histories[0].token]
        for i in range(1, count):
            if i + AHEAD < count:
                bucket = _trigram_bucket(&self.trigrams, &histories[i + AHEAD])
                prefetch(_bucket_entries(&self.trigrams, bucket))
            logs[i] = self.predict(histories[i - 1], histories[i]).log
        return 0


cdef inline uint32_t _bigram_bucket(const Grams* bigrams, WordC** last) noexcept nogil:
    return bucket_of(bigrams, token_of((last - 1)[0]), token_of(last[0]))


cdef inline uint32_t _trigram_bucket(const Grams* trigrams, const History* last) noexcept nogil:
    return bucket_of(trigrams, (last - 1).bigram, last.token)


cdef inline const uint32_t* _bucket_entries(const Grams* grams, uint32_t bucket) noexcept nogil:
    return grams.entries + grams.starts[bucket]


@cython.final
cdef class TrigramScorer(Scorer):
    cdef Trigrams model
    cdef History opening, history

    def __cinit__(self, Trigrams model not None):
        self.model, self.view = model, LOWER_VIEW

    cdef bint look_up(self, str text, Token* token) except -1:
        cdef int32_t found = self.model.find(text), index = found if found >= 0 else self.model.unknown
        token[0] = Token(<PyObject*>text, self.model.unigrams[2 * index], index)
        return found >= 0

    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1:
        self.model.score_each(words, count, logs)
        return 0

    cdef int open(self, const WordC* first, const WordC* second) except -1:
        self.opening = self.model.history(token_of(first), token_of(second))
        return 0

    cdef void rewind(self) noexcept:
        self.history = self.opening

    cdef double step(self, const Token* token, int* order) except? 1:
        cdef Prediction found = self.model.advance(&self.history, token.index)
        if order != NULL:
            order[0] = found.order
        return found.log
