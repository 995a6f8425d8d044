"""The least that a word with a given ending costs.

After its last edit a word ends as the typed one does, so this tells a search where that edit can be. The
table holds no keys: endings that share a slot only make the bound looser.
"""

cimport cython
from libc.stdint cimport UINT8_MAX, uint32_t, uint64_t, uint8_t

from .constants cimport LONGEST_KEY

cdef enum:
    LONGEST_ENDING = 8
    SLOTS = 1 << 21


@cython.final
cdef class Endings:
    """Of one section, whose words must be few enough to list."""

    def __cinit__(self, Automaton automaton not None, size_t section):
        cdef uint32_t labels[LONGEST_KEY]
        cdef long root = automaton.root(section)
        self.automaton, self.section = automaton, section
        self.weights.assign(SLOTS, UINT8_MAX)
        if root >= 0:
            self.visit(root, 0, labels, 0)

    cdef void visit(self, uint32_t state, uint32_t weight, uint32_t* labels, int depth) noexcept nogil:
        cdef const uint64_t* arc = self.automaton.arcs + state
        cdef uint64_t key
        cdef uint8_t* slot
        cdef int i
        while True:
            if label_of(arc[0]) == END:
                key = 0
                for i in range(min(depth, <int>LONGEST_ENDING)):
                    key = mixed(key, labels[depth - 1 - i])
                    slot = &self.weights[key % SLOTS]
                    slot[0] = min(<uint32_t>slot[0], weight + weight_of(arc[0]))
            elif depth < LONGEST_KEY:
                labels[depth] = label_of(arc[0])
                self.visit(target_of(arc[0]), weight + weight_of(arc[0]), labels, depth + 1)
            if is_last(arc[0]):
                return
            arc += 1

    cdef void least_costs(self, const uint32_t* labels, int length, float* costs) noexcept nogil:
        """Write for each position, and for the end, the least cost of a word that ends with the rest."""
        cdef uint64_t key = 0
        cdef int at
        costs[length] = 0
        for at in range(length - 1, -1, -1):
            costs[at] = costs[at + 1]
            if length - at <= LONGEST_ENDING:
                key = mixed(key, labels[at])
                costs[at] = max(costs[at], as_cost(self.weights[key % SLOTS]))
