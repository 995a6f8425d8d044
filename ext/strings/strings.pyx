"""Plain operations on the letters of a word."""

from unicodedata import normalize
from zlib import crc32

cimport cython
from libc.stdint cimport UINT32_MAX, uint32_t, uint64_t, uint8_t

from .constants cimport LOWER, MIXED, TITLE, UPPER
from .containers cimport Vector
from .structs cimport Letters

cdef uint32_t[256] CRC_TABLE = [crc32(bytes([byte]), UINT32_MAX) ^ UINT32_MAX for byte in range(256)]


@cython.final
cdef class KeySet:
    """Words in lower case, and pairs of them with a space between, that can be looked up without the GIL."""

    def __cinit__(self, keys):
        cdef str key
        for key in keys:
            first, space, second = key.partition(" ")
            self.hashes.put(mixed(mixed(0, _hash(first)), _hash(second)) if space else _hash(key), True)


@cython.final
cdef class KeyMap:
    """A number for each of some strings, which is found by the hash of a word's letters."""

    def __cinit__(self, dict numbers not None):
        for key, number in numbers.items():
            self.numbers.put(_hash(<str?>key), number)


cdef uint32_t crc_of(Letters letters, uint32_t crc) noexcept nogil:
    """Go on with zlib's CRC-32 over letters in UTF-8, in which a lone surrogate is a question mark."""
    cdef uint32_t point
    cdef int i, more
    crc = ~crc
    for i in range(letters.length):
        point = ord("?") if 0xD800 <= letters.points[i] <= 0xDFFF else letters.points[i]
        if point < 0x80:
            crc = _with_byte(crc, point)
            continue
        more = 1 + (point >= 0x800) + (point >= 0x10000)
        crc = _with_byte(crc, 0xFF80 >> more | point >> 6 * more)
        while more:
            more -= 1
            crc = _with_byte(crc, 0x80 | point >> 6 * more & 0x3F)
    return ~crc


cdef inline uint32_t _with_byte(uint32_t crc, uint8_t byte) noexcept nogil:
    return CRC_TABLE[<uint8_t>crc ^ byte] ^ crc >> 8


cdef uint64_t _hash(str key) except? 0:
    cdef uint64_t hash = 0
    cdef Py_UCS4 letter
    for letter in key:
        hash = mixed(hash, <uint32_t>letter)
    return hash


cpdef int shape_of(str word) except -1:
    if word == word.lower():
        return LOWER
    if word[1:] == word[1:].lower():
        return TITLE
    return UPPER if word == word.upper() else MIXED


cpdef str unaccented(str word):
    if is_ascii(<str?>word):
        return word
    cdef Vector[uint32_t] kept
    cdef Py_UCS4 letter
    for letter in <str>normalize("NFD", word):
        if not "\u0300" <= letter <= "\u036f":
            kept.push_back(letter)
    return as_str(kept.data(), kept.size())


cpdef str shorten_runs(str word, size_t longest):
    """Return the word with no letter more than `longest` times in a row."""
    cdef Vector[uint32_t] kept
    cdef size_t run = 0
    cdef Py_UCS4 letter
    kept.reserve(len(word))
    for letter in word:
        run = run + 1 if kept.size() and kept.back() == <uint32_t>letter else 1
        if run <= longest:
            kept.push_back(letter)
    return word if kept.size() == <size_t>len(word) else as_str(kept.data(), kept.size())


cpdef str skeleton(str word, str vowels):
    """Return the first letter, then the other consonants, then the vowels, each once."""
    if not word:
        return ""
    cdef Vector[uint32_t] points, vowel_points, key
    read_points(word, points)
    read_points(<str?>vowels, vowel_points)
    fill_skeleton(letters_of(points), letters_of(vowel_points), key)
    return as_str(key.data(), key.size())


cdef Py_ssize_t fill_skeleton(Letters word, Letters vowels, Vector[uint32_t]& key) except -1 nogil:
    """Write the skeleton of a non-empty word to `key`; return where its vowels begin."""
    cdef int i
    key.reserve(word.length)
    key.push_back(word.points[0])
    for i in range(1, word.length):
        if not _holds(vowels, word.points[i]) and not _holds(letters_of(key), word.points[i]):
            key.push_back(word.points[i])
    cdef size_t first_vowel = key.size()
    for i in range(1, word.length):
        if not _holds(letters_of(key), word.points[i]):
            key.push_back(word.points[i])
    return first_vowel


cdef inline bint _holds(Letters letters, uint32_t point) noexcept nogil:
    cdef int i
    for i in range(letters.length):
        if letters.points[i] == point:
            return True
    return False


def has_digit(str text not None):
    """Tell whether the text has a decimal digit of any script, sooner than a pattern can."""
    cdef const void* data = PyUnicode_DATA(text)
    cdef int kind = PyUnicode_KIND(text)
    cdef Py_UCS4 letter
    cdef Py_ssize_t i
    for i in range(len(text)):
        letter = PyUnicode_READ(kind, data, i)
        if <uint32_t>letter - ord("0") < 10 or letter >= 0x660 and letter.isdecimal():
            return True
    return False
