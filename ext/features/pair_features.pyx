"""The features of a candidate that need no context. Each candidate's are worked out once."""

from rapidfuzz.distance import JaroWinkler, LCSseq

cimport cython

from .automata cimport distance, shorten_runs, unaccented
from .constants cimport DOMAIN_VIEW
from .containers cimport Vector
from .models cimport LetterScores, key_of, word_of
from .structs cimport CandidateC, Phrase, WordC

cdef enum:
    FARTHEST = 6  # the edit distance beyond which words are simply unlike


cdef object similarity = JaroWinkler.similarity, common_letters = LCSseq.similarity


@cython.final
cdef class PairDescriber:
    """A ranker knows a source by its place in `sources`."""

    cdef CandidatePool pool
    cdef object error_model, are_opposites
    cdef dict source_numbers, pairs, times_meant, times_typed, rivals
    cdef Vector[PairFeatures] known

    def __cinit__(self, CandidatePool pool not None, sources):
        pack, self.pool, self.error_model = pool.vocabulary.pack, pool, pool.error_model
        self.source_numbers = {source: number for number, source in enumerate(sources)}
        self.are_opposites, self.rivals = pack.language.are_opposites, pack.rivals
        self.pairs, self.times_meant = self.error_model.pairs, self.error_model.times_meant
        self.times_typed = self.error_model.times_typed

    cdef const PairFeatures* look_up(self, CandidateC* candidate) except NULL:
        cdef PairFeatures row
        if candidate.features < 0:
            self.pool.fill_offered(candidate)
            self.pool.vocabulary.add_tokens(candidate.offered)
            self.pool.vocabulary.add_tokens(candidate.replaced)
            meant = key_of(candidate.usual)
            self.describe_change(candidate, key_of(candidate.replaced).replace(" ", ""), meant, &row)
            self.describe_errors(candidate, meant, &row)
            _describe_words(candidate, &row)
            candidate.features = self.known.size()
            self.known.push_back(row)
        return &self.known[candidate.features]

    cdef int describe_change(
        self, CandidateC* candidate, str typed, str meant, PairFeatures* row
    ) except -1:
        cdef str old = plain_letters(typed), new = plain_letters(meant), old_single = shorten_runs(old, 1)
        cdef LetterScores old_letters = self.pool.vocabulary.spell_text(typed)
        cdef LetterScores new_letters = self.pool.vocabulary.spell_text(meant)
        row.source = self.source_numbers[self.pool.source_of(candidate)]
        row.distance, row.plain_distance = distance(typed, meant, FARTHEST), distance(old, new, FARTHEST)
        row.length_gain, row.similarity = len(meant) - len(typed), similarity(old, new)
        row.letters_lost = len(old_single) - <Py_ssize_t>common_letters(old_single, new)
        row.shared_start, row.shared_end = _shared(typed, meant, False), _shared(typed, meant, True)
        row.same_but_repeats = old_single == shorten_runs(new, 1)
        row.accents_gain = _accents(meant) - _accents(typed)
        row.apostrophes_gain = meant.count("'") - typed.count("'")
        row.letter_gain, row.new_letters_worst = new_letters.total - old_letters.total, new_letters.worst
        ends_alike = <Py_UCS4>typed[len(typed) - 1] == <Py_UCS4>meant[len(meant) - 1] if typed else True
        row.flips_meaning = ends_alike and self.are_opposites(typed, meant)
        return 0

    cdef int describe_errors(self, const CandidateC* candidate, str meant, PairFeatures* row) except -1:
        """Tell how often people were seen to make this very error."""
        cdef str seen_typed = key_of(candidate.replaced), seen_meant = meant
        if candidate.origin.drops_word:
            seen_typed, seen_meant = word_of(candidate.replaced.words[candidate.before]).key, ""
        row.pair_count = self.pairs[seen_typed].get(seen_meant, 0) if seen_typed in self.pairs else 0
        row.pair_rate = self.error_model.rate(seen_typed, seen_meant) if row.pair_count else 0
        row.times_meant = self.times_meant.get(seen_meant, 0)
        row.new_times_typed = self.times_typed.get(meant, 0)
        row.is_rival = meant in self.rivals.get(seen_typed, ())
        return 0


cdef str plain_letters(str key):
    return unaccented(key).replace(" ", "").replace("'", "")


cdef void _describe_words(const CandidateC* candidate, PairFeatures* row) noexcept nogil:
    cdef Phrase old = candidate.replaced, new = candidate.offered
    cdef WordC* rarest = new.words[0]
    cdef int i, shortest = rarest.letters.length, level = old.words[0].level
    cdef double in_domain = 0
    for i in range(new.size):
        rarest = new.words[i] if new.words[i].zipf < rarest.zipf else rarest
        shortest = min(shortest, new.words[i].letters.length)
        in_domain += new.words[i].tokens[<int>DOMAIN_VIEW].unigram
    for i in range(old.size):
        level, shortest = min(level, <int>old.words[i].level), min(shortest, old.words[i].letters.length)
        in_domain -= old.words[i].tokens[<int>DOMAIN_VIEW].unigram
    row.likelihood, row.frequency_gain = -candidate.cost, candidate.prior + candidate.cost
    row.new_zipf, row.new_level, row.new_capital_share = rarest.zipf, rarest.level, rarest.capital_share
    row.new_words, row.replaced_words, row.replaced_level = new.size, old.size, level
    row.shortest_part, row.domain_frequency_gain = shortest, in_domain
    row.same_lemma = new.words[0].lemma != 0 and new.words[0].lemma == old.words[0].lemma


cdef Py_ssize_t _accents(str key) except -1:
    cdef Py_UCS4 letter
    cdef Py_ssize_t count = 0
    for letter in key:
        count += letter > "\x7f"
    return count


cdef Py_ssize_t _shared(str a, str b, bint at_end) except -1:
    cdef Py_ssize_t i, most = min(len(a), len(b))
    for i in range(most):
        if <Py_UCS4>a[len(a) - 1 - i if at_end else i] != <Py_UCS4>b[len(b) - 1 - i if at_end else i]:
            return i
    return most
