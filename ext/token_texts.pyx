"""Put a text together from its tokens' hashes."""

cimport cython
from libc.stdint cimport uint32_t, uint64_t
from libcpp.vector cimport vector

from .flat_map cimport FlatMap
from .strings cimport as_str


cdef struct Stretch:
    size_t start
    size_t end


@cython.final
cdef class TokenTexts:
    """Keeps the letters of each token that it has met. It only grows."""

    cdef FlatMap[Stretch] known
    cdef vector[uint32_t] letters

    @property
    def size(self):
        return self.letters.size()

    def join(self, const uint64_t[:, :] tokens not None, strings):
        """A token is its hash, which `strings` maps to its text, and whether a space follows it."""
        cdef vector[uint32_t] text
        cdef const Stretch* stretch
        cdef Py_ssize_t i
        if tokens.shape[1] != 2:
            raise ValueError("a token has two columns")
        text.reserve(8 * tokens.shape[0])
        for i in range(tokens.shape[0]):
            stretch = self.known.find(tokens[i, 0])
            if stretch == NULL:
                stretch = self.learn(tokens[i, 0], strings[tokens[i, 0]])
            text.insert(text.end(), self.letters.begin() + stretch.start, self.letters.begin() + stretch.end)
            if tokens[i, 1]:
                text.push_back(ord(" "))
        return as_str(text.data(), text.size())

    cdef const Stretch* learn(self, uint64_t key, str token) except NULL:
        cdef Py_UCS4 letter
        self.known.put(key, Stretch(self.letters.size(), self.letters.size() + len(token)))
        for letter in token:
            self.letters.push_back(letter)
        return self.known.find(key)
