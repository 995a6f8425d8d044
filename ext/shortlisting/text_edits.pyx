"""A document's own letter confusions: a first reading counts them, and the ranker's reading uses them.

One typeface, one state of wear and one scanner make the same mistakes over and over.
"""

from libc.stdint cimport UINT64_MAX, uint32_t, uint64_t
from libcpp.utility cimport pair

from .automata cimport hash_of, letters_of, mixed, part_of
from .containers cimport Vector
from .structs cimport CandidateC, ContextC, Letters, Phrase

ctypedef pair[uint64_t, uint64_t] Made

cdef enum:
    MOST_EDIT_REPEATS = 40  # training shows no more
    SMOOTHING = 10


cdef int count_sure_edits(ContextC* context, double least_odds) except -1 nogil:
    cdef Vector[Made]* made = &context.sure_edits
    cdef Vector[uint64_t] edits
    cdef const CandidateC* best
    cdef size_t i
    for i in range(context.groups.size()):
        best = context.groups[i].scored[0].candidate
        if context.groups[i].scored[0].odds > least_odds:
            _find_edits(best, edits)
            for edit in edits:
                made.push_back(Made(edit, _typed(best)))
    made.sort()
    made.drop_repeats()
    return 0


cdef int describe_edits(
    ContextC* context, const CandidateC* candidate, TextEditFeatures* row
) except -1 nogil:
    """Count the other words in which each of the candidate's edits is made."""
    cdef Vector[Made]* made = &context.sure_edits
    cdef Vector[uint64_t] edits
    cdef Py_ssize_t count, least = 0, most = 0
    cdef size_t i
    cdef Made own
    _find_edits(candidate, edits)
    for i in range(edits.size()):
        count = made.count_up_to(Made(edits[i], UINT64_MAX)) - made.count_below(Made(edits[i], 0))
        own = Made(edits[i], _typed(candidate))
        count -= made.count_up_to(own) - made.count_below(own)
        least, most = min(least, count) if i else count, max(most, count)
    row.rarest_edit_repeats = min(least, <Py_ssize_t>MOST_EDIT_REPEATS)
    row.commonest_edit_repeats = min(most, <Py_ssize_t>MOST_EDIT_REPEATS)
    # Below 0 where the text has shown many edits, and never this one.
    row.edit_share = (least - <float>0.5 * (made.size() > SMOOTHING)) / <Py_ssize_t>(made.size() + SMOOTHING)
    return 0


cdef inline uint64_t _typed(const CandidateC* candidate) noexcept nogil:
    return candidate.replaced.words[candidate.before].key


cdef int _spell_out(Phrase phrase, Vector[uint32_t]& points) except -1 nogil:
    cdef int i
    for i in range(phrase.size):
        points.append(phrase.words[i].letters.points, phrase.words[i].letters.length)
    return 0


cdef int _find_edits(const CandidateC* candidate, Vector[uint64_t]& edits) except -1 nogil:
    """Write a hash for each replaced letter; where the lengths differ, one for the stretch that does."""
    cdef Vector[uint32_t] typed, meant
    _spell_out(candidate.replaced, typed)
    _spell_out(candidate.usual, meant)
    cdef Letters old = letters_of(typed), new = letters_of(meant)
    cdef int start = 0, i
    edits.clear()
    while old.length and new.length and old.points[old.length - 1] == new.points[new.length - 1]:
        old.length, new.length = old.length - 1, new.length - 1
    while start < min(old.length, new.length) and old.points[start] == new.points[start]:
        start += 1
    old, new = part_of(old, start, old.length), part_of(new, start, new.length)
    if old.length != new.length:
        edits.push_back(mixed(hash_of(old), hash_of(new)))
    for i in range(old.length if old.length == new.length else 0):
        if old.points[i] != new.points[i]:
            edits.push_back(mixed(mixed(0, old.points[i]), new.points[i]))
    return 0
