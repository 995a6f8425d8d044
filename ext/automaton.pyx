"""The lexicon as a weighted automaton over a mapped buffer, and the searches in it."""

from operator import itemgetter

cimport cython
from cython.operator cimport dereference
from libc.string cimport memcpy
from libcpp.algorithm cimport nth_element, stable_sort
from libcpp.unordered_map cimport unordered_map

include "codepoints.pxi"
include "skeleton.pxi"
include "arcs.pxi"
include "error_model.pxi"
include "search.pxi"
include "listings.pxi"


cdef struct Section:
    long root
    bint begins
    bint ends
    int continuations


cdef struct SkeletonWalk:
    vector[uint32_t] key
    size_t first_vowel
    int longest
    int visits
    uint32_t output[MAX_LENGTH]
    vector[Found] found


cdef inline const uint64_t* follow(const uint64_t* arc, uint32_t label) noexcept nogil:
    while label_of(arc[0]) < label and not is_last(arc[0]):
        arc += 1
    return arc if label_of(arc[0]) == label and label != END else NULL


@cython.final
cdef class Automaton:
    """Word lists in sections (root, may begin a word, may end one, mask of sections that may follow).

    Every arc is checked here, once, so that no later walk can leave the buffer.
    """

    cdef const uint64_t[::1] buffer
    cdef const uint64_t* arcs
    cdef vector[uint32_t] onward  # for each arc, the set of labels that leave its target
    cdef vector[uint32_t] letters
    cdef vector[uint32_t] low_labels
    cdef unordered_map[uint32_t, uint32_t] high_labels
    cdef vector[Section] sections

    def __cinit__(self, const uint64_t[::1] arcs not None, str alphabet not None, sections):
        cdef Py_ssize_t i, size = arcs.shape[0], state = 0
        cdef uint64_t arc
        cdef vector[uint32_t] leaving = vector[uint32_t](size, 0)
        self.onward.resize(size)
        self.letters = code_points("\0" + alphabet)
        self.low_labels.resize(0x600)
        for i in range(1, self.letters.size()):
            if self.letters[i] < self.low_labels.size():
                self.low_labels[self.letters[i]] = i
            else:
                self.high_labels[self.letters[i]] = i
        for i in range(size):
            arc = arcs[i]
            if label_of(arc) >= self.letters.size() or label_of(arc) != END and target_of(arc) >= state:
                raise ValueError(f"arc {i} of the automaton leads nowhere")
            leaving[state] |= bit_of(label_of(arc))
            if label_of(arc) != END:
                self.onward[i] = leaving[target_of(arc)]
            if is_last(arc):
                state = i + 1
        if state != size:
            raise ValueError("the automaton is cut short")
        for root, begins, ends, continuations in sections:
            if not -1 <= root < size or self.sections.size() == 30:
                raise ValueError("a section of the automaton is out of range")
            self.sections.push_back(Section(root, begins, ends, continuations))
        self.buffer = arcs
        self.arcs = &arcs[0] if size else NULL

    cdef uint32_t label(self, uint32_t point) noexcept nogil:
        if point < self.low_labels.size():
            return self.low_labels[point]
        cdef unordered_map[uint32_t, uint32_t].iterator found = self.high_labels.find(point)
        return END if found == self.high_labels.end() else dereference(found).second

    cdef long root(self, size_t section) except -2:
        if section >= self.sections.size():
            raise IndexError(f"the automaton has no section {section}")
        return self.sections[section].root

    def count_numbered(self, size_t section):
        """Return how many words the section has, having checked that each can be found by its number."""
        cdef long root = self.root(section), i = 0, state = 0
        cdef uint64_t arc, words, total = 0
        cdef vector[uint32_t] counts = vector[uint32_t](root + 1, 0)
        while state <= root:
            arc = self.arcs[i]
            words = 1 if label_of(arc) == END else counts[target_of(arc)]
            if skipped_by(arc) != total or not words:
                raise ValueError(f"arc {i} of the automaton numbers its words wrongly")
            total, i = total + words, i + 1
            if is_last(arc):
                counts[state], state, total = total, i, 0
        return counts[root] if root >= 0 else 0

    def find(self, size_t section, str word not None):
        """Return the word's number in sorted order and its cost, or None if the section lacks it."""
        cdef float cost = 0
        cdef long number = self.number_of(self.root(section), word, &cost)
        return None if number < 0 else (number, cost)

    cdef long number_of(self, long state, str word, float* cost) noexcept:
        cdef uint64_t number = 0, weight = 0
        cdef const uint64_t* arc
        cdef Py_UCS4 letter
        if state < 0:
            return -1
        for letter in word:
            arc = follow(self.arcs + state, self.label(letter))
            if arc == NULL:
                return -1
            state, number, weight = target_of(arc[0]), number + skipped_by(arc[0]), weight + weight_of(arc[0])
        cost[0] = WEIGHT_UNIT * (weight + weight_of(self.arcs[state]))
        return <long>number if label_of(self.arcs[state]) == END else -1

    def cuts(self, size_t section, str word not None):
        """Return (place, first cost, second cost) for each way to cut the string into two of the words."""
        cdef long root = self.root(section), state = root
        cdef Py_ssize_t place
        cdef uint64_t weight = 0
        cdef const uint64_t* arc
        found = []
        for place in range(1, len(word) if root >= 0 else 0):
            arc = follow(self.arcs + state, self.label(<Py_UCS4>word[place - 1]))
            if arc == NULL:
                break
            state, weight = target_of(arc[0]), weight + weight_of(arc[0])
            if label_of(self.arcs[state]) == END and (second := self.find(section, word[place:])):
                found.append((place, WEIGHT_UNIT * (weight + weight_of(self.arcs[state])), second[1]))
        return found

    def has_joined(self, int sections, str first not None, str second not None):
        """Tell whether a section in the bit mask has the two strings as one word."""
        cdef str word = first + second
        cdef float cost
        cdef size_t section
        for section in range(self.sections.size()):
            if sections >> section & 1 and self.number_of(self.sections[section].root, word, &cost) >= 0:
                return True
        return False

    def word(self, size_t section, uint64_t number):
        """Return the word with this number in a numbered section."""
        cdef long state = self.root(section)
        cdef vector[uint32_t] points
        cdef const uint64_t* arc
        while state >= 0:
            arc = self.arcs + state
            while not is_last(arc[0]) and skipped_by(arc[1]) <= number:
                arc += 1
            if label_of(arc[0]) == END:
                if number == 0:
                    return as_text(points.data(), points.size())
                break
            points.push_back(self.letters[label_of(arc[0])])
            state, number = target_of(arc[0]), number - skipped_by(arc[0])
        raise IndexError("no word has this number")

    def words(self, size_t section):
        """Yield the section's (word, cost) pairs in sorted order."""
        cdef uint64_t arc
        cdef long index
        pending = [(self.root(section), "", 0)] if self.root(section) >= 0 else []
        while pending:
            index, prefix, weight = pending.pop()
            arc = self.arcs[index]
            if not is_last(arc):
                pending.append((index + 1, prefix, weight))
            if label_of(arc) == END:
                yield prefix, WEIGHT_UNIT * (weight + weight_of(arc))
            else:
                prefix += chr(self.letters[label_of(arc)])
                pending.append((target_of(arc), prefix, weight + weight_of(arc)))

    def with_skeleton(self, size_t section, str word not None, str vowels not None, int longest):
        """Return the (word, cost) pairs of at most `longest` letters that share the word's skeleton."""
        cdef long state = self.root(section)
        cdef vector[uint32_t] points = code_points(word), vowel_points = code_points(vowels)
        cdef SkeletonWalk walk
        cdef const uint64_t* arc
        cdef size_t i
        if state < 0 or points.empty() or longest < 1:
            return []
        walk.longest, walk.visits = min(longest, <int>MAX_LENGTH), 0
        with nogil:
            walk.first_vowel = fill_skeleton(points, vowel_points, walk.key)
            arc = follow(self.arcs + state, self.label(points[0]))
            if arc != NULL:
                walk.output[0] = points[0]
                self.match_skeleton(walk, target_of(arc[0]), 1, 1, walk.first_vowel, weight_of(arc[0]))
        return [
            (as_text(walk.found[i].points, walk.found[i].length), walk.found[i].weight)
            for i in range(walk.found.size())
        ]

    cdef void match_skeleton(
        self, SkeletonWalk& walk, uint32_t state, int depth, size_t consonant, size_t vowel, uint32_t weight
    ) noexcept nogil:
        """Follow the letters already met and the next new consonant or vowel of the key."""
        cdef const uint64_t* arc = self.arcs + state
        cdef Found new
        cdef size_t i
        walk.visits += 1
        if label_of(arc[0]) == END and consonant == walk.first_vowel and vowel == walk.key.size():
            new.length, new.weight = depth, WEIGHT_UNIT * (weight + weight_of(arc[0]))
            memcpy(new.points, walk.output, depth * sizeof(uint32_t))
            walk.found.push_back(new)
        if depth == walk.longest or walk.visits > MAX_VISITS:
            return
        for i in range(min(vowel + 1, walk.key.size())):
            if consonant < i < walk.first_vowel:
                continue
            arc = follow(self.arcs + state, self.label(walk.key[i]))
            if arc != NULL:
                walk.output[depth] = walk.key[i]
                self.match_skeleton(
                    walk, target_of(arc[0]), depth + 1, consonant + (i == consonant and i < walk.first_vowel),
                    vowel + (i == vowel), weight + weight_of(arc[0]),
                )
