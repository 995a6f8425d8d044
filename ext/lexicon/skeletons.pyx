"""Find the words of an automaton that share a skeleton, with no index of skeletons."""

from libc.stdint cimport uint32_t, uint64_t

from .constants cimport LONGEST_KEY
from .containers cimport Vector

cdef enum:
    MOST_SKELETON_VISITS = 20000  # bounds the time for one word


cdef struct Match:
    float cost
    Vector[uint32_t] points


cdef struct SkeletonWalk:
    const uint64_t* arcs
    Vector[uint32_t] key
    Vector[uint32_t] labels
    size_t first_vowel
    int longest
    int visits
    uint32_t output[LONGEST_KEY]
    Vector[Match] found


def with_skeleton(
    Automaton automaton not None, size_t section, str word not None, str vowels not None, int longest
):
    """Return the (word, cost) pairs of at most `longest` letters that share the word's skeleton."""
    cdef long root = automaton.root(section)
    cdef Vector[uint32_t] points, vowel_points
    cdef SkeletonWalk walk
    cdef size_t i
    if root < 0 or not word or longest < 1:
        return []
    read_points(word, points)
    read_points(vowels, vowel_points)
    walk.arcs, walk.longest, walk.visits = automaton.arcs, min(longest, <int>LONGEST_KEY), 0
    walk.first_vowel = fill_skeleton(letters_of(points), letters_of(vowel_points), walk.key)
    for i in range(walk.key.size()):
        walk.labels.push_back(automaton.label(walk.key[i]))
    cdef const uint64_t* arc = follow(walk.arcs + root, walk.labels[0])
    if arc != NULL:
        walk.output[0] = points[0]
        _match(&walk, target_of(arc[0]), 1, 1, walk.first_vowel, weight_of(arc[0]))
    return [
        (as_str(walk.found[i].points.data(), walk.found[i].points.size()), walk.found[i].cost)
        for i in range(walk.found.size())
    ]


cdef int _match(
    SkeletonWalk* walk, uint32_t state, int depth, size_t consonant, size_t vowel, uint32_t weight
) except -1 nogil:
    """Follow the letters already met and the next new consonant or vowel of the key."""
    cdef const uint64_t* arc = walk.arcs + state
    cdef size_t i
    walk.visits += 1
    if label_of(arc[0]) == END and consonant == walk.first_vowel and vowel == walk.key.size():
        walk.found.resize(walk.found.size() + 1)
        walk.found.back().cost = as_cost(weight + weight_of(arc[0]))
        walk.found.back().points.copy(walk.output, depth)
    if depth == walk.longest or walk.visits > MOST_SKELETON_VISITS:
        return 0
    for i in range(min(vowel + 1, walk.key.size())):
        if consonant < i < walk.first_vowel:
            continue
        arc = follow(walk.arcs + state, walk.labels[i])
        if arc != NULL:
            walk.output[depth] = walk.key[i]
            _match(
                walk, target_of(arc[0]), depth + 1, consonant + (i == consonant and i < walk.first_vowel),
                vowel + (i == vowel), weight + weight_of(arc[0]),
            )
    return 0
