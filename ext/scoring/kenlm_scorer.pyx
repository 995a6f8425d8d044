"""Score with a KenLM model. Its public interface is its Python module, so every query needs the GIL."""

import kenlm

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint64_t

from .automata cimport mixed
from .constants cimport LOWER_VIEW
from .structs cimport Letters, Token, WordC

cdef enum:
    KEPT_LETTERS = 4  # many words begin alike
    MOST_BEGINNINGS = 20000


@cython.final
cdef class KenlmScorer(Scorer):
    def __cinit__(self, model, int view):
        self.view, self.score, self.full_score = view, model.BaseScore, model.BaseFullScore
        self.empty, self.opening, self.closing = kenlm.State(), kenlm.State(), kenlm.State()
        self.state, self.spare, self.kept_states = kenlm.State(), kenlm.State(), []
        model.NullContextWrite(self.empty)

    cdef bint look_up(self, str text, Token* token) except -1:
        found = self.full_score(self.empty, text, self.spare)
        token[0] = Token(<PyObject*>text, found.log_prob, 0)
        if self.view != LOWER_VIEW and not found.oov:  # a gap often opens with it
            self.kept_states.append(self.spare)
            token.index, self.spare = len(self.kept_states), kenlm.State()
        return not found.oov

    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1:
        cdef size_t i
        self.source = self.empty
        for i in range(count):
            logs[i] = self.advance(words[i].tokens[self.view].text)
        return 0

    cdef LetterScores spell(self, Letters letters) except *:
        """Score each letter as a token, and the word's end."""
        cdef LetterScores scores = LetterScores(0, 0, 0)
        cdef const Beginning* known
        cdef uint64_t key = 0
        cdef int i, count = 0
        self.source = self.empty
        for i in range(-1, letters.length + 1):
            if 0 <= i < letters.length and letters.points[i] == ord(" "):
                continue
            count += i >= 0
            key = mixed(key, letters.points[i] + 2 if 0 <= i < letters.length else i < 0)
            known = self.beginnings.find(key) if count <= KEPT_LETTERS else NULL
            if known != NULL:
                scores, self.source = known.scores, <object>known.state
                continue
            token = START if i < 0 else END if i == letters.length else chr(letters.points[i])
            log = self.advance(<PyObject*>token)
            if i >= 0:
                scores.total, scores.worst = scores.total + log, min(scores.worst, log)
            if count <= KEPT_LETTERS and self.beginnings.size() < MOST_BEGINNINGS:
                self.kept_states.append(self.source)
                self.state = kenlm.State()
                self.beginnings.put(key, Beginning(scores, <PyObject*>self.source))
        scores.mean = scores.total / count
        return scores

    cdef int open(self, const WordC* first, const WordC* second) except -1:
        cdef const Token* token = &first.tokens[self.view]
        if not token.index:
            self.score(self.empty, <object>token.text, self.state)
        state = self.kept_states[token.index - 1] if token.index else self.state
        self.score(state, <object>second.tokens[self.view].text, self.opening)
        self.has_closing = False
        return 0

    cdef void rewind(self) noexcept:
        self.source = self.opening

    cdef double step(self, const Token* token, int* order) except? 1:
        if order == NULL:
            return self.advance(token.text)
        found = self.full_score(self.source, <object>token.text, self.spare)
        self.state, self.spare = self.spare, self.state
        self.source, order[0] = self.state, found.ngram_length
        return found.log_prob

    cdef double advance(self, PyObject* text) except? 1:
        cdef double log = self.score(self.source, <object>text, self.spare)
        self.state, self.spare = self.spare, self.state
        self.source = self.state
        return log

    cdef double finish(self) except? 1:
        # After an unseen pair the model has forgotten the filling, and the last token scores as before.
        if not self.has_closing or self.state != self.closing:
            self.last_log, self.has_closing = self.score(self.state, <object>self.last.text, self.spare), True
            self.state, self.closing = self.closing, self.state
        return self.last_log
