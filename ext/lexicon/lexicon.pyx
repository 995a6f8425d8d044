"""Which strings are words, how frequent they are, and how they are capitalised."""

cimport cython
from libc.stdint cimport UINT8_MAX, uint32_t, uint8_t

from .constants cimport LONGEST_KEY, ZIPF_OFFSET
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    # The bytes of a listed word's attributes.
    ZIPF_BYTE, FLAGS_BYTE, CAPITALS_BYTE, UPPERS_BYTE, ATTRIBUTE_BYTES

cdef double MOSTLY_UPPER = 0.7
# Below this frequency, the capitals of a dictionary word may be those of one name in one text.
cdef double RELIABLE_ZIPF = 3.5


@cython.final
@cython.freelist(8)
cdef class Listing:
    cdef readonly long number
    cdef readonly int flags
    cdef readonly double zipf, capital_share, upper_share


cdef class Lexicon:
    def __init__(self, Automaton automaton not None, rows):
        self.keeper = []
        cdef Array attributes = borrow(self.keeper, rows, "u1", 2)
        if attributes.shape[0] != automaton.count_numbered(LISTED_WORDS):
            raise ValueError("the attributes of the lexicon do not match its words")
        if attributes.shape[1] != ATTRIBUTE_BYTES:
            raise ValueError("the attributes of the lexicon have a wrong shape")
        self.automaton, self.attribute_rows = automaton, <uint8_t*>attributes.data
        self.word_count = attributes.shape[0]
        self.endings = Endings(automaton, LISTED_WORDS)
        self.plain_edits = EditCosts(automaton, 1, 1, 1, 1, (), self.endings)

    cdef ListingC find(self, Letters key) noexcept nogil:
        cdef Walk end = self.automaton.walk(self.automaton.start(LISTED_WORDS), key)
        if self.automaton.cost_at(end) < 0:
            return ListingC(-1, 0, 0, 0, 0)
        cdef const uint8_t* row = self.attribute_rows + end.number * ATTRIBUTE_BYTES
        cdef double steps = ZIPF_STEPS, whole = UINT8_MAX
        return ListingC(
            end.number, row[<int>FLAGS_BYTE], row[<int>ZIPF_BYTE] / steps, row[<int>CAPITALS_BYTE] / whole,
            row[<int>UPPERS_BYTE] / whole,
        )

    cdef double zipf_of(self, size_t section, Letters key) noexcept nogil:
        cdef double cost = self.automaton.cost_in(section, key)
        return <double>ABSENT if cost < 0 else <double>ZIPF_OFFSET - cost

    cdef double zipf_as_compound(self, Letters key) except? -1 nogil:
        """Return the frequency that the word's parts suggest, if it can be made of known parts."""
        if key.length > LONGEST_KEY:
            return ABSENT
        cdef QueryC query = plain_query(key, ALL_WORDS, 0, 0, 1)
        cdef EditTable table
        cdef Vector[Found] found
        query.with_typed = True
        run_query(self.plain_edits, query, table, found)
        return <double>ABSENT if found.empty() else <double>ZIPF_OFFSET - found[0].weight

    cpdef str usual_form(self, str key):
        """Return the word with the capitals that it nearly always has."""
        cdef Vector[uint32_t] points
        read_points(<str?>key, points)
        cdef ListingC found = self.find(letters_of(points))
        cdef bint is_chance = found.flags & IN_DICTIONARY and found.zipf < RELIABLE_ZIPF
        if is_chance or not has_usual_capitals(found.capital_share):
            return key
        return key.upper() if found.upper_share > MOSTLY_UPPER else key[:1].upper() + key[1:]

    def listing(self, str key not None):
        cdef Vector[uint32_t] points
        read_points(key, points)
        cdef ListingC found = self.find(letters_of(points))
        if found.number < 0:
            return None
        cdef Listing listing = Listing.__new__(Listing)
        listing.number, listing.zipf, listing.flags = found.number, found.zipf, found.flags
        listing.capital_share, listing.upper_share = found.capital_share, found.upper_share
        return listing

    def zipf_in(self, size_t section, str key not None):
        cdef Vector[uint32_t] points
        read_points(key, points)
        cdef double zipf = self.zipf_of(section, letters_of(points))
        return None if zipf == <double>ABSENT else zipf

    def word(self, number):
        return self.automaton.word(LISTED_WORDS, number)
