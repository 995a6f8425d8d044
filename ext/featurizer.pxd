cimport cython

from .agreement cimport Agreement
from .candidates cimport CandidatePool
from .cloze cimport ClozeModel
from .features cimport Row
from .ngrams cimport Scorer
from .pair_features cimport PairDescriber
from .retired_features cimport RetiredDescriber
from .structs cimport ContextC, Group
from .tags cimport TagLattice
from .word_features cimport WordDescriber


@cython.final
cdef class Featurizer:
    cdef CandidatePool pool
    cdef WordDescriber of_word
    cdef PairDescriber of_pair
    cdef RetiredDescriber retired
    cdef list scorers
    cdef ClozeModel cloze
    cdef TagLattice lattice
    cdef Agreement agreement
    cdef bint wants_edits, wants_paths

    cdef int look_up(self, ContextC* context, const Group* group, Row* rows) except -1
    cdef int score_view(self, Scorer scorer, ContextC* context, const Group* group, Row* rows) except -1
    cdef void measure(self, ContextC* context, Group* group, Row* rows) noexcept nogil
    cdef void measure_cloze(self, ContextC* context, Group* group, Row* rows) noexcept nogil
    cdef void measure_tags(self, ContextC* context, const Group* group, Row* rows) noexcept nogil
