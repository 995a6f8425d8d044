"""Choose the words worth a closer look: unknown ones, and real ones in an unlikely context."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t

from .automata cimport KeySet
from .constants cimport FORM, LOWER, LOWER_VIEW, NGRAM_REACH, NUMBER, OWN, UPPER, WORD
from .containers cimport Vector
from .models cimport Passage, TagLattice, is_glued, is_in_foreign_phrase, score_all
from .structs cimport PassageC, Suspect, SuspectsC, WordC

cpdef enum:
    LONGEST_ACRONYM = 5

cdef double LEAST_FIT_IF_RIVALLED = 1.5, LEAST_TAG_FIT = -1.0, GOOD_FIT = 99


@cython.final
@cython.no_gc
cdef class Suspects:
    """A passage's suspects, later with their candidates. No correction may touch a `shielded` place."""

    cdef SuspectsC c
    cdef readonly Passage passage
    cdef readonly set shielded
    cdef object pool  # owns the candidates

    def __cinit__(self, Passage passage not None, places_and_fits=()):
        self.passage, self.c.passage, self.shielded = passage, &passage.c, set()
        for place, fit in sorted(places_and_fits) if places_and_fits else ():
            passage.check(place, NGRAM_REACH)
            self.c.suspects.push_back(Suspect(place, fit, 0, 0))

    @property
    def places(self):
        return [suspect.place for suspect in self.c.suspects]

    @property
    def fits(self):
        return [suspect.fit for suspect in self.c.suspects]

    def non_words(self):
        return [one.place for one in self.c.suspects if self.c.passage.words[one.place].is_non_word]

    def unusual_places(self, KeySet keys not None):
        """Return the suspects that a guard may shield, and those with one of the keys."""
        return [
            suspect.place
            for suspect in self.c.suspects
            if _is_unusual(self.c.passage, suspect.place) or keys.has(self.c.passage.words[suspect.place].key)
        ]

    def add(self, places):
        """Make suspects of more places, before any has candidates. They count as fitting well."""
        cdef dict fits = {suspect.place: suspect.fit for suspect in self.c.suspects}
        cdef Py_ssize_t known = len(fits)
        for place in places:
            self.passage.check(place, NGRAM_REACH)
            if place not in self.shielded:
                fits.setdefault(place, GOOD_FIT)
        if len(fits) > known:
            self.c.suspects.clear()
            for place in sorted(fits):
                self.c.suspects.push_back(Suspect(place, fits[place], 0, 0))

    def acquit(self, places):
        self.drop(set(places))

    def shield(self, places):
        self.shielded.update(places)
        self.drop(self.shielded)

    cdef void drop(self, set places) except *:
        cdef size_t i, kept = 0
        if places:
            for i in range(self.c.suspects.size()):
                if self.c.suspects[i].place not in places:
                    self.c.suspects[kept], kept = self.c.suspects[i], kept + 1
            self.c.suspects.truncate(kept)


cdef bint _is_unusual(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    """Tell whether a word may be a digit, a unit, an acronym, an initial, a digraph, or foreign."""
    cdef const WordC* word = passage.words[place]
    cdef int length = word.letters.length
    return (
        word.kind != WORD
        or passage.words[place - 1].kind == NUMBER
        or word.shape == UPPER and length <= LONGEST_ACRONYM
        or word.shape != LOWER and length == 1
        or length == 2 and word.letters.points[0] == word.letters.points[1]
        or is_in_foreign_phrase(passage, place)
    )


@cython.final
cdef class Detector:
    """`watched` words are always suspect, and `rivalled` ones more readily. The tag models may be None."""

    cdef KeySet watched, rivalled
    cdef TagLattice lattice
    cdef double least_fit, least_fit_if_untidy
    cdef bint suspects_glued

    def __cinit__(
        self, KeySet watched not None, KeySet rivalled not None, TagLattice lattice,
        double least_fit, double least_fit_if_untidy, bint suspects_glued,
    ):
        self.watched, self.rivalled, self.lattice = watched, rivalled, lattice
        self.least_fit, self.least_fit_if_untidy = least_fit, least_fit_if_untidy
        self.suspects_glued = suspects_glued

    def detect(self, passages):
        cdef list found = [Suspects(passage) for passage in passages]
        cdef Vector[SuspectsC*] batch
        cdef Suspects suspects
        cdef size_t i
        for suspects in found:
            batch.push_back(&suspects.c)
        score_all([suspects.passage for suspects in found])
        with nogil:
            for i in range(batch.size()):
                self.find_suspects(batch[i])
        return found

    cdef int find_suspects(self, SuspectsC* found) except -1 nogil:
        cdef const PassageC* passage = found.passage
        cdef size_t size = passage.words.size(), place
        cdef Vector[float] tag_fits
        cdef Vector[int32_t] readings
        cdef double fit
        tag_fits.resize(size)
        if self.lattice is not None:
            readings.resize(size)
            for place in range(size):
                readings[place] = passage.words[place].reading
            self.lattice.score_of(readings.data(), size, tag_fits.data())
        for place in range(NGRAM_REACH, size - NGRAM_REACH):
            fit = _lift(passage, place) + _lift(passage, place + 1)
            if self.is_suspect(passage, place, fit, <double>tag_fits[place] + tag_fits[place + 1]):
                found.suspects.push_back(Suspect(place, fit, 0, 0))
        return 0

    cdef bint is_suspect(
        self, const PassageC* passage, size_t place, double fit, double fit_by_tags
    ) noexcept nogil:
        cdef const WordC* word = passage.words[place]
        if word.level == OWN or word.kind != WORD:
            return word.kind == NUMBER and self.watched.has(word.key)
        cdef double least_if_rivalled = INFINITY if passage.lacks_accents else LEAST_FIT_IF_RIVALLED
        return (
            word.level < FORM
            or not word.has_own_token
            or fit < (self.least_fit_if_untidy if passage.is_untidy else self.least_fit)
            or fit_by_tags < LEAST_TAG_FIT
            or word.key == passage.words[place + 1].key
            or self.watched.has(word.key)
            or fit < least_if_rivalled and self.rivalled.has(word.key)
            # In a scan, a mark that touches a word may be one of its letters.
            or self.suspects_glued and (is_glued(passage, place) or is_glued(passage, place + 1))
        )


cdef inline double _lift(const PassageC* passage, size_t place) noexcept nogil:
    return passage.logs[place] - passage.words[place].tokens[<int>LOWER_VIEW].unigram
