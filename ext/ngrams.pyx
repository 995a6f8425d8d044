"""Queries to a KenLM model that carry its state from word to word. Scores are log10 probabilities.

KenLM's public interface is its Python module, so every query needs the GIL. The stages ask their queries
together, apart from the work that needs none.
"""

import kenlm

cimport cython

from .constants cimport LOWER, NUMBER, PROTECTED, WORD

START, END = "<s>", "</s>"


cpdef str stand_in(str key, int kind, int shape):
    """Return the token for something that a model does not list by itself."""
    if kind == WORD:
        token = "_word" if shape == LOWER else "_name"
        return token + "'s" if key.endswith("'s") else token
    return "_number" if kind == NUMBER else "_code" if kind == PROTECTED else "_mark"


cpdef list view_tokens(str surface, str key, int lemma, int cluster, bint is_name):
    """Return a word's token in each view. Without a cluster, its ending stands for its class."""
    ending = key[max(0, len(key) - (2 if is_name else 3)):]
    word_class = f"_{cluster}" if cluster else ("^" if is_name else "-") + ending
    return [key, surface, f"_{lemma}", word_class, key]


@cython.final
cdef class Scorer:
    """Reads words by their token in one view. It holds one open gap, so it serves one thread at a time."""

    def __cinit__(self, model, int view):
        self.view, self.score, self.full_score = view, model.BaseScore, model.BaseFullScore
        self.empty, self.opening, self.closing = kenlm.State(), kenlm.State(), kenlm.State()
        self.state, self.spare = kenlm.State(), kenlm.State()
        model.NullContextWrite(self.empty)

    cdef bint look_up(self, str token, double* unigram) except -1:
        """Write the token's log probability, and tell whether the model lists it."""
        found = self.full_score(self.empty, token, self.spare)
        unigram[0] = found.log_prob
        return not found.oov

    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1:
        cdef size_t i
        for i in range(count):
            logs[i] = self.step(self.state if i else self.empty, words[i].tokens[self.view].text)
        return 0

    cdef LetterScores spell(self, str letters) except *:
        """Score each letter as a token, and the word's end."""
        cdef LetterScores scores = LetterScores(0, 0, 0)
        cdef double log
        cdef list tokens = [letter for letter in letters if letter != " "]
        tokens.append(END)
        start = START
        self.step(self.empty, <PyObject*>start)
        for token in tokens:
            log = self.step(self.state, <PyObject*>token)
            scores.total, scores.worst = scores.total + log, min(scores.worst, log)
        scores.mean = scores.total / len(tokens)
        return scores

    cdef int open(self, const WordC* first, const WordC* second) except -1:
        self.score(self.empty, <object>first.tokens[self.view].text, self.state)
        self.score(self.state, <object>second.tokens[self.view].text, self.opening)
        return 0

    cdef int open_gap(self, WordC** left, WordC** right) except -1:
        """Turn to the place between two words and two more."""
        self.following, self.last = right[0].tokens[self.view].text, right[1].tokens[self.view].text
        self.has_closing = False
        return self.open(left[0], left[1])

    cdef double extend(self, Phrase words) except? 1:
        """Return the score of the words after those that were opened."""
        cdef double total = 0
        cdef int i
        for i in range(words.size):
            total += self.step(self.state if i else self.opening, words.words[i].tokens[self.view].text)
        return total

    cdef double fill(self, Phrase words, double least, double most_after) except? 1:
        """Return the score of the gap's filling and the two words after it, or stop early below `least`.

        Those two words are taken to score at most `most_after`.
        """
        cdef double total = 0
        cdef int i
        for i in range(words.size):
            total += self.step(self.state if i else self.opening, words.words[i].tokens[self.view].text)
            if total + most_after <= least:
                return total + most_after
        total += self.step(self.state, self.following)
        return total + self.finish() if total > least else total

    cdef double fill_in_detail(self, Phrase words, Details* details) except? 1:
        first = self.full_score(self.opening, <object>words.words[0].tokens[self.view].text, self.state)
        details.first_log, details.first_order = first.log_prob, first.ngram_length
        cdef double total = details.first_log
        cdef int i
        for i in range(1, words.size):
            total += self.step(self.state, words.words[i].tokens[self.view].text)
        following = self.full_score(self.state, <object>self.following, self.spare)
        self.state, self.spare = self.spare, self.state
        details.next_log, details.next_order = following.log_prob, following.ngram_length
        return total + details.next_log + self.finish()

    cdef double step(self, source, PyObject* token) except? 1:
        cdef double log = self.score(source, <object>token, self.spare)
        self.state, self.spare = self.spare, self.state
        return log

    cdef double finish(self) except? 1:
        # After an unseen pair the model has forgotten the filling, and the last token scores as before.
        if not self.has_closing or self.state != self.closing:
            self.last_log, self.has_closing = self.score(self.state, <object>self.last, self.spare), True
            self.state, self.closing = self.closing, self.state
        return self.last_log
