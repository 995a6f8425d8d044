"""The neighbours against which a word is judged, and the quick score that shortlists candidates."""

from operator import itemgetter

cimport cython
from libc.math cimport INFINITY

from .candidates cimport Candidate
from .ngrams cimport Gap, Scorer
from .words cimport FORM, Word, word_at

SHORTLIST = 5
cdef double BEAM = 2.8
# The least odds at which a candidate is worth the ranker's time.
cdef double FLOOR_FOR_UNKNOWN = -3.0
cdef double FLOOR_FOR_REAL = -1.0
cdef object by_odds = itemgetter(0)


@cython.final
cdef class Context:
    """The passage's words, with suspects replaced by their best reading so far."""

    def __cinit__(self, passage, Scorer lower not None):
        self.passage, self.lower, self.words = passage, lower, passage.words
        # A replacement may be several words: its last is seen from the right, its first from the left.
        self.lasts, self.firsts = list(self.words), list(self.words)

    def assume(self, Py_ssize_t place, Candidate candidate not None):
        """Let the neighbours see the candidate; tell whether that is news to them."""
        cdef list words = candidate.get_words()
        cdef Word first = word_at(words, 0), last = word_at(words, len(words) - 1)
        cdef Py_ssize_t start = place - candidate.before, end = place + candidate.after + 1
        is_new = (
            word_at(self.firsts, place).surface != first.surface
            or word_at(self.lasts, place).surface != last.surface
        )
        self.firsts[start:end], self.lasts[start:end] = [first] * (end - start), [last] * (end - start)
        return is_new

    def score(self, Py_ssize_t place, list candidates not None):
        """Return the candidates that have a chance, with their odds against keeping, the best first."""
        cdef double floor = FLOOR_FOR_REAL if word_at(self.words, place).level >= FORM else FLOOR_FOR_UNKNOWN
        cdef double kept = 0, least, total
        cdef list scored = [], replaced = None
        cdef Candidate candidate
        cdef Gap gap = None
        cdef Word word
        for item in candidates:
            candidate = <Candidate?>item
            if candidate.replaced is not replaced:
                replaced = candidate.replaced
                gap = gap_at(self, place - candidate.before, place + candidate.after)
                kept = gap.fill(tuple([word.token for word in replaced]), -INFINITY)
                for word in replaced:
                    kept += word.zipf - 9 - word.unigram
            least = floor + kept - candidate.credit - candidate.offset
            if least < 0 and (total := gap.fill(candidate.tokens, least)) > least:
                scored.append((total + candidate.offset - kept, candidate))
        if len(scored) > 1:
            scored.sort(key=by_odds, reverse=True)
        while scored and not (<Candidate>scored[0][1]).get_text():
            del scored[0]
        return scored


cdef Gap gap_at(Context context, Py_ssize_t first, Py_ssize_t last):
    return context.lower.gap(
        word_at(context.lasts, first - 2).token, word_at(context.lasts, first - 1).token,
        word_at(context.firsts, last + 1).token, word_at(context.firsts, last + 2).token,
    )


def shortlist(list scored not None):
    cdef list chosen = []
    cdef double odds, best = -INFINITY
    cdef Py_ssize_t rank, most = SHORTLIST
    cdef Candidate candidate
    for rank, pair in enumerate(scored):
        odds, candidate = pair[0], <Candidate?>pair[1]
        best = max(best, odds)
        is_close = odds + candidate.credit > best - BEAM
        if is_close and (rank < most or candidate.credit) and candidate.get_text():
            chosen.append(pair)
    return chosen
