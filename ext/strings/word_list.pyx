"""Find the words of a short list that are a few edits from a string, by a scan."""

cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memset

from .constants cimport LONGEST_KEY
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    LATIN_1 = 256


cdef struct ListedKey:
    uint32_t letter_set
    uint32_t index
    size_t start


cdef struct Pattern:
    Letters letters
    uint64_t positions[LATIN_1]  # a bit for each place that has the letter


@cython.final
cdef class WordList:
    cdef list keys
    cdef Vector[Vector[ListedKey]] by_length
    cdef Vector[uint32_t] letters

    def __cinit__(self, keys):
        cdef Vector[uint32_t] points
        self.keys = list(keys)
        for index, key in enumerate(self.keys):
            read_points(<str?>key, points)
            if points.size() >= self.by_length.size():
                self.by_length.resize(points.size() + 1)
            listed = ListedKey(_letter_set(letters_of(points)), index, self.letters.size())
            self.by_length[points.size()].push_back(listed)
            self.letters.append(points.data(), points.size())

    def __len__(self):
        return len(self.keys)

    def nearest(self, str typed not None, int edits, size_t most):
        """Return the keys within so many edits, of which a swap is one: the nearest first, then in order."""
        cdef Vector[uint32_t] points
        cdef Vector[uint64_t] found  # the distance, then the index
        cdef Pattern pattern
        cdef ListedKey key
        cdef int length, apart
        if not 0 < len(typed) <= LONGEST_KEY:
            raise ValueError(f"a word has from 1 to {LONGEST_KEY} letters")
        read_points(typed, points)
        pattern.letters = letters_of(points)
        memset(pattern.positions, 0, sizeof(pattern.positions))
        for length in range(pattern.letters.length):
            if points[length] < LATIN_1:
                pattern.positions[points[length]] |= <uint64_t>1 << length
        cdef uint32_t own = _letter_set(pattern.letters)
        cdef int longest = min(<int>self.by_length.size() - 1, len(typed) + edits)
        for length in range(max(0, len(typed) - edits), longest + 1):
            for key in self.by_length[length]:
                # An edit takes away at most one letter, and brings at most one.
                if <int>max(count_bits(own & ~key.letter_set), count_bits(key.letter_set & ~own)) <= edits:
                    apart = _aligned_distance(&pattern, Letters(self.letters.data() + key.start, length))
                    if apart <= edits:
                        found.push_back(<uint64_t>apart << 32 | key.index)
        found.sort()
        return [self.keys[<uint32_t>found[i]] for i in range(min(most, found.size()))]


cdef uint32_t _letter_set(Letters letters) noexcept nogil:
    cdef uint32_t found = 0
    cdef int i
    for i in range(letters.length):
        found |= <uint32_t>1 << letters.points[i] % 32
    return found


cdef int _aligned_distance(const Pattern* pattern, Letters other) noexcept nogil:
    """Return the optimal string alignment distance, with a column of differences in each word (Hyyrö)."""
    cdef uint64_t up = ~(<uint64_t>0), down = 0, same = 0, matches, previous = 0, more, less
    cdef int i, k, last = pattern.letters.length - 1, total = last + 1
    for i in range(other.length):
        matches = pattern.positions[other.points[i]] if other.points[i] < LATIN_1 else 0
        for k in range(last + 1 if other.points[i] >= LATIN_1 else 0):
            matches |= <uint64_t>(pattern.letters.points[k] == other.points[i]) << k
        same = ((~same & matches) << 1 & previous) | (((matches & up) + up) ^ up) | matches | down
        more, less = down | ~(same | up), same & up
        total += <int>(more >> last & 1) - <int>(less >> last & 1)
        more = more << 1 | 1
        up, down, previous = less << 1 | ~(same | more), more & same, matches
    return total
