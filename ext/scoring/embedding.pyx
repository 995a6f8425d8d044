"""Which rows of the cloze model's tables add up to a word."""

cimport cython
from libc.stdint cimport uint32_t

from .automata cimport KeyMap, crc_of, hash_of, letters_of, part_of, read_points
from .constants cimport LOWER, WORD
from .containers cimport Vector
from .structs cimport EmbeddingRows, Letters

cdef enum:
    HASHED_STEM = 5
    SHORT_ENDING = 2
    LONG_ENDING = 4


@cython.final
cdef class Embedding:
    """The words that have a row of their own come first, then buckets of stems, then of endings."""

    def __cinit__(self, list words not None, uint32_t stems, uint32_t endings):
        if not stems or not endings:
            raise ValueError("the cloze model has no rows for stems or endings")
        self.words = {word: row for row, word in enumerate(words)}
        self.own_rows = KeyMap(self.words)
        self.stems, self.endings, self.size = stems, endings, len(words) + <object>stems + <object>endings

    def rows(self, str key not None, int kind, int shape, bint is_known):
        return self.rows_of_text(key, kind, shape, is_known).parts

    cdef EmbeddingRows rows_of_text(self, str key, int kind, int shape, bint is_known) except *:
        cdef Vector[uint32_t] points
        read_points(key, points)
        return self.rows_of(letters_of(points), kind, shape, is_known)

    cdef EmbeddingRows rows_of(self, Letters key, int kind, int shape, bint is_known) except *:
        """An unknown word is read by its ending alone. A bucket is chosen by the CRC-32 of the letters."""
        cdef uint32_t first_ending = self.size - self.endings
        cdef Vector[uint32_t] points
        cdef EmbeddingRows rows
        rows.parts[0] = self.own_rows.get(hash_of(key), -1) if is_known else -1
        if rows.parts[0] < 0 and is_known and kind == WORD and shape == LOWER:
            rows.parts[0] = first_ending - self.stems + crc_of(part_of(key, 0, HASHED_STEM), 0) % self.stems
        elif rows.parts[0] < 0:
            token = stand_in("", kind, shape)
            rows.parts[0] = self.words[token]
            if kind != WORD:
                read_points(token, points)
                key = letters_of(points)
        rows.parts[1] = first_ending + _ending(key, SHORT_ENDING) % self.endings
        rows.parts[2] = first_ending + _ending(key, LONG_ENDING) % self.endings
        return rows


cdef uint32_t _ending(Letters key, int size) noexcept nogil:
    """The ending is followed by its size as a digit."""
    cdef uint32_t digit = ord("0") + size
    return crc_of(Letters(&digit, 1), crc_of(part_of(key, max(0, key.length - size), key.length), 0))
