"""Which rows of the cloze model's tables add up to a word."""

from zlib import crc32

cimport cython
from libc.stdint cimport UINT32_MAX, uint32_t, uint8_t

from .automata cimport is_ascii
from .constants cimport LOWER, WORD
from .structs cimport EmbeddingRows

cdef enum:
    HASHED_STEM = 5
    SHORT_ENDING = 2
    LONG_ENDING = 4

# A bucket is chosen by zlib's CRC-32 of the letters in UTF-8, worked out here without making any string.
cdef uint32_t[256] CRC_TABLE = [crc32(bytes([byte]), UINT32_MAX) ^ UINT32_MAX for byte in range(256)]


@cython.final
cdef class Embedding:
    """The words that have a row of their own come first, then buckets of stems, then of endings."""

    def __cinit__(self, list words not None, uint32_t stems, uint32_t endings):
        if not stems or not endings:
            raise ValueError("the cloze model has no rows for stems or endings")
        self.words = {word: row for row, word in enumerate(words)}
        self.stems, self.endings, self.size = stems, endings, len(words) + <object>stems + <object>endings

    def rows(self, str key not None, int kind, int shape, bint is_known):
        return self.rows_of(key, kind, shape, is_known).parts

    cdef EmbeddingRows rows_of(self, str key, int kind, int shape, bint is_known) except *:
        """An unknown word is read by its ending alone."""
        cdef uint32_t first_ending = self.size - self.endings
        cdef EmbeddingRows rows
        row = self.words.get(key) if is_known else None
        if row is None and is_known and kind == WORD and shape == LOWER:
            row = first_ending - self.stems + ~_crc(key, 0, HASHED_STEM) % self.stems
        elif row is None:
            token = stand_in(key, kind, shape).removesuffix("'s")
            row, key = self.words[token], key if kind == WORD else token
        rows.parts[0] = row
        rows.parts[1] = first_ending + _ending(key, SHORT_ENDING, self.endings)
        rows.parts[2] = first_ending + _ending(key, LONG_ENDING, self.endings)
        return rows


cdef uint32_t _ending(str key, int size, uint32_t buckets) except? 0:
    """The ending is followed by its size as a digit."""
    return ~_with_byte(_crc(key, max(0, len(key) - size), len(key)), ord("0") + size) % buckets


cdef uint32_t _crc(str key, Py_ssize_t start, Py_ssize_t end) except? 0:
    cdef uint32_t crc = UINT32_MAX
    cdef Py_ssize_t i
    cdef uint8_t byte
    if is_ascii(key):
        for i in range(start, min(end, len(key))):
            crc = _with_byte(crc, <Py_UCS4>key[i])
    else:
        for byte in key[start:end].encode("utf-8", "replace"):
            crc = _with_byte(crc, byte)
    return crc


cdef inline uint32_t _with_byte(uint32_t crc, uint8_t byte) noexcept:
    return CRC_TABLE[<uint8_t>crc ^ byte] ^ crc >> 8
