"""A tag trigram model over words with several possible tags (Pirinen et al., equation 1)."""

import numpy

cimport cython
from libc.stdint cimport INT32_MAX, int32_t, uint32_t, uint8_t

from .automata cimport borrow
from .containers cimport Vector
from .structs cimport WordC

cdef enum:
    UNUSED = 255

COST_UNIT = 0.04
TAGS_PER_WORD = CHOICES

cdef float UNIT = COST_UNIT
cdef float UNREACHABLE = 1e9


@cython.final
cdef class TagLattice:
    """Costs are -log10 in steps of COST_UNIT. A word is given as its row of `readings`.

    transitions[a, b, c] is P(c | a, b); priors[t] is P(t); readings[r, k] is (tag, P(tag | word)),
    with a cost of 255 after the last. P(word | tag) / P(word) follows by Bayes' rule.
    """

    def __cinit__(self, transitions, priors, readings):
        self.keeper = []
        self.transitions = <uint8_t*>borrow(self.keeper, transitions, "u1", 3).data
        self.priors = <uint8_t*>borrow(self.keeper, priors, "u1").data
        self.readings = <TagChoices*>borrow(self.keeper, readings, "u1", 3).data
        cdef Py_ssize_t size = len(priors), row, count
        if transitions.shape != (size, size, size):
            raise ValueError("the tag transitions do not match the tags")
        if readings.shape[1] != CHOICES or readings.shape[2] != 2:
            raise ValueError("the tag readings have the wrong shape")
        for row in range(readings.shape[0]):
            count = 0
            while count < CHOICES and (count == 0 or self.readings[row].of[count].cost != UNUSED):
                if self.readings[row].of[count].tag >= size:
                    raise ValueError(f"reading {row} names a tag that does not exist")
                count += 1
            self.counts.push_back(count)
        self.tag_count = size

    cdef check(self, const int32_t* words, size_t length):
        cdef size_t i
        for i in range(length):
            if not 0 <= words[i] < <int32_t>self.counts.size():
                raise ValueError(f"there is no reading {words[i]}")

    cdef void begin(self, int32_t first, int32_t second, Column* column) noexcept nogil:
        cdef int a, b
        for a in range(self.counts[first]):
            for b in range(self.counts[second]):
                column.cost[a][b] = self.readings[first].of[a].cost + self.readings[second].of[b].cost

    cdef float advance(self, const int32_t* words, Column* previous, Column* column) noexcept nogil:
        """Extend the paths over words[0] and words[1] by words[2]; take off and return the least cost."""
        cdef const TagChoice* firsts = <TagChoice*>(self.readings + words[0])
        cdef const TagChoice* seconds = <TagChoice*>(self.readings + words[1])
        cdef const TagChoice* thirds = <TagChoice*>(self.readings + words[2])
        cdef Py_ssize_t first_count = self.counts[words[0]], second_count = self.counts[words[1]]
        cdef Py_ssize_t third_count = self.counts[words[2]], tags = self.tag_count, a, b, c
        cdef const uint8_t* after[CHOICES]  # the transitions from each pair of tags
        cdef int32_t own[CHOICES]
        cdef int32_t paths[CHOICES]
        cdef int32_t best, least = INT32_MAX
        for c in range(third_count):
            own[c] = <int32_t>thirds[c].cost - <int32_t>self.priors[thirds[c].tag]
        for b in range(second_count):
            for a in range(first_count):
                after[a] = self.transitions + (firsts[a].tag * tags + seconds[b].tag) * tags
                paths[a] = previous.cost[a][b] * CHOICES + a  # so the least names its choice too
            for c in range(third_count):
                best = paths[0] + after[0][thirds[c].tag] * CHOICES
                for a in range(1, first_count):
                    best = min(best, paths[a] + after[a][thirds[c].tag] * CHOICES)
                column.cost[b][c] = <uint32_t>best // CHOICES + own[c]
                column.before[b][c], least = <uint32_t>best % CHOICES, min(least, column.cost[b][c])
        for b in range(second_count):
            for c in range(third_count):
                column.cost[b][c] -= least
        return least

    cdef double score_of(self, const int32_t* words, size_t length, float* shares) noexcept nogil:
        """Return log10 of P(words) / their unigram probabilities on the best path, given the first two.

        `shares`, unless it is NULL, takes what each word from the third on adds to that.
        """
        cdef Column columns[2]
        cdef double total = 0
        cdef float share
        cdef size_t i
        if length > 2:
            self.begin(words[0], words[1], &columns[1])
        for i in range(2, length):
            share = -UNIT * self.advance(words + i - 2, &columns[(i - 1) % 2], &columns[i % 2])
            total += share
            if shares != NULL:
                shares[i] = share
        return total

    def score(self, readings):
        cdef Vector[int32_t] words
        for reading in readings:
            words.push_back(reading)
        self.check(words.data(), words.size())
        return self.score_of(words.data(), words.size(), NULL)

    def decode(self, readings):
        """Return the tags on the best path."""
        cdef list keeper = []
        cdef const int32_t* words = <int32_t*>borrow(keeper, readings, "i4").data
        cdef Py_ssize_t length = len(readings), i
        if length < 3:
            raise ValueError("a sequence has at least three words, counting its boundaries")
        self.check(&words[0], length)
        tags = numpy.empty(length, numpy.uint8)
        cdef uint8_t* view = <uint8_t*>borrow(keeper, tags, "u1").data
        cdef Vector[Column] columns
        columns.resize(length)
        cdef int a, b = 0, c = 0, k
        with nogil:
            self.begin(words[0], words[1], &columns[1])
            for i in range(2, length):
                self.advance(&words[i - 2], &columns[i - 1], &columns[i])
            for a in range(self.counts[words[length - 2]]):
                for k in range(self.counts[words[length - 1]]):
                    if columns[length - 1].cost[a][k] == 0:
                        b, c = a, k
            for i in range(length - 1, 1, -1):
                view[i] = self.readings[words[i]].of[c].tag
                b, c = columns[i].before[b][c], b
            view[1], view[0] = self.readings[words[1]].of[c].tag, self.readings[words[0]].of[b].tag
        return tags

    cdef double fit_between(self, WordC** window, int tag) noexcept nogil:
        """Return log10, up to a constant, of the chance of a tag in the middle of five words."""
        cdef int a = window[0].tag, b = window[1].tag, d = window[3].tag, e = window[4].tag
        cdef int cost = self.transition(a, b, tag) + self.transition(b, tag, d)
        return -UNIT * (cost + self.transition(tag, d, e))

    cdef double best_fit_between(self, WordC** window) noexcept nogil:
        cdef double best = -UNREACHABLE
        cdef int tag
        for tag in range(self.tag_count):
            best = max(best, self.fit_between(window, tag))
        return best
