"""Find the stretches of a passage that are in another language. detect/other_languages.py tells how."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport uint32_t, uint8_t

from .automata cimport (
    Array, KeySet, Lexicon, PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ, borrow, crc_of, is_letter,
)
from .constants cimport ATTESTED, BOUNDARY, FORM, LONGEST_KEY, LOWER, MARK, OWN, PROTECTED, WORD
from .containers cimport Vector
from .models cimport Vocabulary, word_of
from .structs cimport LINE_BREAK, Letters, PassageC, WordC


cdef struct LanguageOdds:
    # detect/other_languages.py explains the fields.
    double to_begin
    double to_change
    double most_for_word
    double typo_zipf
    double loan
    double unlisted_zipf
    double unknown
    double other_script
    double name_weight
    double debris_zipf
    int longest_debris


cdef struct Evidence:
    # A word's odds for a language are its frequency there less `own`, or `unlisted` if it is rare there.
    const uint8_t* zipfs  # NULL if it is rare in all
    double own
    double unlisted
    double weight
    double best  # the most that any language gets
    bint is_weighed
    bint may_be_slip  # then the odds are too high, as no search has been made yet


cdef struct Stretch:
    Py_ssize_t first
    Py_ssize_t end
    bint is_foreign
    # Whether the best path has the stretch before it foreign: if this one is not, and if it is.
    bint comes_back
    bint stays_foreign


@cython.final
cdef class ForeignText:
    """`zipfs` has a row for each of the sorted `checksums`, in `steps` to a unit. Only `columns` count."""

    cdef Vocabulary vocabulary
    cdef Lexicon lexicon
    cdef KeySet breaks
    cdef LanguageOdds odds
    cdef object zipf_as_slip
    cdef list keeper
    cdef Array checksums, zipfs
    cdef double steps
    cdef Vector[size_t] columns
    cdef Vector[Evidence] known  # by a word's id

    def __cinit__(
        self, Vocabulary vocabulary not None, KeySet breaks not None, LanguageOdds odds, zipf_as_slip,
        checksums, zipfs, double steps, columns,
    ):
        self.vocabulary, self.lexicon, self.breaks, self.odds = vocabulary, vocabulary.lexicon, breaks, odds
        self.keeper, self.steps, self.zipf_as_slip = [], steps, zipf_as_slip
        self.checksums, self.zipfs = borrow(self.keeper, checksums, "u4"), borrow(self.keeper, zipfs, "u1", 2)
        if self.checksums.shape[0] != self.zipfs.shape[0] or max(columns, default=-1) >= self.zipfs.shape[1]:
            raise ValueError("the frequencies of other languages do not match their words")
        for column in columns:
            self.columns.push_back(column)

    def stretches(self, Suspects suspects not None):
        """Return the token indices of each stretch in another language."""
        cdef const PassageC* passage = suspects.c.passage
        cdef Vector[uint8_t] is_shielded
        cdef Vector[Stretch] stretches
        cdef Py_ssize_t token
        cdef Stretch stretch
        cdef bint is_strange = False
        if suspects.passage.vocabulary is not self.vocabulary:
            raise ValueError("the passage was read with another vocabulary")
        is_shielded.resize(passage.words.size())
        for token in suspects.shielded:
            suspects.passage.check(token, 0)
            is_shielded[token], is_strange = True, is_strange or _is_strange(passage.words[token])
        for suspect in suspects.c.suspects:
            is_strange |= _is_strange(passage.words[suspect.place])
        if not is_strange and not _has_other_script(suspects.passage.text):
            return []
        self.known.resize(self.vocabulary.size)
        self.cut(passage, stretches)
        # A search can only lower a word's odds, so it is needed only where they would be high enough.
        if self.decode(passage, is_shielded, stretches, False):
            self.decode(passage, is_shielded, stretches, True)
        return [range(stretch.first, stretch.end) for stretch in stretches if stretch.is_foreign]

    cdef int cut(self, const PassageC* passage, Vector[Stretch]& stretches) except -1 nogil:
        cdef Py_ssize_t token, first = 0, end, following
        cdef const WordC* word
        for token in range(passage.words.size()):
            word = passage.words[token]
            if word.kind == BOUNDARY:
                end, following = token, token + 1
            elif word.kind == MARK and self.breaks.has(word.key):
                end = following = token + 1
            elif passage.spacing[token] == LINE_BREAK:
                end = following = token
            else:
                continue
            if first < end:
                stretches.push_back(Stretch(first, end, False, False, False))
            first = following
        return 0

    cdef bint decode(
        self, const PassageC* passage, Vector[uint8_t]& is_shielded, Vector[Stretch]& stretches, bint searches
    ) except -1:
        """Choose the foreign stretches by Viterbi's algorithm, and tell whether there are any."""
        cdef double own = 0, foreign = -self.odds.to_begin, change, gain
        cdef bint is_foreign, has_any = False
        cdef size_t i
        for i in range(stretches.size()):
            gain = self.odds_of(passage, is_shielded, stretches[i], searches)
            change = self.odds.to_change if i else self.odds.to_begin
            stretches[i].comes_back = foreign - change > own
            stretches[i].stays_foreign = foreign > own - change
            own, foreign = max(own, foreign - change), max(foreign, own - change) + gain
        is_foreign = foreign > own + (stretches.size() > 1)
        for i in reversed(range(stretches.size())):
            stretches[i].is_foreign, has_any = is_foreign, has_any or is_foreign
            is_foreign = stretches[i].stays_foreign if is_foreign else stretches[i].comes_back
        return has_any

    cdef double odds_of(
        self, const PassageC* passage, Vector[uint8_t]& is_shielded, Stretch stretch, bint searches
    ) except? 1e9:
        """Return those of the stretch's best language; or a bound, if it is too low to matter."""
        cdef double bound = 0, best = -INFINITY, total
        cdef Evidence* evidence
        cdef Py_ssize_t token
        cdef size_t column
        for token in range(stretch.first, stretch.end):
            if not is_shielded[token] or passage.words[token].foreign_zipf:
                evidence = &self.known[passage.words[token].id]
                if not evidence.is_weighed or searches and evidence.may_be_slip:
                    self.weigh(passage.words[token], searches, evidence)
                bound += evidence.best
        if bound < -2 * self.odds.to_change or self.columns.empty():
            return bound
        for column in self.columns:
            total = 0
            for token in range(stretch.first, stretch.end):
                if not is_shielded[token] or passage.words[token].foreign_zipf:
                    total += self.odds_for(&self.known[passage.words[token].id], column)
            best = max(best, total)
        return best

    cdef inline double odds_for(self, const Evidence* evidence, size_t column) noexcept nogil:
        if evidence.zipfs == NULL:
            return evidence.best
        cdef uint8_t zipf = evidence.zipfs[column]
        cdef double odds = zipf / self.steps - evidence.own if zipf else evidence.unlisted
        return evidence.weight * max(-self.odds.most_for_word, min(odds, self.odds.most_for_word))

    cdef int weigh(self, const WordC* word, bint searches, Evidence* evidence) except -1:
        cdef const LanguageOdds* odds = &self.odds
        cdef double zipf = word.zipf if word.kind == WORD else 0
        cdef size_t column
        evidence[0] = Evidence(NULL, max(zipf, odds.typo_zipf), 0, 1, 0, True, False)
        if word.kind != WORD and word.kind != PROTECTED or word.level == OWN or not _is_letters(word.letters):
            return 0
        if word.kind == WORD and word.level >= ATTESTED:
            evidence.unlisted = min(zipf - odds.loan, odds.unlisted_zipf) - zipf
        elif not self.shares_letter(word.letters):
            evidence.best = odds.other_script if word.letters.length > 1 else 0
            return 0
        else:
            evidence.may_be_slip = not searches
            if searches and word.letters.length <= LONGEST_KEY:
                evidence.own = max(evidence.own, <double>self.zipf_as_slip(word_of(word).key))
            evidence.unlisted = min(odds.typo_zipf + odds.unknown, odds.unlisted_zipf) - evidence.own
            if word.letters.length <= odds.longest_debris:
                evidence.own = max(evidence.own, odds.debris_zipf)
        if word.shape != LOWER and (word.number < 0 or word.capital_share > 0.5):
            evidence.weight = odds.name_weight
        evidence.zipfs = self.zipfs_of(word.letters)
        if evidence.zipfs == NULL:
            evidence.best = evidence.weight * max(evidence.unlisted, -odds.most_for_word)
            return 0
        evidence.best = -INFINITY
        for column in self.columns:
            evidence.best = max(evidence.best, self.odds_for(evidence, column))
        return 0

    cdef const uint8_t* zipfs_of(self, Letters key) noexcept nogil:
        cdef const uint32_t* checksums = <uint32_t*>self.checksums.data
        cdef uint32_t wanted = crc_of(key, 0)
        cdef Py_ssize_t low = 0, high = self.checksums.shape[0], middle
        cdef size_t column
        while low < high:
            middle = (low + high) // 2
            if checksums[middle] < wanted:
                low = middle + 1
            else:
                high = middle
        if low == self.checksums.shape[0] or checksums[low] != wanted:
            return NULL
        cdef const uint8_t* row = <uint8_t*>self.zipfs.data + low * self.zipfs.shape[1]
        for column in self.columns:
            if row[column]:
                return row
        return NULL

    cdef bint shares_letter(self, Letters key) noexcept nogil:
        cdef int i
        for i in range(key.length):
            if self.lexicon.automaton.label(key.points[i]):
                return True
        return False


cdef inline bint _is_strange(const WordC* word) noexcept nogil:
    return word.level < FORM or word.foreign_zipf > word.zipf + 1


cdef bint _is_letters(Letters key) noexcept nogil:
    """Apostrophes may stand among them."""
    cdef int i, letters = 0
    for i in range(key.length):
        if key.points[i] != ord("'"):
            if not is_letter(key.points[i]):
                return False
            letters += 1
    return letters > 0


cdef bint _has_other_script(str text) noexcept:
    """Tell whether the text has two letters in a row of a script from Greek on, or of an East Asian one."""
    cdef int kind = PyUnicode_KIND(text), run = 0
    cdef const void* data = PyUnicode_DATA(text)
    cdef Py_ssize_t i
    cdef uint32_t point
    for i in range(len(text) if kind > 1 else 0):
        point = PyUnicode_READ(kind, data, i)
        if 0x370 <= point <= 0x1CFF or 0x3040 <= point <= 0x33FF or 0x4E00 <= point <= 0xD7A3:
            run += 1
            if run == 2:
                return True
        else:
            run = 0
    return False
