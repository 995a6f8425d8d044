from unicodedata import normalize

cimport cython
from libc.stdint cimport int32_t, uint32_t, uint64_t

from .containers cimport FlatMap, Vector
from .structs cimport Letters


cdef extern from "Python.h":
    object PyUnicode_FromKindAndData(int kind, const void* buffer, Py_ssize_t size)
    bint is_ascii "PyUnicode_IS_ASCII"(object text)
    bint is_letter "Py_UNICODE_ISALPHA"(uint32_t point) nogil
    int PyUnicode_KIND(object text)
    void* PyUnicode_DATA(object text)
    uint32_t PyUnicode_READ(int kind, const void* data, Py_ssize_t index) nogil


cdef inline int read_points(str text, Vector[uint32_t]& points) except -1:
    cdef Py_ssize_t i, size = len(text)
    cdef const void* data = PyUnicode_DATA(text)
    cdef int kind = PyUnicode_KIND(text)
    points.resize(size)
    for i in range(size):
        points[i] = PyUnicode_READ(kind, data, i)
    return 0


cdef inline Letters letters_of(const Vector[uint32_t]& points) noexcept nogil:
    return Letters(points.data(), points.size())


cdef inline Letters part_of(Letters letters, int start, int end) noexcept nogil:
    return Letters(letters.points + start, min(end, letters.length) - start)


cdef inline str as_str(const uint32_t* points, Py_ssize_t size):
    return PyUnicode_FromKindAndData(4, points, size) if size else ""


cdef inline uint64_t mixed(uint64_t hash, uint64_t more) noexcept nogil:
    """One step of a 64-bit hash, which stands for a string as spaCy's hashes do."""
    hash = (hash ^ hash >> 29 ^ more + 1) * <uint64_t>0xBF58476D1CE4E5B9ULL
    return hash ^ hash >> 32


cdef inline uint64_t hash_of(Letters letters) noexcept nogil:
    cdef uint64_t hash = 0
    cdef int i
    for i in range(letters.length):
        hash = mixed(hash, letters.points[i])
    return hash


@cython.final
cdef class KeySet:
    cdef FlatMap[bint] hashes

    cdef inline bint has(self, uint64_t key) noexcept nogil:
        return self.hashes.find(key) != NULL

    cdef inline bint has_pair(self, uint64_t first, uint64_t second) noexcept nogil:
        return self.hashes.find(mixed(mixed(0, first), second)) != NULL


@cython.final
cdef class KeyMap:
    cdef FlatMap[int32_t] numbers

    cdef inline int32_t get(self, uint64_t key, int32_t default) noexcept nogil:
        cdef const int32_t* found = self.numbers.find(key)
        return default if found == NULL else found[0]


cdef uint32_t crc_of(Letters letters, uint32_t crc) noexcept nogil
cdef Py_ssize_t fill_skeleton(Letters word, Letters vowels, Vector[uint32_t]& key) except -1 nogil
cpdef str skeleton(str word, str vowels)
cpdef str shorten_runs(str word, size_t longest)
cpdef str unaccented(str word)
cpdef int shape_of(str word) except -1
