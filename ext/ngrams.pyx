"""Queries to a KenLM model that carry its state from word to word. Scores are log10 probabilities."""

import kenlm

cimport cython
from libcpp.vector cimport vector

from .words cimport Word, word_at


@cython.final
cdef class Scorer:
    """Every query has states of its own, so threads may share a scorer."""

    def __cinit__(self, model):
        self.score, self.full_score, self.new_state = model.BaseScore, model.BaseFullScore, kenlm.State
        self.empty = kenlm.State()
        model.NullContextWrite(self.empty)

    def unigram(self, str token not None):
        return self.score(self.empty, token, self.new_state())

    def unigram_if_listed(self, str token not None):
        found = self.full_score(self.empty, token, self.new_state())
        return None if found.oov else found.log_prob

    def fits(self, list words not None):
        """Return how much likelier the n-grams make each word and the next than frequency does."""
        cdef Py_ssize_t place, size = len(words)
        cdef vector[double] fits = vector[double](size + 1, 0)
        cdef Word word
        source, state, spare = self.empty, self.new_state(), self.new_state()
        for place in range(size):
            word = word_at(words, place)
            fits[place] = <double>self.score(source, word.token, state) - word.unigram
            source, state, spare = state, spare, state
        return [fits[place] + fits[place + 1] for place in range(size)]

    def spell(self, str letters not None):
        """Return the sum, mean and least of the scores of each letter as a token, and of the end."""
        cdef double total = 0, least = 0, log
        state, spare = self.new_state(), self.new_state()
        self.score(self.empty, "<s>", state)
        tokens = [letter for letter in letters if letter != " "]
        tokens.append("</s>")
        for token in tokens:
            log = self.score(state, token, spare)
            total, least, state, spare = total + log, min(least, log), spare, state
        return total, total / len(tokens), least

    cdef Gap gap(self, str a, str b, str c, str d):
        cdef Gap gap = Gap.__new__(Gap)
        gap.scorer, gap.following, gap.last = self, c, d
        gap.opening, gap.state = self.new_state(), self.new_state()
        gap.spare, gap.closing = self.new_state(), self.new_state()
        self.score(self.empty, a, gap.state)
        self.score(gap.state, b, gap.opening)
        return gap


@cython.final
@cython.no_gc
cdef class Gap:
    """The place between two tokens and two more. A score covers its filling and the two that follow."""

    cdef double fill(self, tokens, double least) except? 1:
        """Return the score, or any value up to `least` as soon as it is sure to come to no more."""
        cdef double total = 0
        source = self.opening
        for token in <tuple?>tokens:
            total += self.step(source, token)
            source = self.state
        if total > least:
            total += self.step(source, self.following)
        return total + self.finish() if total > least else total

    cdef double fill_in_detail(self, tokens, float* details) except? 1:
        """Also write the scores of the first token and the one after the gap, then their n-grams' sizes."""
        first = self.scorer.full_score(self.opening, tokens[0], self.state)
        cdef double total = first.log_prob
        for token in tokens[1:]:
            total += self.step(self.state, token)
        following = self.scorer.full_score(self.state, self.following, self.spare)
        self.state, self.spare = self.spare, self.state
        details[0], details[1] = first.log_prob, following.log_prob
        details[2], details[3] = first.ngram_length, following.ngram_length
        return total + details[1] + self.finish()

    cdef double step(self, source, token) except? 1:
        cdef double log = self.scorer.score(source, token, self.spare)
        self.state, self.spare = self.spare, self.state
        return log

    cdef double finish(self) except? 1:
        # After an unseen pair the model has forgotten the filling, and the last token scores as before.
        if not self.has_closing or self.state != self.closing:
            self.last_log, self.has_closing = self.scorer.score(self.state, self.last, self.spare), True
            self.state, self.closing = self.closing, self.state
        return self.last_log
