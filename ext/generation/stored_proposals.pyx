"""What the word sources propose for a common word, as a pack stores it beside the screen's rows.

A proposal is kept as a change: so many of the word's first and last letters stay, and others go between.
"""

from libc.stdint cimport uint32_t, uint8_t

from .automata cimport borrow
from .containers cimport Vector
from .structs cimport Letters


cdef struct Change:
    uint8_t head
    uint8_t tail
    uint8_t size  # of what goes between
    uint8_t origin


cdef struct Proposals:
    const Change* changes
    const uint32_t* letters
    const uint32_t* cost_indices
    Vector[double] costs


cdef struct Cursor:
    uint32_t row  # of the screen
    uint32_t proposal
    uint32_t letter


cdef Py_ssize_t read_proposals(Proposals* stored, list keeper, arrays, costs, size_t origins) except -1:
    """Return how many there are."""
    cdef Py_ssize_t i, letters = 0, count = len(arrays["changes"])
    stored.changes = <Change*>borrow(keeper, arrays["changes"], "u1", 2).data
    stored.letters = <uint32_t*>borrow(keeper, arrays["letters"], "u4").data
    stored.cost_indices = <uint32_t*>borrow(keeper, arrays["cost_indices"], "u4").data
    for cost in costs:
        stored.costs.push_back(cost)
    cdef bint is_sound = arrays["changes"].shape[1] == sizeof(Change) and len(arrays["cost_indices"]) == count
    for i in range(count if is_sound else 0):
        is_sound &= stored.changes[i].origin < origins and stored.cost_indices[i] < stored.costs.size()
        letters += stored.changes[i].size
    if not is_sound or letters != len(arrays["letters"]) or arrays["letters"].max(initial=0) > 0x10FFFF:
        raise ValueError("the stored proposals do not match each other")
    return count


cdef int spell_proposal(const Proposals* stored, Cursor at, Letters word, Vector[uint32_t]& key) except -1:
    cdef Change change = stored.changes[at.proposal]
    if change.head + change.tail > word.length:
        raise ValueError("a stored proposal does not match its word")
    key.copy(word.points, change.head)
    key.append(stored.letters + at.letter, change.size)
    key.append(word.points + word.length - change.tail, change.tail)
    return 0
