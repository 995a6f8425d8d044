"""Build minimal weighted automata from sorted words, with weights pushed towards the root."""

from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memcmp

from .constants cimport LONGEST_KEY
from .containers cimport FlatMap, Vector


cdef struct OpenArc:
    uint32_t label
    uint32_t weight
    uint32_t target
    uint64_t words


cdef class Builder:
    """Collects word lists into one array of arcs, each list under a root of its own."""

    cdef dict labels
    cdef Vector[uint64_t] arcs
    cdef FlatMap[uint32_t] frozen  # the states so far, by the hash of their arcs
    cdef Vector[Vector[OpenArc]] path
    cdef bint numbered

    def __init__(self, str alphabet not None):
        if len(alphabet) > MAX_LABEL:
            raise ValueError(f"an alphabet holds at most {MAX_LABEL} letters, not {len(alphabet)}")
        if list(alphabet) != sorted(set(alphabet)):
            raise ValueError("the alphabet must be sorted and without repeats")
        self.labels = {letter: label for label, letter in enumerate(alphabet, 1)}

    def add(self, weighted_words, bint numbered=False):
        """Add sorted (word, cost) pairs and return their root, or -1 if there are none."""
        cdef str word, previous = ""
        cdef size_t shared, i, count = 0
        cdef double cost
        self.numbered = numbered
        self.path.clear()
        self.path.resize(LONGEST_KEY + 1)
        for word, cost in weighted_words:
            if word <= previous or len(word) > LONGEST_KEY:
                raise ValueError(f"{word!r} is empty, out of order or longer than {LONGEST_KEY} letters")
            shared = 0
            while shared < <size_t>len(previous) and word[shared] == previous[shared]:
                shared += 1
            self.freeze_down_to(shared, len(previous))
            for i in range(shared, len(word)):
                self.path[i].push_back(OpenArc(self.labels[word[i]], 0, 0, 0))
            cost = max(0, min(cost * <int>WEIGHT_STEPS + 0.5, <double>MAX_WEIGHT))
            self.path[len(word)].push_back(OpenArc(END, <uint32_t>cost, 0, 1))
            previous, count = word, count + 1
        if numbered and count > MAX_WORDS:
            raise ValueError(f"at most {MAX_WORDS} words can be numbered, not {count}")
        if not count:
            return -1
        self.freeze_down_to(0, len(previous))
        return self.store(self.path[0])

    def to_bytes(self):
        return (<char*>self.arcs.data())[:self.arcs.size() * 8] if self.arcs.size() else b""

    cdef freeze_down_to(self, size_t kept, size_t depth):
        cdef size_t i
        cdef OpenArc* parent
        while depth > kept:
            parent = &self.path[depth - 1].back()
            parent.weight = MAX_WEIGHT
            for i in range(self.path[depth].size()):
                parent.weight = min(parent.weight, self.path[depth][i].weight)
                parent.words += self.path[depth][i].words
            for i in range(self.path[depth].size()):
                self.path[depth][i].weight -= parent.weight
            parent.target = self.store(self.path[depth])
            self.path[depth].clear()
            depth -= 1

    cdef long store(self, Vector[OpenArc]& state) except -1:
        cdef Vector[uint64_t] packed
        cdef uint64_t skipped = 0, key = 0
        cdef size_t i, twin, size = state.size(), start = self.arcs.size()
        for i in range(state.size()):
            packed.push_back(
                make_arc(state[i].label, state[i].weight, i + 1 == state.size(), state[i].target, skipped)
            )
            if self.numbered:
                skipped += state[i].words
            key = mixed(key, packed.back())
        while self.frozen.find(key) != NULL:
            twin = self.frozen.find(key)[0]
            if twin + size <= start and not memcmp(&self.arcs[twin], packed.data(), size * sizeof(uint64_t)):
                return twin
            key = mixed(key, 0)
        if start + packed.size() > MAX_ARCS:
            raise ValueError(f"the automaton needs more than {MAX_ARCS} arcs")
        self.arcs.append(packed.data(), size)
        self.frozen.put(key, start)
        return start
