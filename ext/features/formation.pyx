"""Evidence that a word which no dictionary lists is well formed, or is known to be wrong."""

from libc.stdint cimport uint32_t

from .automata cimport (
    ABSENT, FOREIGN, LISTED_WORDS, MISSPELT, WITNESSED, Lexicon, letters_of, part_of, read_points,
)
from .constants cimport ZIPF_OFFSET
from .containers cimport Vector
from .structs cimport Letters

cdef enum:
    SHORTEST_PART = 3  # of two that make up the word
    SHORTEST_EDGE = 4  # a known word at its start or end
    NO_EDGE = 20
    SURELY_MISSPELT = 2


cpdef FormationFeatures formation(pack, str key) except *:
    cdef Lexicon lexicon = <Lexicon?>pack.lexicon
    cdef FormationFeatures found = FormationFeatures(0, 0, 0, 0, 0, NO_EDGE, NO_EDGE)
    cdef Vector[uint32_t] points
    read_points(<str?>key, points)
    cdef Letters letters = letters_of(points)
    cdef double misspelt = lexicon.zipf_of(MISSPELT, letters), head, tail
    cdef int cut, size = letters.length
    if misspelt != <double>ABSENT:
        found.misspelt = <int>SURELY_MISSPELT - misspelt
    else:
        found.witnessed = lexicon.zipf_of(WITNESSED, letters) != <double>ABSENT
    for lemma in pack.morphology.possible_lemmas(key):
        found.stem_zipf = max(found.stem_zipf, _zipf(lexicon, LISTED_WORDS, lemma))
    found.loan_zipf = _loan_zipf(lexicon, pack.language.loan_endings, key)
    cdef double parts = ABSENT
    for cut in range(1, size):
        head = lexicon.zipf_of(LISTED_WORDS, part_of(letters, 0, cut))
        tail = lexicon.zipf_of(LISTED_WORDS, part_of(letters, cut, size))
        if SHORTEST_PART <= cut <= size - SHORTEST_PART:
            parts = max(parts, min(head, tail))
        if cut >= SHORTEST_EDGE and _is_known(head):
            found.after_known_start = size - cut
        if size - cut >= SHORTEST_EDGE and _is_known(tail) and found.before_known_end == <int>NO_EDGE:
            found.before_known_end = cut
    found.parts_zipf = 0 if parts == <double>ABSENT else min(parts, <double>ZIPF_OFFSET)
    return found


cdef inline bint _is_known(double zipf) noexcept:
    return zipf != <double>ABSENT and zipf != 0


cdef float _zipf(Lexicon lexicon, size_t section, str key) except -1:
    cdef Vector[uint32_t] points
    read_points(key, points)
    return max(0.0, lexicon.zipf_of(section, letters_of(points)))


cdef float _loan_zipf(Lexicon lexicon, endings, str key) except -1:
    """Return the frequency of the foreign word that this is with a native ending, as Finnish "chatissa"."""
    cdef float best = 0
    cdef Py_ssize_t cut
    cdef str stem
    for cut in range(SHORTEST_EDGE - 1, len(key) if endings else 0):
        if key[cut:] in endings:
            stem = key[:cut]
            # The loan may have lost a silent "e" or doubled its last letter.
            for word in stem, stem + "e", stem[:cut - 1] if stem[cut - 1] == stem[cut - 2] else stem:
                if len(word) >= SHORTEST_EDGE:
                    best = max(best, _zipf(lexicon, FOREIGN, word))
    return best
