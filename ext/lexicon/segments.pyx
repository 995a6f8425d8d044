"""Read a string as several words of an automaton, by a Viterbi search that keeps a few paths."""

from libc.stdint cimport uint32_t, uint64_t

from .constants cimport LONGEST_KEY
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    PATHS = 3


cdef struct Path:
    float cost
    uint64_t starts  # a bit for each place at which a word begins


cdef struct Best:
    int count
    Path paths[PATHS]  # the cheapest first


def segmentations(Automaton automaton not None, size_t section, str word not None, limits):
    """Return the cheapest readings as lists of words. One of n letters costs at most limits[n - 1]."""
    cdef Vector[uint32_t] points
    cdef Vector[float] dearest
    cdef int start, end, farthest, i
    cdef Walk walk
    cdef float cost
    cdef Path path
    if len(word) > LONGEST_KEY:
        return []
    read_points(word, points)
    cdef Letters letters = letters_of(points)
    cdef Vector[Best] best
    best.resize(letters.length + 1)
    for cost in limits:
        dearest.push_back(cost)
    _offer(&best[0], Path(0, 0))
    for start in range(letters.length):
        walk, end = automaton.start(section), start
        farthest = min(start + <int>dearest.size(), letters.length)
        while best[start].count and walk.state >= 0 and end < farthest:
            walk, end = automaton.walk(walk, part_of(letters, end, end + 1)), end + 1
            cost = automaton.cost_at(walk)
            for i in range(best[start].count if 0 <= cost <= dearest[end - start - 1] else 0):
                path = best[start].paths[i]
                _offer(&best[end], Path(path.cost + cost, path.starts | <uint64_t>1 << start))
    return [_words(word, best.back().paths[i].starts) for i in range(best.back().count)]


cdef void _offer(Best* best, Path path) noexcept nogil:
    cdef int place = best.count
    while place and path.cost < best.paths[place - 1].cost:
        if place < PATHS:
            best.paths[place] = best.paths[place - 1]
        place -= 1
    if place < PATHS:
        best.paths[place], best.count = path, min(best.count + 1, <int>PATHS)


cdef list _words(str word, uint64_t starts):
    cdef int place
    cuts = [place for place in range(len(word)) if starts >> place & 1]
    return [word[start:end] for start, end in zip(cuts, cuts[1:] + [len(word)])]
