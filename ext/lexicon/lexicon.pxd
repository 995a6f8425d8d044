from libc.stdint cimport uint8_t

from .structs cimport Letters

cpdef enum:
    # The sections of the automaton.
    LISTED_WORDS  # attested words, numbered, with attributes
    RARE_FORMS  # rare words and inflected forms that a dictionary accepts
    MODIFIERS  # prefixes, and first parts of compounds
    ENDINGS  # clitics and other endings that attach to any word
    SEEN_STRINGS  # they occur in text, but no dictionary accepts them; many are misspellings
    FOREIGN  # frequent words of other languages
    # Packs of format 1 lack these:
    MISSPELT  # known misspellings; the Zipf value is 1 for one that is also a name or rare word, else 0
    WITNESSED  # unlisted strings that an edited text uses in lower case

cpdef enum:
    # Sets of sections.
    WHOLE_WORDS = 0b0011
    ALL_WORDS = 0b1111

cpdef enum:
    # The flags of a listed word.
    IN_DICTIONARY = 1
    IN_DICTIONARY_AS_NAME = 2
    IN_RARE_WORDS = 4
    ALWAYS_RIGHT = 8  # regional or older forms that the training text would outvote

cpdef enum:
    ZIPF_STEPS = 30  # of a listed word's stored frequency, to one Zipf unit

cdef enum:
    ABSENT = -1000  # as a Zipf value


cdef struct ListingC:
    long number  # or -1
    int flags
    double zipf
    double capital_share
    double upper_share


cdef inline bint has_usual_capitals(double capital_share) noexcept nogil:
    return capital_share >= 0.97


cdef class Lexicon:
    cdef readonly Automaton automaton
    cdef readonly Endings endings
    cdef readonly EditCosts plain_edits
    cdef list keeper
    cdef size_t word_count  # of the listed ones
    cdef const uint8_t* attribute_rows

    cdef ListingC find(self, Letters key) noexcept nogil
    cdef double zipf_of(self, size_t section, Letters key) noexcept nogil
    cdef double zipf_as_compound(self, Letters key) except? -1 nogil
    cpdef str usual_form(self, str key)
