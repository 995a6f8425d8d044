"""Rule out a real word's replacements before any is searched for.

The pack has what the word sources propose for each common word, as tokens of the trigram model, with odds
that are rounded up. If none of them reaches the shortlister's floor here, the word needs no candidates.
Otherwise they are made from the stored proposals, with no search.
"""

cimport cython
from libc.math cimport INFINITY, ceil
from libc.stdint cimport int8_t, uint32_t, uint8_t

from .automata cimport borrow, letters_of
from .constants cimport FORM, LOWER_VIEW, NGRAM_REACH, OWN, ZIPF_OFFSET
from .containers cimport Vector
from .models cimport History, Trigrams, Vocabulary, token_of
from .structs cimport CandidateC, PassageC, Phrase, WordC, alone

cpdef enum:
    NOT_SCREENED = 255  # as a word's count of rows

cdef enum:
    STEPS = 10  # of a stored prior or offset, to 1 in log10
    ALWAYS = 127  # as either; and -ALWAYS is the least
    GOES_ON = 1 << 30  # added to each token of a phrase but its last


def rows_of(Candidate one not None):
    """Return a (token, prior, offset) for each word of a candidate."""
    cdef int i, last = one.c.usual.size - 1
    prior = <int>ALWAYS if one.c.origin.is_always_tried else _rounded_up(one.c.prior + one.c.bonus)
    offset = _rounded_up(one.c.offset + large_bonus(one.c))
    tokens = [token_of(one.c.usual.words[i]) + (i < last) * <int>GOES_ON for i in range(last + 1)]
    return [(token, prior, offset) for token in tokens]


cdef int _rounded_up(double odds) noexcept:
    return <int>max(-<double>ALWAYS, min(ceil(odds * <int>STEPS), <double>ALWAYS))


@cython.final
cdef class Screen:
    """packs/screen.py explains the arrays. Without `origins`, it has no proposals and only rules out."""

    cdef Trigrams model
    cdef list keeper
    cdef const uint8_t* counts
    cdef const uint8_t* is_fixed
    cdef const uint32_t* tokens
    cdef const int8_t* priors
    cdef const int8_t* offsets
    cdef Vector[Cursor] starts
    cdef Proposals proposals
    cdef readonly list origins

    def __cinit__(self, Trigrams model not None, arrays, list origins=None, costs=()):
        self.model, self.keeper, self.origins = model, [], origins
        self.counts = <uint8_t*>borrow(self.keeper, arrays["counts"], "u1").data
        self.tokens = <uint32_t*>borrow(self.keeper, arrays["tokens"], "u4").data
        self.priors = <int8_t*>borrow(self.keeper, arrays["priors"], "i1").data
        self.offsets = <int8_t*>borrow(self.keeper, arrays["offsets"], "i1").data
        cdef size_t number, row, end, size = len(arrays["tokens"]), words = len(arrays["counts"]), stored = 0
        cdef bint is_sound = len(arrays["priors"]) == len(arrays["offsets"]) == size
        cdef Cursor at = Cursor(0, 0, 0)
        if origins is not None:
            stored = read_proposals(&self.proposals, self.keeper, arrays, costs, len(origins))
            self.is_fixed = <uint8_t*>borrow(self.keeper, arrays["is_fixed"], "u1").data
            is_sound &= len(arrays["is_fixed"]) == words
        self.starts.resize(words)
        for number in range(words):
            self.starts[number] = at
            end = at.row + (self.counts[number] if self.counts[number] != NOT_SCREENED else 0)
            is_sound &= end <= size and (end == at.row or not self.tokens[end - 1] & GOES_ON)
            while is_sound and at.row < end:
                is_sound = origins is None or at.proposal < stored
                at = self.after(at) if is_sound else at
        for row in range(size):
            is_sound &= self.tokens[row] & ~GOES_ON < <uint32_t>model.size
        if not is_sound or at.row != size:
            raise ValueError("the screen does not match the trigram model")

    cdef inline bint has(self, const WordC* word) noexcept nogil:
        if word.level < FORM or not 0 <= word.number < <Py_ssize_t>self.starts.size():
            return False
        return self.counts[word.number] != NOT_SCREENED

    cdef inline size_t end_row(self, const WordC* word) noexcept nogil:
        return self.starts[word.number].row + self.counts[word.number]

    cdef inline Cursor after(self, Cursor at) noexcept nogil:
        while self.tokens[at.row] & GOES_ON:
            at.row += 1
        if self.origins is not None:
            at.letter += self.proposals.changes[at.proposal].size
        return Cursor(at.row + 1, at.proposal + 1, at.letter)

    cdef bint proposes_own_word(self, const WordC* word, Vocabulary vocabulary) except -1:
        """Such a word is likelier than the rows say."""
        cdef Cursor at = self.starts[word.number]
        cdef Vector[uint32_t] key
        cdef Phrase phrase
        cdef int i
        while at.row < self.end_row(word):
            spell_proposal(&self.proposals, at, word.letters, key)
            phrase, at = vocabulary.usual_phrase(letters_of(key)), self.after(at)
            for i in range(phrase.size):
                if phrase.words[i].level == OWN:
                    return True
        return False

    cdef double add_candidates(
        self, WordC* word, double least_odds, CandidatePool pool, list origins, Vector[CandidateC*]& added
    ) except? 1000:
        """Make the candidates that may have such odds, and return the odds of the best that is left out."""
        cdef Cursor at = self.starts[word.number]
        cdef Vector[uint32_t] key
        cdef double odds, left_out = -INFINITY
        cdef Origin origin
        while at.row < self.end_row(word):
            origin = origins[self.proposals.changes[at.proposal].origin]
            odds = self.priors[at.row] / <double>STEPS
            if odds > least_odds or origin.c.restores_accents or self.priors[at.row] == ALWAYS:
                spell_proposal(&self.proposals, at, word.letters, key)
                cost = self.proposals.costs[self.proposals.cost_indices[at.proposal]]
                added.push_back(pool.add_letters(letters_of(key), origin, cost, alone(word), 0))
            else:
                left_out = max(left_out, odds)
            at = self.after(at)
        return left_out

    cdef bint rules_out(
        self, const PassageC* passage, Py_ssize_t place, double least_prior, Floors floors
    ) noexcept nogil:
        cdef WordC** around = <WordC**>&passage.words[place]
        cdef const WordC* word = around[0]
        cdef Py_ssize_t near
        if not self.has(word):
            return False
        for near in range(-NGRAM_REACH, NGRAM_REACH + 1):
            if around[near].level < FORM:  # it may come to be read as another word
                return False
        cdef size_t row = self.starts[word.number].row, end = self.end_row(word), first
        cdef double kept = word.zipf - <int>ZIPF_OFFSET - word.tokens[<int>LOWER_VIEW].unigram, least, total
        cdef History opening, history
        for near in range(place, place + NGRAM_REACH + 1):
            kept += passage.logs[near]
        while row < end and (self.priors[row] == ALWAYS or self.priors[row] > least_prior * <int>STEPS):
            if self.offsets[row] == ALWAYS:
                return False
            if row == self.starts[word.number].row:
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
