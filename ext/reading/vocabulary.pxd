cimport cython
from libc.stdint cimport uint32_t

from .automata cimport KeyMap, KeySet, Lexicon
from .containers cimport Arena, FlatMap, Vector
from .structs cimport Letters, Phrase, WordC


@cython.final
cdef class WordStore:
    cdef Arena[WordC] words
    cdef Arena[uint32_t] letters
    cdef list tokens  # for each view, a table that keeps them alive and has their scores


@cython.final
cdef class Word:
    cdef WordC* c
    cdef readonly str surface, key
    cdef WordStore store


cdef class Vocabulary:
    cdef readonly object pack
    cdef readonly dict own
    cdef KeySet own_keys
    cdef Lexicon lexicon
    cdef Embedding embedding
    cdef Scorer lower
    cdef KenlmScorer letters
    cdef Trigrams trigrams  # None if KenLM has the lower-case view
    cdef list scorers
    cdef object tags
    cdef KeyMap guessed_readings
    cdef object lemmas, clusters, listed_readings, likeliest_tags
    cdef WordStore store
    cdef list owners
    cdef FlatMap[WordC*] words, usual_words
    cdef readonly Py_ssize_t size
    cdef Arena[WordC*] phrases
    cdef FlatMap[LetterScores] spellings
    cdef Vector[uint32_t] points  # of the str that is being looked up

    cpdef Word word(self, str surface)
    cpdef Word get(self, str surface, int kind)
    cpdef str usual_form(self, str key)
    cdef Word wrap(self, WordC* word)
    cdef WordC* find_text(self, str written, int kind, bint is_attested=*) except NULL
    cdef WordC* find(self, Letters written, int kind, bint is_attested=*) except NULL
    cdef WordC* usual_word(self, Letters key) except NULL
    cdef Phrase usual_phrase(self, Letters keys) except *
    cdef LetterScores spell_text(self, str key) except *
    cdef LetterScores spell(self, Letters key) except *
    cdef int collect(self, words, Vector[WordC*]& found) except -1
    cdef Phrase keep(self, Phrase phrase) except *
    cdef Phrase read_phrase(self, str text, bint is_attested) except *
    cdef int add_tokens(self, Phrase phrase) except -1
    cdef WordC* new_word(self, Letters written, int kind) except NULL
    cdef Letters kept_text(self, str text) except *
    cdef Letters kept(self, Letters letters) except *
    cdef bint has_own_script(self, const WordC* word) noexcept
    cdef int look_up(self, WordC* c, bint is_attested) except -1
    cdef int look_up_other(self, WordC* c) except -1
    cdef int set_level(self, WordC* c) except -1
    cdef int rate_unlisted(self, WordC* c) except -1
    cdef int guess_reading(self, const WordC* c) except -1
    cdef bint set_token(self, WordC* c, int view, str token) except -1
    cdef int finish(self, WordC* c, int reading) except -1


cdef inline Word word_of(const WordC* word):
    return <Word>word.owner if word.owner != NULL else (<Vocabulary>word.vocabulary).wrap(<WordC*>word)


cdef inline list words_of(Phrase phrase):
    cdef int i
    return [word_of(phrase.words[i]) for i in range(phrase.size)]


cdef inline str key_of(Phrase phrase):
    if phrase.size == 1:
        return word_of(phrase.words[0]).key
    return " ".join([(<Word>word).key for word in words_of(phrase)])
