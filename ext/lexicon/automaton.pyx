"""Word lists as one weighted automaton over a mapped buffer. A cost below 0 means that there is no word."""

cimport cython
from libc.stdint cimport uint32_t, uint64_t

from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    LOW_POINTS = 0x600  # Latin, Greek and Cyrillic
    MOST_SECTIONS = 30  # they are bits of an int


@cython.final
cdef class Automaton:
    """Word lists in sections (root, may begin a word, may end one, mask of sections that may follow).

    Every arc is checked here, once, so that no later walk can leave the buffer.
    """

    def __cinit__(self, packed_arcs, str alphabet not None, sections):
        self.keeper = []
        cdef Array array = borrow(self.keeper, packed_arcs, "u8")
        cdef const uint64_t* arcs = <uint64_t*>array.data
        cdef Py_ssize_t i, size = array.shape[0], state = 0
        cdef uint64_t arc
        cdef Vector[uint32_t] leaving
        leaving.resize(size)
        self.onward.resize(size)
        read_points("\0" + alphabet, self.letters)
        self.low_labels.resize(LOW_POINTS)
        for i in range(1, self.letters.size()):
            if self.letters[i] < LOW_POINTS:
                self.low_labels[self.letters[i]] = i
            else:
                self.high_labels.put(self.letters[i], i)
        for i in range(size):
            arc = arcs[i]
            if label_of(arc) >= self.letters.size() or label_of(arc) != END and target_of(arc) >= state:
                raise ValueError(f"arc {i} of the automaton leads nowhere")
            if i > state and label_of(arc) <= label_of(arcs[i - 1]):
                raise ValueError(f"arc {i} of the automaton is out of order")
            leaving[state] |= bit_of(label_of(arc))
            if label_of(arc) != END:
                self.onward[i] = leaving[target_of(arc)]
            if is_last(arc):
                state = i + 1
        if state != size:
            raise ValueError("the automaton is cut short")
        for root, begins, ends, continuations in sections:
            if not -1 <= root < size or self.sections.size() == MOST_SECTIONS:
                raise ValueError("a section of the automaton is out of range")
            labels = leaving[root] if root >= 0 else 0
            self.sections.push_back(Section(root, labels, begins, ends, continuations))
        self.arcs = arcs

    cdef Walk walk(self, Walk walk, Letters letters) noexcept nogil:
        cdef const uint64_t* arc
        cdef int i
        for i in range(letters.length if walk.state >= 0 else 0):
            arc = jump(self.arcs + walk.state, walk.labels, self.label(letters.points[i]))
            if arc == NULL:
                return Walk(-1, 0, 0, 0)
            walk.state, walk.labels = target_of(arc[0]), self.onward[arc - self.arcs]
            walk.number, walk.weight = walk.number + skipped_by(arc[0]), walk.weight + weight_of(arc[0])
        return walk

    cdef float cost_at(self, Walk walk) noexcept nogil:
        if not walk.labels & bit_of(END):
            return -1
        return as_cost(walk.weight + weight_of(self.arcs[walk.state]))

    cdef float cost_in(self, size_t section, Letters letters) noexcept nogil:
        return self.cost_at(self.walk(self.start(section), letters))

    cdef bint spell(self, size_t section, uint64_t number, Vector[uint32_t]& points) except -1 nogil:
        """Write the word with this number in a numbered section; tell whether there is one."""
        cdef long state = self.start(section).state
        cdef const uint64_t* arc
        points.clear()
        while state >= 0:
            arc = self.arcs + state
            while not is_last(arc[0]) and skipped_by(arc[1]) <= number:
                arc += 1
            if label_of(arc[0]) == END:
                return number == 0
            points.push_back(self.letters[label_of(arc[0])])
            state, number = target_of(arc[0]), number - skipped_by(arc[0])
        return False

    cdef long root(self, size_t section) except -2:
        if section >= self.sections.size():
            raise IndexError(f"the automaton has no section {section}")
        return self.sections[section].root

    def count_numbered(self, size_t section):
        """Return how many words the section has, having checked that each can be found by its number."""
        cdef long root = self.root(section), i = 0, state = 0
        cdef uint64_t arc, words, total = 0
        cdef Vector[uint32_t] counts
        counts.resize(root + 1)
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
        cdef Vector[uint32_t] points
        read_points(word, points)
        cdef Walk end = self.walk(self.start(section), letters_of(points))
        return None if self.cost_at(end) < 0 else (end.number, self.cost_at(end))

    def cuts(self, size_t section, str word not None):
        """Return (place, first cost, second cost) for each way to cut the string into two of the words."""
        cdef Vector[uint32_t] points
        cdef Walk walk = self.start(section)
        cdef int place
        cdef float second
        read_points(word, points)
        cdef Letters letters = letters_of(points)
        found = []
        for place in range(1, letters.length):
            walk = self.walk(walk, part_of(letters, place - 1, place))
            if self.cost_at(walk) >= 0:
                second = self.cost_in(section, part_of(letters, place, letters.length))
                if second >= 0:
                    found.append((place, self.cost_at(walk), second))
        return found

    def has_joined(self, int sections, str first not None, str second not None):
        """Tell whether a section in the bit mask has the two strings as one word."""
        cdef Vector[uint32_t] points
        cdef size_t section
        read_points(first + second, points)
        for section in range(self.sections.size()):
            if sections >> section & 1 and self.cost_in(section, letters_of(points)) >= 0:
                return True
        return False

    def numbers(self, size_t section, str start not None):
        """Return the range of the numbers of the words that begin so, in a numbered section."""
        cdef Vector[uint32_t] points
        read_points(start, points)
        cdef Walk walk = self.walk(self.start(section), letters_of(points))
        if walk.state < 0:
            return range(0)
        cdef const uint64_t* arc = self.arcs + walk.state
        cdef size_t last = walk.number
        while True:
            while not is_last(arc[0]):
                arc += 1
            last += skipped_by(arc[0])
            if label_of(arc[0]) == END:
                return range(walk.number, last + 1)
            arc = self.arcs + target_of(arc[0])

    def word(self, size_t section, uint64_t number):
        """Return the word with this number in a numbered section."""
        cdef Vector[uint32_t] points
        if not self.spell(section, number, points):
            raise IndexError("no word has this number")
        return as_str(points.data(), points.size())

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
                yield prefix, as_cost(weight + weight_of(arc))
            else:
                prefix += chr(self.letters[label_of(arc)])
                pending.append((target_of(arc), prefix, weight + weight_of(arc)))
