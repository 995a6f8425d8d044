"""The neighbours against which a passage's suspects are judged."""

cimport cython

from .constants cimport NGRAM_REACH
from .structs cimport CandidateC, ContextC, Group, WordC, end_place, first_place


@cython.final
@cython.no_gc
cdef class Context:
    """A ContextC as Python sees it."""

    cdef ContextC c
    cdef readonly Suspects suspects
    cdef CandidatePool pool

    def __cinit__(self, Suspects suspects not None, CandidatePool pool not None):
        if suspects.pool is not pool:
            raise ValueError("the suspects have no candidates of this pool")
        self.suspects, self.pool = suspects, pool
        self.c.suspects, self.c.passage = &suspects.c, suspects.c.passage
        self.c.lasts.copy(self.c.passage.words.data(), self.c.passage.words.size())
        self.c.firsts.copy(self.c.passage.words.data(), self.c.passage.words.size())

    @property
    def passage(self):
        return self.suspects.passage

    @property
    def unseen_words(self):
        return self.c.unseen_words

    @unseen_words.setter
    def unseen_words(self, Py_ssize_t count):
        self.c.unseen_words = count

    def shortlists(self):
        """Return the place of each suspect that is worth ranking, and its (odds, candidate) pairs."""
        cdef Group* group
        cdef size_t i
        found = []
        for i in range(self.c.groups.size()):
            group = &self.c.groups[i]
            shortlist = [(scored.odds, self.pool.view(scored.candidate)) for scored in group.shortlist]
            found.append((group.suspect.place, shortlist))
        return found

    def assume(self, Py_ssize_t place, candidate):
        """Let the neighbours see the candidate; tell whether that is news to them."""
        return assume(&self.c, place, self.checked(candidate, place))

    cdef CandidateC* checked(self, candidate, Py_ssize_t place) except NULL:
        cdef CandidateC* c = (<Candidate?>candidate).c
        if (<Candidate>candidate).pool is not self.pool:
            raise ValueError("the candidate is of another pool")
        self.suspects.passage.check(first_place(c, place), NGRAM_REACH)
        self.suspects.passage.check(end_place(c, place) - 1, NGRAM_REACH)
        self.pool.fill_offered(c)
        return c


cdef bint assume(ContextC* context, Py_ssize_t place, const CandidateC* candidate) noexcept nogil:
    cdef WordC* first = candidate.offered.words[0]
    cdef WordC* last = candidate.offered.words[candidate.offered.size - 1]
    cdef bint is_news = context.firsts[place] != first or context.lasts[place] != last
    cdef Py_ssize_t near
    for near in range(first_place(candidate, place), end_place(candidate, place)):
        context.firsts[near], context.lasts[near] = first, last
    return is_news


cdef bint is_as_written(const ContextC* context, Py_ssize_t first, Py_ssize_t end) noexcept nogil:
    """Tell whether the n-grams around these places have no assumed word."""
    cdef int i
    for i in range(NGRAM_REACH):
        if context.lasts[first - 1 - i] != context.passage.words[first - 1 - i]:
            return False
        if context.firsts[end + i] != context.passage.words[end + i]:
            return False
    return True
