from operator import itemgetter

cimport cython
from libc.stdint cimport uint32_t, uint64_t, uint8_t

from .constants cimport LONGEST_KEY
from .containers cimport Arena, FlatMap, Vector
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
    Vector[Cell] cells
    Arena[Rule] rules


cdef struct Slot:
    # Where the edits at one position go.
    Position* position
    Cell* cells
    Arena[Rule]* rules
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
    cdef Vector[Rule] rules  # in lists from the cheapest up, each closed by one that costs NEVER
    cdef FlatMap[uint32_t] first_rules
    cdef uint8_t may_have_rules[65536]  # by the top of a key: most look-ups find nothing
    # For each typed letter's label, the edits that take at most that letter and need no context.
    cdef Vector[Position] plain_positions
    cdef Vector[Cell] plain_cells
    cdef Arena[Rule] plain_rules

    cdef int tabulate_plain(self, float replace, float omit, float extra) except -1
    cdef void read(self, Letters typed, EditTable& table) noexcept nogil
    cdef int tabulate(self, EditTable& table, float limit) except -1 nogil
    cdef int lower(self, Slot slot, uint64_t key, float limit) except -1 nogil
    cdef float align(self, EditTable& table, Letters meant) except -1 nogil
