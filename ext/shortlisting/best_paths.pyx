"""The best paths through a passage's shortlisted candidates, some of which claim the same words.

A candidate for two broken halves has high odds against both as they stand. What counts is its lead over
what can be made of each.
"""

from .containers cimport Vector
from .structs cimport ContextC, Scored, end_place, first_place


cdef struct Edge:
    Py_ssize_t first
    Py_ssize_t end
    float odds


cdef bint _begins_earlier(const Edge* one, const Edge* other) noexcept nogil:
    return one.first < other.first


cdef int find_best_paths(ContextC* context) except -1 nogil:
    cdef Py_ssize_t place, size = context.passage.words.size()
    cdef Vector[Edge] edges
    cdef size_t i
    for place in range(size):
        edges.push_back(Edge(place, place + 1, 0))
    for i in range(context.groups.size()):
        group = &context.groups[i]
        place = group.suspect.place
        for one in group.shortlist:
            candidate = one.candidate
            edges.push_back(Edge(first_place(candidate, place), end_place(candidate, place), one.odds))
    edges.sort_by(_begins_earlier)
    context.best_before.assign(size + 1, 0)
    context.best_after.assign(size + 1, 0)
    context.best_alone.assign(size, 0)
    for edge in edges:
        _raise(&context.best_before[edge.end], context.best_before[edge.first] + edge.odds)
        if edge.end == edge.first + 1:
            _raise(&context.best_alone[edge.first], edge.odds)
    for i in reversed(range(edges.size())):
        _raise(&context.best_after[edges[i].first], context.best_after[edges[i].end] + edges[i].odds)
    return 0


cdef inline void _raise(double* best, double odds) noexcept nogil:
    best[0] = max(best[0], odds)


cdef void describe_paths(
    const ContextC* context, Py_ssize_t place, Scored scored, LatticeFeatures* row
) noexcept nogil:
    cdef Py_ssize_t first = first_place(scored.candidate, place), end = end_place(scored.candidate, place)
    cdef Py_ssize_t near
    cdef double through = context.best_before[first] + scored.odds + context.best_after[end]
    row.path_loss, row.lead_over_parts = context.best_after[0] - through, scored.odds
    for near in range(first, end):
        row.lead_over_parts -= context.best_alone[near]
    row.is_assumed = context.firsts[first] == scored.candidate.offered.words[0]
