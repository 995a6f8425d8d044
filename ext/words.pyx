"""The Word record, and the loops that visit every word of a text."""

cimport cython
from cpython.unicode cimport Py_UNICODE_ISSPACE
from libcpp.vector cimport vector


cdef extern from "Python.h":
    bint PyUnicode_IS_ASCII(object text)


cdef enum:
    # As in text/chunks.py and text/casing.py.
    WORD = 0
    BOUNDARY = 4
    LOWER = 0


@cython.final
@cython.no_gc
cdef class Word:
    """A word, number, mark or sentence boundary, apart from any place. words.pyi explains the fields."""

    cdef readonly str surface, key
    cdef readonly int kind, shape
    cdef public str token
    cdef public int level, number, reading, tag, lemma
    cdef public double zipf, capital_share, upper_share, foreign_zipf, unigram
    cdef public bint is_stray
    cdef public tuple views

    def __cinit__(self, str surface not None, str key not None, int kind, int shape, int level):
        if not key:
            raise ValueError("a word has at least one character")
        self.surface, self.key, self.token = surface, key, key
        self.kind, self.shape, self.level, self.number = kind, shape, level, -1


cdef inline Word word_at(list words, Py_ssize_t place):
    word = words[place]
    if type(word) is not Word:
        raise TypeError("a passage holds only Words")
    return <Word>word


def read_words(str text not None, chunks, tuple boundary not None, Py_ssize_t longest):
    """Return the text's words, their starts and their ends, with `boundary` around each sentence.

    chunks[run of non-space] gives its (start, end, word) pieces, whether it may begin a sentence, and
    whether it ends one. A run longer than `longest` is looked up by its beginning.
    """
    cdef list words = list(boundary), starts = [0] * len(boundary), ends = [0] * len(boundary)
    cdef Py_ssize_t size = len(text), start, end = 0, breaks, first, last
    cdef bint after_stop = False, is_first = True, may_begin, stops
    cdef tuple pieces
    while True:
        start, breaks = end, 0
        while start < size and Py_UNICODE_ISSPACE(text[start]):
            breaks += text[start] == "\n" or text[start] == "\r" and text[start + 1:start + 2] != "\n"
            start += 1
        if start == size:
            break
        end = start
        while end < size and not Py_UNICODE_ISSPACE(text[end]):
            end += 1
        pieces, may_begin, stops = chunks[text[start:min(end, start + longest + 1)]]
        if after_stop and may_begin or breaks > 1 and not is_first:
            add_boundary(boundary, start, words, starts, ends)
        for first, last, word in pieces:
            words.append(word)
            starts.append(start + first)
            ends.append(start + last if last <= longest else end)
        after_stop, is_first = stops, False
    add_boundary(boundary, size, words, starts, ends)
    return words, starts, ends


cdef add_boundary(tuple boundary, offset, list words, list starts, list ends):
    for word in boundary:
        words.append(word)
        starts.append(offset)
        ends.append(offset)


def fits_in_context(list words not None, model, state, next_state):
    """Return how much likelier, in log10, the n-grams make each word and the next than frequency does."""
    cdef Py_ssize_t place, size = len(words)
    cdef vector[double] fits = vector[double](size + 1, 0)
    cdef Word word
    score = model.BaseScore
    model.NullContextWrite(state)
    for place in range(size):
        word = word_at(words, place)
        fits[place] = <double>score(state, word.token, next_state) - word.unigram
        state, next_state = next_state, state
    return [fits[place] + fits[place + 1] for place in range(size)]


def doubtful_places(
    list words not None, list fits not None, double least_fit, list tag_shares not None, double least_tag_fit,
    set watched not None, int least_level,
):
    """Return the places of watched keys, and of words that are unlisted, rare or unlikely there."""
    cdef Py_ssize_t place, size = len(words)
    cdef bint has_tags = len(tag_shares) == size
    cdef Word word
    if len(fits) != size:
        raise ValueError("every word needs a fit")
    places = []
    for place in range(size - 1):
        word = word_at(words, place)
        if word.key in watched or word.kind == WORD and (
            word.level < least_level
            or <double>fits[place] < least_fit
            or word.token != word.key
            or has_tags and <double>tag_shares[place] + <double>tag_shares[place + 1] < least_tag_fit
        ):
            places.append(place)
    return places


def surroundings(list words not None, Py_ssize_t place, Py_ssize_t reach):
    """Count the words near a place, and the stray, accented, capitalised, sloppy and rare ones.

    Sloppy is a sentence that begins in lower case, or a lower-case word that always has a capital.
    """
    cdef Py_ssize_t near, count = 0, strays = 0, accents = 0, capitals = 0, sloppy = 0, rare = 0
    cdef Word word
    for near in range(max(0, place - reach), min(len(words), place + reach + 1)):
        word = word_at(words, near)
        count += word.kind == WORD
        capitals += word.shape != LOWER
        if word.kind == WORD and word.shape == LOWER:
            sloppy += word.capital_share > 0.95 or near > 0 and word_at(words, near - 1).kind == BOUNDARY
        if near != place:
            strays += word.is_stray
            accents += word.kind == WORD and not PyUnicode_IS_ASCII(word.key)
            rare += word.zipf < 4
    return count, strays, accents, capitals, sloppy, rare


def echoes(list words not None, Py_ssize_t place, Py_ssize_t reach, Word like not None):
    """Count the other words near a place that have this word's last letter, its tag, and its key."""
    cdef Py_ssize_t near, endings = 0, tags = 0, keys = 0
    cdef Py_UCS4 ending = like.key[len(like.key) - 1]
    cdef Word word
    for near in range(max(0, place - reach), min(len(words), place + reach + 1)):
        if near != place:
            word = word_at(words, near)
            endings += len(word.key) > 2 and word.key[len(word.key) - 1] == ending
            tags += word.tag == like.tag
            keys += word.key == like.key
    return endings, tags, keys
