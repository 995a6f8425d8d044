"""How well words fit between two neighbours on either side, under each view.

A fit is log10 of the window's probability, less the words' own frequencies.
"""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t

from .constants cimport NGRAM_REACH
from .containers cimport Vector
from .structs cimport Phrase, WordC


def fits(Passage passage not None, Py_ssize_t place, options):
    """Return for each list of words its fits at the place: in each n-gram view, then by tags. Absent is 0."""
    cdef Vocabulary vocabulary = passage.vocabulary
    cdef TagLattice lattice = vocabulary.tags and vocabulary.tags.lattice
    cdef Vector[WordC*] words
    cdef Scorer scorer
    cdef Phrase phrase
    passage.check(place, NGRAM_REACH)
    cdef WordC** left = &passage.c.words[place - NGRAM_REACH]
    cdef WordC** right = &passage.c.words[place + 1]
    vocabulary.add_tokens(Phrase(left, 2 * NGRAM_REACH + 1))
    for scorer in filter(None, vocabulary.scorers):
        scorer.open_gap(left, right)
    found = []
    for option in options:
        vocabulary.collect(option, words)
        phrase = Phrase(words.data(), words.size())
        vocabulary.add_tokens(phrase)
        row = [0 if scorer is None else ngram_fit(scorer, phrase, NULL) for scorer in vocabulary.scorers]
        found.append([*row, 0 if lattice is None else tag_fit(lattice, left, right, phrase)])
    return found


cdef double ngram_fit(Scorer scorer, Phrase words, Details* details) except? -1000:
    """The scorer's gap is open. `details` may be NULL."""
    cdef double total
    cdef int i
    total = scorer.fill(words, -INFINITY) if details == NULL else scorer.fill_in_detail(words, details)
    for i in range(words.size):
        total -= words.words[i].tokens[scorer.view].unigram
    return total


cdef double tag_fit(TagLattice lattice, WordC** left, WordC** right, Phrase words) except? -1000 nogil:
    cdef Vector[int32_t] readings
    cdef int i
    readings.resize(words.size + 2 * NGRAM_REACH)
    for i in range(NGRAM_REACH):
        readings[i], readings[NGRAM_REACH + words.size + i] = left[i].reading, right[i].reading
    for i in range(words.size):
        readings[NGRAM_REACH + i] = words.words[i].reading
    return lattice.score_of(readings.data(), readings.size(), NULL)
