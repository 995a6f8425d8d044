cimport cython
from libc.stdint cimport uint8_t, uint32_t, uint64_t
from libcpp.deque cimport deque
from libcpp.vector cimport vector

from .automaton cimport Automaton
from .constants cimport LONGEST_KEY
from .endings cimport Endings
from .flat_map cimport FlatMap
from .structs cimport Letters

cdef enum:
    LONGEST_RULE = 4
    NEVER = 1000000000  # as a cost


cdef struct Rule:
    float cost
    int typed_length
    int length
    uint32_t labels[LONGEST_RULE]
    const Rule* next  # in its cell's chain


cdef struct Cell:
    # The edits at one position whose meant string begins with one letter; under label 0, is empty.
    float replace
    float omit
    float cheapest
    const Rule* first_rule
    uint32_t awaited  # the set of labels that may come next in one of those rules, or just after it


cdef struct Position:
    float extra  # the cost of having typed its letter for nothing
    float cheapest[LONGEST_RULE + 1]  # of the edits that take so many typed letters


cdef struct EditTable:
    # The edits that apply to one typed word, by position; `cells` also by label.
    int length
    int width
    uint32_t points[LONGEST_KEY]
    uint32_t labels[LONGEST_KEY + 1]
    Position positions[LONGEST_KEY + 1]
    vector[Cell] cells
    deque[Rule] rules


cdef struct Slot:
    # Where the edits at one position go.
    Position* position
    Cell* cells
    deque[Rule]* rules
    const uint32_t* labels  # the typed ones from there on, or NULL if they are not known
    int letters_left


cdef inline bint same_labels(const uint32_t* a, const uint32_t* b, int length) noexcept nogil:
    cdef int i
    for i in range(length):
        if a[i] != b[i]:
            return False
    return True


@cython.final
cdef class EditCosts:
    cdef readonly Automaton automaton
    cdef Endings endings
    cdef float swap
    cdef vector[Rule] rules  # in lists from the cheapest up, each closed by one that costs NEVER
    cdef FlatMap[uint32_t] first_rules
    cdef uint8_t may_have_rules[65536]  # by the top of a key: most look-ups find nothing
    # For each typed letter's label, the edits that take at most that letter and need no context.
    cdef vector[Position] plain_positions
    cdef vector[Cell] plain_cells
    cdef deque[Rule] plain_rules

    cdef void tabulate_plain(self, float replace, float omit, float extra) noexcept
    cdef void read(self, Letters typed, EditTable& table) noexcept nogil
    cdef void tabulate(self, EditTable& table, float limit) noexcept nogil
    cdef void lower(self, Slot slot, uint64_t key, float limit) noexcept nogil
    cdef float align(self, EditTable& table, Letters meant) noexcept nogil
