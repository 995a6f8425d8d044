cimport cython
from libc.stdint cimport uint32_t

from .automata cimport Lexicon
from .containers cimport Arena, FlatMap, Vector
from .structs cimport Phrase, WordC


@cython.final
cdef class Word:
    cdef WordC c
    cdef readonly str surface, key
    cdef Vector[uint32_t] points
    cdef list tokens  # its vocabulary's, which it keeps alive and is known by


cdef class Vocabulary:
    cdef readonly object pack
    cdef readonly dict own
    cdef Lexicon lexicon
    cdef Embedding embedding
    cdef Scorer lower
    cdef KenlmScorer letters
    cdef Trigrams trigrams  # None if KenLM has the lower-case view
    cdef list scorers
    cdef object tags
    cdef object lemmas, listed_readings, likeliest_tags
    cdef list tokens  # for each view, a table that keeps them alive and has their scores
    cdef dict words, usual_words, others, attested
    cdef readonly Py_ssize_t size
    cdef Arena[WordC*] phrases
    cdef FlatMap[LetterScores] spellings

    cpdef Word word(self, str surface)
    cpdef Word get(self, str surface, int kind)
    cpdef str usual_form(self, str key)
    cdef WordC* usual_word(self, str key) except NULL
    cdef Phrase usual_phrase(self, str keys) except *
    cdef LetterScores spell(self, str key) except *
    cdef int collect(self, words, Vector[WordC*]& found) except -1
    cdef Phrase keep(self, Phrase phrase) except *
    cdef Phrase read_phrase(self, str text, bint is_attested) except *
    cdef int add_tokens(self, Phrase phrase) except -1
    cdef Word new_word(self, str written, int kind)
    cdef Word look_up(self, str surface, bint is_attested)
    cdef Word other(self, str surface, int kind)
    cdef int set_level(self, Word word) except -1
    cdef int rate_unlisted(self, Word word) except -1
    cdef bint set_token(self, Word word, int view, str token) except -1
    cdef int finish(self, Word word, int reading) except -1


cdef inline Word word_of(const WordC* word):
    return <Word>word.owner


cdef inline list words_of(Phrase phrase):
    cdef int i
    return [word_of(phrase.words[i]) for i in range(phrase.size)]


cdef inline str key_of(Phrase phrase):
    if phrase.size == 1:
        return word_of(phrase.words[0]).key
    return " ".join([(<Word>word).key for word in words_of(phrase)])
