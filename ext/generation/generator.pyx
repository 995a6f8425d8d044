"""Gather each suspect's candidates, and drop those that no context could save.

The sources are asked once for each word, and once for each pair of words that meets a trigger.
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport uint64_t, uint8_t

from .automata cimport LISTED_WORDS, RARE_FORMS, Automaton, KeySet, Walk
from .constants cimport FORM, NEARBY, NGRAM_REACH, OWN, WORD
from .containers cimport FlatMap, Vector
from .models cimport TagLattice, word_of
from .structs cimport ONE_SPACE, CandidateC, PassageC, Phrase, Suspect, SuspectsC, WordC, alone, is_same

# The least odds, out of context, of a word for which a real word might be a slip.
LEAST_ODDS = -4.8

cpdef enum:
    MOST_PER_WORD = 60

cdef enum:
    WORDS_AT_ONCE = 128  # more proposals would outlive the young garbage collections
    OF_ANY_TAG = 5
    LONGEST_SPAN = 16  # in words

cdef double DEEPEST = LEAST_ODDS
# A replacement for a real word is tried if fitting this well would make it the likelier of the two.
cdef double BEST_FIT = 2.7, BEST_FIT_IN_TIDY_TEXT = 2.0, BEST_FIT_WITHOUT_ACCENTS = 4.2
cdef double FURTHER_FOR_PAIRS = 1.0  # a suspect's fit does not show that of its neighbour
cdef double EXPECTED_TAG_BEAM = 1.0
cdef double ROUNDING = 0.15  # the automaton's weights are coarser than a word's frequency


ctypedef CandidateC* CandidatePointer


cdef struct OfWord:
    Vector[CandidateC*] candidates  # the likeliest out of context first
    double searched  # down to these odds
    double wanted
    bint is_checked  # against the user's own words
    bint meets_own_word  # among its stored proposals, so that the screen's odds do not hold
    bint is_walked
    Walk walks[2]  # where its letters lead among the listed words and the rare forms


cdef struct OfPair:
    WordC* words[2]
    int suspect  # which of the two
    Vector[CandidateC*] candidates


cdef struct Placed:
    Py_ssize_t place
    CandidateC* candidate


cdef struct Plan:
    double least_odds
    bint is_ruled_out  # only its pairs can have a replacement that wins
    Py_ssize_t pairs[2]  # the indices of the pairs before and after the suspect, or -1


cdef struct Job:
    SuspectsC* suspects
    Vector[uint8_t] is_shielded
    Vector[Plan] plans
    Vector[Placed] placed  # in order


cdef bint _is_likelier(const CandidatePointer* first, const CandidatePointer* second) noexcept nogil:
    return first[0].prior > second[0].prior


@cython.final
cdef class Generator:
    """stages.pyi explains the arguments."""

    cdef readonly CandidatePool pool
    cdef object propose_for_words, propose_for_pair
    cdef Automaton automaton
    cdef TagLattice lattice
    cdef Screen screen
    cdef list stored_origins
    cdef FloorsByCare floors
    cdef KeySet listed_pairs
    cdef bint on_joined, on_doubled, prunes
    cdef double further_if_untidy
    cdef Vector[OfWord] words  # by id
    cdef Vector[WordC*] wanted_words
    cdef Vector[OfPair] pairs
    cdef FlatMap[size_t] pair_indices
    cdef size_t answered_pairs
    cdef dict spans

    def __cinit__(
        self, CandidatePool pool not None, propose_for_words, propose_for_pair, trigger, TagLattice lattice,
        double further_if_untidy, bint prunes, Screen screen, list stored_origins,
        FloorsByCare floors,
    ):
        self.screen, self.floors = screen, floors
        if stored_origins is not None:
            self.stored_origins = [<Origin?>origin for origin in stored_origins]
            if screen is None or [origin.name for origin in stored_origins] != screen.origins:
                raise ValueError("the screen has other origins")
        elif pool.vocabulary.own:
            self.screen = None  # nothing tells which of its rows the user's words would change
        self.pool, self.propose_for_words, self.propose_for_pair = pool, propose_for_words, propose_for_pair
        self.automaton, self.lattice, self.spans = pool.vocabulary.lexicon.automaton, lattice, {}
        self.on_joined, self.on_doubled = trigger.joined, trigger.doubled
        self.listed_pairs = KeySet(trigger.listed)
        self.further_if_untidy, self.prunes = further_if_untidy, prunes

    @property
    def size(self):
        return self.pairs.size() + len(self.spans)

    def search_unknown(self, list batch not None):
        """Ask for the candidates of all the unknown suspects at once, which is cheaper than text by text."""
        cdef Suspects suspects
        self.make_room()
        for suspects in batch:
            self.adopt(suspects)
            for suspect in suspects.c.suspects:
                if suspects.c.passage.words[suspect.place].level < FORM:
                    self.want(suspects.c.passage.words[suspect.place], DEEPEST)
        self.ask_for_words()

    def of_words(self, words, size_t most):
        """Return so many candidates of each word, the likeliest out of context first."""
        cdef Vector[WordC*] asked
        if words:
            self.pool.vocabulary.collect(words, asked)
        self.make_room()
        for word in asked:
            self.want(word, DEEPEST)
        self.ask_for_words()
        return [self.best_of(word, most) for word in asked]

    cdef list best_of(self, const WordC* word, size_t most):
        cdef Vector[CandidateC*]* found = &self.words[word.id].candidates
        cdef size_t i
        return [self.pool.view(found[0][i]) for i in range(min(most, found.size()))]

    def generate(self, list batch not None, list placed not None):
        """Give all Suspects their candidates. `placed` has (place, first, last, proposals) for each."""
        cdef Vector[Job] jobs
        cdef Suspects suspects
        cdef size_t i
        jobs.resize(len(batch))
        for i in range(jobs.size()):
            suspects = self.adopt(batch[i])
            suspects.passage.score()
            jobs[i].suspects = &suspects.c
            jobs[i].is_shielded.resize(suspects.c.passage.words.size())
            for place in suspects.shielded:
                suspects.passage.check(place, 0)
                jobs[i].is_shielded[place] = True
            if len(placed) > <Py_ssize_t>i and placed[i]:
                self.add_placed(&jobs[i], suspects, placed[i])
        self.make_room()
        for suspects in batch if self.screen is not None and self.pool.vocabulary.own else ():
            for suspect in suspects.c.suspects:
                self.check_own_words(suspects.c.passage.words[suspect.place])
        with nogil:
            for i in range(jobs.size()):
                self.plan(&jobs[i])
        self.ask_for_words()
        self.ask_for_pairs()
        with nogil:
            for i in range(jobs.size()):
                self.gather(&jobs[i])

    def candidates(self, Suspects suspects not None):
        """Return each suspect's place and candidates."""
        if suspects.pool is not self.pool:
            raise ValueError("the suspects have no candidates of this generator")
        return [
            (
                suspect.place,
                [
                    self.pool.view(suspects.c.candidates[i])
                    for i in range(suspect.first_candidate, suspect.end_candidate)
                ],
            )
            for suspect in suspects.c.suspects
        ]

    def restore(self, Suspects suspects not None, dict rows not None):
        """Give suspects the candidates that were stored by place, as (key, origin, cost, before, after)."""
        cdef Suspect* suspect
        cdef Phrase replaced
        cdef size_t i
        self.adopt(suspects)
        for i in range(suspects.c.suspects.size()):
            suspect = &suspects.c.suspects[i]
            suspect.first_candidate = suspects.c.candidates.size()
            for key, origin, cost, before, after in rows.get(suspect.place, ()):
                replaced = _span(suspects, suspect.place, suspect.place - before, suspect.place + after)
                replaced = self.pool.vocabulary.keep(replaced)
                suspects.c.candidates.push_back(self.pool.add(key, <Origin?>origin, cost, replaced, before))
            suspect.end_candidate = suspects.c.candidates.size()

    cdef Suspects adopt(self, suspects):
        cdef Suspects adopted = <Suspects?>suspects
        if adopted.passage.vocabulary is not self.pool.vocabulary:
            raise ValueError("the passage was read with another vocabulary")
        adopted.pool = self.pool
        adopted.c.candidates.clear()
        for i in range(adopted.c.suspects.size()):
            adopted.c.suspects[i].first_candidate = adopted.c.suspects[i].end_candidate = 0
        return adopted

    cdef int make_room(self) except -1:
        cdef OfWord* unasked
        while self.words.size() < <size_t>self.pool.vocabulary.size:
            unasked = self.words.add()
            unasked.searched = unasked.wanted = INFINITY
        return 0

    cdef int want(self, WordC* word, double least_odds) except -1 nogil:
        cdef OfWord* known = &self.words[word.id]
        if least_odds < known.wanted:
            if known.wanted == known.searched:
                self.wanted_words.push_back(word)
            known.wanted = least_odds
        return 0

    cdef int check_own_words(self, const WordC* word) except -1:
        cdef OfWord* known = &self.words[word.id]
        if not known.is_checked and self.screen.has(word):
            known.meets_own_word = self.screen.proposes_own_word(word, self.pool.vocabulary)
            known.is_checked = True
        return 0

    cdef bint takes_stored(self, WordC* word) except -1:
        """Give a word its candidates from the stored proposals, if it has any that hold."""
        if self.stored_origins is None or not self.screen.has(word) or not self.screen.is_fixed[word.number]:
            return False
        if self.pool.vocabulary.own:
            self.check_own_words(word)
        cdef OfWord* known = &self.words[word.id]
        cdef bint takes_all = known.wanted <= DEEPEST or known.meets_own_word
        cdef double least_odds = -INFINITY if takes_all else known.wanted
        known.candidates.clear()
        known.searched = self.screen.add_candidates(
            word, least_odds, self.pool, self.stored_origins, known.candidates
        )
        known.wanted = known.searched
        known.candidates.sort_by(_is_likelier)
        return True

    cdef int ask_for_words(self) except -1:
        cdef Vector[CandidatePointer] found
        cdef Vector[WordC*] asked
        cdef WordC* word
        cdef size_t i, count
        for word in self.wanted_words:
            if not self.takes_stored(word):
                asked.push_back(word)
        self.wanted_words.swap(asked)
        while not self.wanted_words.empty():
            count = min(self.wanted_words.size(), <size_t>WORDS_AT_ONCE)
            asked.copy(self.wanted_words.end() - count, count)
            words = [word_of(word) for word in asked]
            answers = self.propose_for_words(words, [self.words[word.id].wanted for word in asked])
            for i in range(count):
                word, (proposals, searched) = asked[i], answers[i]
                found.clear()
                self.pool.add_distinct(proposals, alone(word), 0, found)
                found.sort_by(_is_likelier)
                self.words[word.id].candidates.copy(found.data(), min(found.size(), <size_t>MOST_PER_WORD))
                self.words[word.id].searched = self.words[word.id].wanted = searched
            self.wanted_words.resize(self.wanted_words.size() - count)
        return 0

    cdef int ask_for_pairs(self) except -1:
        cdef OfPair* pair
        while self.answered_pairs < self.pairs.size():
            pair = &self.pairs[self.answered_pairs]
            proposals = self.propose_for_pair(word_of(pair.words[0]), word_of(pair.words[1]), pair.suspect)
            self.pool.add_distinct(proposals, Phrase(&pair.words[0], 2), pair.suspect, pair.candidates)
            self.answered_pairs += 1
        return 0

    cdef int add_placed(self, Job* job, Suspects suspects, placed) except -1:
        cdef Vector[CandidateC*] found
        cdef Phrase replaced
        cdef Py_ssize_t place, first, last
        cdef int i
        for place, first, last, proposals in sorted(placed, key=_place_of):
            replaced = _span(suspects, place, first, last)
            if not _is_open(job, first, last + 1):
                continue
            key = place - first, *[replaced.words[i].id for i in range(replaced.size)], *proposals
            if key not in self.spans:
                found.clear()
                self.pool.add_distinct(proposals, replaced, place - first, found)
                self.spans[key] = [<size_t>candidate for candidate in found]
            for address in self.spans[key]:
                job.placed.push_back(Placed(place, <CandidateC*><size_t>address))
        return 0

    cdef int plan(self, Job* job) except -1 nogil:
        """Note what each suspect needs of the sources."""
        cdef const PassageC* passage = job.suspects.passage
        cdef Vector[int] non_words  # before each place
        cdef Py_ssize_t place, size = passage.words.size()
        cdef bint is_tidy
        cdef Plan plan
        non_words.resize(size + 1)
        for place in range(size):
            non_words[place + 1] = non_words[place] + passage.words[place].is_non_word
        for suspect in job.suspects.suspects:
            place, plan.least_odds = suspect.place, -INFINITY
            if passage.words[place].level >= FORM:
                is_tidy = non_words[min(size, place + NEARBY + 1)] == non_words[max(0, place - NEARBY)]
                plan.least_odds = suspect.fit - (BEST_FIT_IN_TIDY_TEXT if is_tidy else BEST_FIT)
                plan.least_odds -= self.further_if_untidy * passage.is_untidy
            plan.is_ruled_out = self.is_ruled_out(passage, &suspect, plan.least_odds)
            if not plan.is_ruled_out:
                self.want(passage.words[place], max(plan.least_odds - ROUNDING, DEEPEST))
            plan.pairs[0], plan.pairs[1] = self.find_pair(job, place - 1, 1), self.find_pair(job, place, 0)
            job.plans.push_back(plan)
        return 0

    cdef bint is_ruled_out(
        self, const PassageC* passage, const Suspect* suspect, double least
    ) noexcept nogil:
        if passage.lacks_accents:
            least = min(least, suspect.fit - BEST_FIT_WITHOUT_ACCENTS)
        if self.screen is None or self.words[passage.words[suspect.place].id].meets_own_word:
            return False
        return self.screen.rules_out(passage, suspect.place, least, floors_in(&self.floors, passage))

    cdef Py_ssize_t find_pair(self, Job* job, Py_ssize_t first, int suspect) except -2 nogil:
        cdef WordC* one = job.suspects.passage.words[first]
        cdef WordC* other = job.suspects.passage.words[first + 1]
        if one.kind != WORD or other.kind != WORD or job.suspects.passage.spacing[first + 1] != ONE_SPACE:
            return -1
        if not _is_open(job, first, first + 2) or not (
            self.on_doubled and one.key == other.key
            or self.listed_pairs.has_pair(one.key, other.key)
            or self.on_joined and self.make_one_word(one, other)
        ):
            return -1
        cdef uint64_t key = (<uint64_t>one.id << 32 | other.id) << 1 | suspect
        cdef OfPair* pair
        if self.pair_indices.find(key) == NULL:
            pair = self.pairs.add()
            pair.words[0], pair.words[1], pair.suspect = one, other, suspect
            self.pair_indices.put(key, self.pairs.size() - 1)
        return self.pair_indices.find(key)[0]

    cdef bint make_one_word(self, const WordC* first, const WordC* second) noexcept nogil:
        cdef OfWord* known = &self.words[first.id]
        cdef int i
        if not known.is_walked:
            known.walks[0] = self.automaton.walk(self.automaton.start(LISTED_WORDS), first.letters)
            known.walks[1] = self.automaton.walk(self.automaton.start(RARE_FORMS), first.letters)
            known.is_walked = True
        for i in range(2):
            if self.automaton.cost_at(self.automaton.walk(known.walks[i], second.letters)) >= 0:
                return True
        return False

    cdef int gather(self, Job* job) except -1 nogil:
        cdef Vector[CandidateC*]* found = &job.suspects.candidates
        cdef Suspect* suspect
        cdef size_t i, placed = 0
        cdef double least_odds
        cdef int side
        for i in range(job.plans.size()):
            suspect = &job.suspects.suspects[i]
            suspect.first_candidate = found.size()
            if not job.plans[i].is_ruled_out:
                self.choose(job.suspects.passage, suspect, job.plans[i].least_odds, found[0])
            least_odds = job.plans[i].least_odds - FURTHER_FOR_PAIRS if self.prunes else -INFINITY
            for side in range(2):
                if job.plans[i].pairs[side] >= 0:
                    pair = &self.pairs[job.plans[i].pairs[side]]
                    for candidate in pair.candidates:
                        if _may_win(candidate, least_odds):
                            found.push_back(candidate)
            while placed < job.placed.size() and job.placed[placed].place <= suspect.place:
                if job.placed[placed].place == suspect.place:
                    _put(found[0], suspect.first_candidate, job.placed[placed].candidate)
                placed += 1
            suspect.end_candidate = found.size()
        return 0

    cdef int choose(
        self, PassageC* passage, const Suspect* suspect, double least_odds, Vector[CandidateC*]& found
    ) except -1 nogil:
        """Take the word's viable candidates; past a real word's first few edits, only fitting tags."""
        cdef WordC** around = &passage.words[suspect.place]
        cdef bint takes_all = around[0].level < FORM
        cdef double least_for_accents = suspect.fit - BEST_FIT_WITHOUT_ACCENTS, least_tag_fit = INFINITY, odds
        cdef int viable = 0
        cdef bint restores_accents, is_tried
        cdef WordC** window = around - NGRAM_REACH
        cdef OfWord* known = &self.words[around[0].id]
        for candidate in known.candidates:
            odds = candidate.prior + candidate.bonus
            restores_accents = passage.lacks_accents and candidate.origin.restores_accents
            is_tried = candidate.origin.is_always_tried or restores_accents and odds > least_for_accents
            if odds <= least_odds and not is_tried:
                continue
            viable += odds > least_odds
            if viable > OF_ANY_TAG and candidate.origin.is_edit and not candidate.bonus and not takes_all:
                if self.lattice is None:
                    continue
                if least_tag_fit == INFINITY:
                    least_tag_fit = self.lattice.best_fit_between(window) - EXPECTED_TAG_BEAM
                if self.lattice.fit_between(window, candidate.usual.words[0].tag) < least_tag_fit:
                    continue
            found.push_back(candidate)
        return 0


cdef inline bint _may_win(const CandidateC* candidate, double least_odds) noexcept nogil:
    return candidate.origin.is_always_tried or candidate.prior + candidate.bonus > least_odds


def _place_of(tuple placed):
    return placed[0]


cdef Phrase _span(Suspects suspects, Py_ssize_t place, Py_ssize_t first, Py_ssize_t last) except *:
    suspects.passage.check(first, NGRAM_REACH)
    suspects.passage.check(last, NGRAM_REACH)
    if not first <= place <= last < first + LONGEST_SPAN:
        raise ValueError("a candidate replaces its suspect and a few words around it")
    return Phrase(&suspects.c.passage.words[first], last + 1 - first)


cdef bint _is_open(const Job* job, Py_ssize_t first, Py_ssize_t end) noexcept nogil:
    cdef Py_ssize_t place
    for place in range(first, end):
        if job.is_shielded[place] or job.suspects.passage.words[place].level == OWN:
            return False
    return True


cdef int _put(Vector[CandidateC*]& found, size_t start, CandidateC* new) except -1 nogil:
    """Add a candidate, in place of any that makes the same change."""
    cdef size_t i
    for i in range(start, found.size()):
        if found[i].before == new.before and found[i].replaced.size == new.replaced.size:
            if is_same(found[i].usual, new.usual):
                found[i] = new
                return 0
    found.push_back(new)
    return 0
