cimport cython


cdef enum:
    # As in text/chunks.py, text/casing.py and text/words.py.
    WORD = 0
    BOUNDARY = 4
    LOWER = 0
    FORM = 4


@cython.final
cdef class Word:
    cdef readonly str surface, key
    cdef readonly int kind, shape
    cdef public str token
    cdef public int level, number, reading, tag, lemma
    cdef public double zipf, capital_share, upper_share, foreign_zipf, unigram
    cdef public bint is_stray
    cdef public tuple views


cdef inline Word word_at(list words, Py_ssize_t place):
    if not 0 <= place < len(words):
        raise IndexError("there is no word at this place")
    word = words[place]
    if type(word) is not Word:
        raise TypeError("a passage holds only Words")
    return <Word>word
