"""A document's own letter confusions: a first reading counts them, and the ranker's reading uses them.

One typeface, one state of wear and one scanner make the same mistakes over and over.
"""

from libc.stdint cimport UINT64_MAX, uint32_t, uint64_t
from libcpp.algorithm cimport binary_search, lower_bound, sort, unique, upper_bound
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from .strings cimport hash_of, letters_of, mixed, part_of
from .structs cimport Letters, Phrase

ctypedef pair[uint64_t, uint64_t] Made

cdef enum:
    MOST_REPEATS = 40  # training shows no more
    SMOOTHING = 10


cdef void count_sure_edits(ContextC* context, double least_odds) noexcept nogil:
    cdef vector[Made]* made = &context.sure_edits
    cdef const CandidateC* best
    cdef size_t i
    for i in range(context.groups.size()):
        best = context.groups[i].scored[0].candidate
        if context.groups[i].scored[0].odds > least_odds:
            for edit in _edits(best):
                made.push_back(Made(edit, _typed(best)))
    sort(made.begin(), made.end())
    made.erase(unique(made.begin(), made.end()), made.end())


cdef void describe_edits(
    ContextC* context, const CandidateC* candidate, TextEditFeatures* row
) noexcept nogil:
    """Count the other words in which each of the candidate's edits is made."""
    cdef vector[Made].iterator start = context.sure_edits.begin(), end = context.sure_edits.end()
    cdef vector[uint64_t] edits = _edits(candidate)
    cdef Py_ssize_t count, least = 0, most = 0
    cdef size_t i
    for i in range(edits.size()):
        count = upper_bound(start, end, Made(edits[i], UINT64_MAX)) \
            - lower_bound(start, end, Made(edits[i], 0))
        count -= binary_search(start, end, Made(edits[i], _typed(candidate)))
        least, most = min(least, count) if i else count, max(most, count)
    row.rarest_edit_repeats = min(least, <Py_ssize_t>MOST_REPEATS)
    row.commonest_edit_repeats = min(most, <Py_ssize_t>MOST_REPEATS)
    # Below 0 where the text has shown many edits, and never this one.
    row.edit_share = (least - <float>0.5 * (context.sure_edits.size() > SMOOTHING)) \
        / (end - start + SMOOTHING)


cdef inline uint64_t _typed(const CandidateC* candidate) noexcept nogil:
    return candidate.replaced.words[candidate.before].key


cdef vector[uint32_t] _spelt(Phrase phrase) noexcept nogil:
    cdef vector[uint32_t] points
    cdef int i, k
    for i in range(phrase.size):
        for k in range(phrase.words[i].letters.length):
            points.push_back(phrase.words[i].letters.points[k])
    return points


cdef vector[uint64_t] _edits(const CandidateC* candidate) noexcept nogil:
    """Return a hash for each replaced letter; where the lengths differ, one for the stretch that does."""
    cdef vector[uint32_t] typed = _spelt(candidate.replaced), meant = _spelt(candidate.usual)
    cdef Letters old = letters_of(typed), new = letters_of(meant)
    cdef vector[uint64_t] edits
    cdef int start = 0, i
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
    return edits
