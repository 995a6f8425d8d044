"""Queries to an n-gram model that carry its state from word to word. Scores are log10 probabilities."""

from .constants cimport CLASS_VIEW, LEMMA_VIEW, LOWER, NUMBER, PROTECTED, TRUECASE_VIEW, VIEW_COUNT, WORD
from .structs cimport Phrase, Token, WordC

START, END, UNKNOWN_TOKEN = "<s>", "</s>", "<unk>"


cpdef str stand_in(str key, int kind, int shape):
    """Return the token for something that a model does not list by itself."""
    if kind == WORD:
        token = "_word" if shape == LOWER else "_name"
        return token + "'s" if key.endswith("'s") else token
    return "_number" if kind == NUMBER else "_code" if kind == PROTECTED else "_mark"


def view_tokens(str surface not None, str key not None, int lemma, int cluster, bint is_name):
    return [view_token(view, surface, key, lemma, cluster, is_name) for view in range(VIEW_COUNT)]


cdef str view_token(int view, str surface, str key, int lemma, int cluster, bint is_name):
    """Return a word's token in a view. Without a cluster, its ending stands for its class."""
    if view == CLASS_VIEW:
        ending = key[max(0, len(key) - (2 if is_name else 3)):]
        return f"_{cluster}" if cluster else ("^" if is_name else "-") + ending
    return f"_{lemma}" if view == LEMMA_VIEW else surface if view == TRUECASE_VIEW else key


cdef class Scorer:
    """Reads words by their token in one view. It holds one open gap, so it serves one thread at a time."""

    cdef bint look_up(self, str text, Token* token) except -1:
        """Write the token, which does not own its text, and tell whether the model lists it."""
        raise NotImplementedError

    cdef int score_each(self, WordC** words, size_t count, float* logs) except -1:
        raise NotImplementedError

    cdef int open(self, const WordC* first, const WordC* second) except -1:
        raise NotImplementedError

    cdef void rewind(self) noexcept:
        """Go back to just after the words that were opened."""

    cdef double step(self, const Token* token, int* order) except? 1:
        """Score the next token. `order`, unless it is NULL, takes the size of the n-gram that was found."""
        raise NotImplementedError

    cdef double finish(self) except? 1:
        return self.step(&self.last, NULL)

    cdef int open_gap(self, WordC** left, WordC** right) except -1:
        """Turn to the place between two words and two more."""
        self.following, self.last = right[0].tokens[self.view], right[1].tokens[self.view]
        return self.open(left[0], left[1])

    cdef double extend(self, Phrase words) except? 1:
        """Return the score of the words after those that were opened."""
        cdef double total = 0
        cdef int i
        self.rewind()
        for i in range(words.size):
            total += self.step(&words.words[i].tokens[self.view], NULL)
        return total

    cdef double fill(self, Phrase words, double least) except? 1:
        """Return the score of the gap's filling and the two words after it, or stop early below `least`."""
        cdef double total = 0
        cdef int i
        self.rewind()
        for i in range(words.size):
            total += self.step(&words.words[i].tokens[self.view], NULL)
            if total <= least:
                return total
        total += self.step(&self.following, NULL)
        return total + self.finish() if total > least else total

    cdef double fill_in_detail(self, Phrase words, Details* details) except? 1:
        cdef int i
        self.rewind()
        details.first_log = self.step(&words.words[0].tokens[self.view], &details.first_order)
        cdef double total = details.first_log
        for i in range(1, words.size):
            total += self.step(&words.words[i].tokens[self.view], NULL)
        details.next_log = self.step(&self.following, &details.next_order)
        return total + details.next_log + self.finish()
