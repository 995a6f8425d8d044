from .ngrams cimport Details, Scorer
from .structs cimport Phrase, WordC
from .tags cimport TagLattice


cdef double ngram_fit(Scorer scorer, Phrase words, Details* details) except? -1000
cdef double tag_fit(TagLattice lattice, WordC** left, WordC** right, Phrase words) noexcept nogil
