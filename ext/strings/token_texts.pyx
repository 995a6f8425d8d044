"""Put a text together from its tokens' hashes."""

cimport cython
from libc.stdint cimport uint32_t, uint64_t

from .containers cimport FlatMap, Vector, prepare_to_throw


cdef struct Stretch:
    size_t start
    size_t end


@cython.final
cdef class TokenTexts:
    """Keeps the letters of each token that it has met. It only grows."""

    cdef FlatMap[Stretch] known
    cdef Vector[uint32_t] letters

    @property
    def size(self):
        return self.letters.size()

    def join(self, rows, strings):
        """A token is its hash, which `strings` maps to its text, and whether a space follows it."""
        cdef list keeper = []
        cdef Array array = borrow(keeper, rows, "u8", 2)
        cdef const uint64_t* tokens = <uint64_t*>array.data
        cdef Vector[uint32_t] text
        cdef const Stretch* stretch
        cdef Py_ssize_t i
        if array.shape[1] != 2:
            raise ValueError("a token has two columns")
        prepare_to_throw()
        text.reserve(8 * array.shape[0])
        for i in range(array.shape[0]):
            stretch = self.known.find(tokens[2 * i])
            if stretch == NULL:
                stretch = self.learn(tokens[2 * i], strings[tokens[2 * i]])
            text.append(self.letters.data() + stretch.start, stretch.end - stretch.start)
            if tokens[2 * i + 1]:
                text.push_back(ord(" "))
        return as_str(text.data(), text.size())

    cdef const Stretch* learn(self, uint64_t key, str token) except NULL:
        cdef Py_UCS4 letter
        for letter in token:
            self.letters.push_back(letter)
        return self.known.put(key, Stretch(self.letters.size() - len(token), self.letters.size()))
