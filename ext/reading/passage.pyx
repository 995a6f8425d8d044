"""A text as one sequence of words. The lists that Python reads are made only when it asks for them."""

from collections import Counter

cimport cython
from libc.stdint cimport uint64_t
from libcpp.utility cimport pair

from .automata cimport KeySet
from .constants cimport BOUNDARY, FORM, NGRAM_REACH, PROTECTED, WORD
from .containers cimport Vector
from .structs cimport PassageC, WordC, foreignness

cdef enum:
    WORDS_PER_NON_WORD = 40  # in an untidy text, at most
    FOREIGN_REACH = 3
    SHORT_PAIR = 5  # letters; such strings are words in some language, whatever they were meant to be

cdef double CLEARLY_FOREIGN = 1.0


@cython.final
@cython.no_gc
cdef class Passage:
    def __init__(self):
        raise TypeError("passages come from a Reader")

    def __len__(self):
        return self.c.words.size()

    def __getitem__(self, Py_ssize_t place):
        self.check(place, 0)
        return word_of(self.c.words[place])

    @property
    def words(self):
        cdef size_t place
        if self.known_words is None:
            self.known_words = [word_of(self.c.words[place]) for place in range(self.c.words.size())]
        return self.known_words

    @property
    def starts(self):
        if self.known_starts is None:
            self.known_starts = [start for start in self.c.starts]
        return self.known_starts

    @property
    def ends(self):
        if self.known_ends is None:
            self.known_ends = [end for end in self.c.ends]
        return self.known_ends

    @property
    def counts(self):
        cdef Word word
        if self.known_counts is None:
            self.known_counts = Counter([word.key for word in self.words if word.c.kind == WORD])
        return self.known_counts

    def places_of(self, KeySet keys not None):
        cdef size_t place
        return [place for place in range(self.c.words.size()) if keys.has(self.c.words[place].key)]

    def places_by_start(self):
        cdef size_t place
        return {
            self.c.starts[place]: place
            for place in range(self.c.words.size())
            if self.c.words[place].kind != BOUNDARY
        }

    def glued_places(self):
        cdef size_t place
        return [place for place in range(self.c.words.size()) if is_glued(&self.c, place)]

    def is_glued(self, Py_ssize_t place):
        """Tell whether a word touches the one before it."""
        self.check(place, 0)
        return is_glued(&self.c, place)

    def is_initial(self, Py_ssize_t place):
        """Tell whether a capital here may be due to the place: a new sentence, line or quotation."""
        self.check(place - 1, 0)
        self.check(place, 0)
        return is_initial(&self.c, place)

    def is_in_foreign_phrase(self, Py_ssize_t place):
        self.check(place, NGRAM_REACH)
        return is_in_foreign_phrase(&self.c, place)

    def gap_before(self, Py_ssize_t place):
        self.check(place - 1, 0)
        self.check(place, 0)
        return self.text[self.c.ends[place - 1]:self.c.starts[place]]

    def source(self, Py_ssize_t first, Py_ssize_t last):
        self.check(first, 0)
        self.check(last, 0)
        return self.text[self.c.starts[first]:self.c.ends[last]]

    def excuse(self, places):
        """Read the non-words at these places as protected, so that they count as no errors."""
        cdef Py_ssize_t place
        for place in places:
            self.check(place, 0)
            if self.c.words[place].is_non_word:
                self.c.words[place] = self.vocabulary.find(self.c.words[place].surface, PROTECTED)
        self.known_words = self.known_counts = None
        self.c.logs.clear()
        survey(&self.c)

    cdef int check(self, Py_ssize_t place, Py_ssize_t margin) except -1:
        if not margin <= place < <Py_ssize_t>self.c.words.size() - margin:
            raise IndexError("there is no word at this place")
        return 0

    cdef int score(self) except -1:
        cdef Vector[float] logs
        if self.c.logs.empty():
            logs.resize(self.c.words.size())
            self.vocabulary.lower.score_each(self.c.words.data(), logs.size(), logs.data())
            self.c.logs.swap(logs)
        return 0


cdef int score_all(list passages) except -1:
    """Score passages of one vocabulary, without the GIL unless KenLM has their model."""
    cdef Vector[PassageC*] batch
    cdef Trigrams trigrams = (<Passage>passages[0]).vocabulary.trigrams if passages else None
    cdef Passage passage
    for passage in passages:
        if trigrams is None or passage.vocabulary.trigrams is not trigrams:
            passage.score()
        elif passage.c.logs.empty():
            passage.c.logs.resize(passage.c.words.size())
            batch.push_back(&passage.c)
    with nogil:
        for one in batch:
            trigrams.score_each(one.words.data(), one.words.size(), one.logs.data())
    return 0


cdef int survey(PassageC* passage) except -1 nogil:
    """Count the passage's words, its non-words, and the different unknown words that begin alike."""
    cdef Vector[pair[uint64_t, uint64_t]] unknown
    cdef size_t non_words = 0, i
    cdef const WordC* word
    passage.sorted_keys.clear()
    passage.sorted_keys.reserve(passage.words.size())
    for i in range(passage.words.size()):
        word = passage.words[i]
        non_words += word.is_non_word
        if word.kind == WORD:
            passage.sorted_keys.push_back(word.key)
        if word.level < FORM:
            unknown.push_back(pair[uint64_t, uint64_t](word.stem, word.key))
    passage.sorted_keys.sort()
    unknown.sort()
    unknown.drop_repeats()
    passage.sorted_stems.clear()
    for i in range(unknown.size()):
        passage.sorted_stems.push_back(unknown[i].first)
    passage.is_untidy = WORDS_PER_NON_WORD * non_words >= passage.words.size()
    return 0


cdef bint is_in_foreign_phrase(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    """Tell whether the word is part of a run of words from another language, two of them clearly so."""
    cdef const WordC* word = passage.words[place]
    cdef const WordC* near
    cdef int clear = foreignness(word) > CLEARLY_FOREIGN, step, away
    for step in range(-1, 2 if word.foreign_zipf > 0 else -1, 2):
        for away in range(1, FOREIGN_REACH + 1):
            near = passage.words[place + step * away]
            if not near.foreign_zipf:  # nor has a boundary
                break
            if near.letters.length + word.letters.length > SHORT_PAIR:
                clear += foreignness(near) > CLEARLY_FOREIGN
    return clear >= 2
