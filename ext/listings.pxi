# The attributes of the numbered words: four bytes for each.

ZIPF_STEPS = 30


@cython.final
@cython.freelist(8)
cdef class Listing:
    cdef readonly long number
    cdef readonly int flags
    cdef readonly double zipf, capital_share, upper_share


@cython.final
cdef class Listings:
    cdef Automaton automaton
    cdef const uint8_t[:, ::1] attributes
    cdef long root
    cdef double zipf_steps

    def __cinit__(
        self, Automaton automaton not None, size_t section, const uint8_t[:, ::1] attributes not None
    ):
        if attributes.shape[0] != automaton.count_numbered(section) or attributes.shape[1] != 4:
            raise ValueError("the attributes of the lexicon do not match its words")
        self.automaton, self.attributes, self.root = automaton, attributes, automaton.root(section)
        self.zipf_steps = ZIPF_STEPS

    def find(self, str key not None):
        cdef float cost
        cdef long number = self.automaton.number_of(self.root, key, &cost)
        if number < 0:
            return None
        cdef Listing listing = Listing.__new__(Listing)
        cdef const uint8_t* row = &self.attributes[number, 0]
        listing.number, listing.zipf, listing.flags = number, row[0] / self.zipf_steps, row[1]
        listing.capital_share, listing.upper_share = row[2] / 255.0, row[3] / 255.0
        return listing
