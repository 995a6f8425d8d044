from .structs cimport Phrase, WordC


cdef double ngram_fit(Scorer scorer, Phrase words, Details* details) except? -1000
cdef double tag_fit(TagLattice lattice, WordC** left, WordC** right, Phrase words) except? -1000 nogil
