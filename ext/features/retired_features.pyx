"""The features that only rankers of format 1 name. No other ranker pays for them."""

cimport cython

from .automata cimport distance, skeleton
from .models cimport key_of
from .structs cimport CandidateC, PassageC

cdef enum:
    TAG_REACH = 15


@cython.final
cdef class RetiredDescriber:
    cdef object language
    cdef dict sounds
    cdef bint has_tags

    def __cinit__(self, language, bint has_tags):
        self.language, self.sounds, self.has_tags = language, {}, has_tags

    cdef int describe(
        self, const PassageC* passage, Py_ssize_t place, const CandidateC* candidate, RetiredFeatures* row
    ) except -1:
        cdef str typed = key_of(candidate.replaced).replace(" ", ""), meant = key_of(candidate.usual)
        cdef str vowels = self.language.vowels
        cdef Py_ssize_t near, size = passage.words.size()
        row.sound_distance = distance(self.sound(typed), self.sound(meant), FARTHEST)
        row.same_skeleton = skeleton(plain_letters(typed), vowels) == skeleton(plain_letters(meant), vowels)
        row.same_letters = len(typed) == len(meant) and sorted(typed) == sorted(meant)
        for near in range(max(0, place - TAG_REACH), min(size, place + TAG_REACH + 1)):
            if near != place and self.has_tags:
                row.tag_nearby += passage.words[near].tag == passage.words[place].tag
                row.new_tag_nearby += passage.words[near].tag == candidate.offered.words[0].tag
        return 0

    cdef str sound(self, str key):
        if key not in self.sounds:
            self.sounds[key] = self.language.pronounced(key.replace(" ", ""))
        return self.sounds[key]
