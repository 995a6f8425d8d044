"""The quick scores that leave a few candidates for the ranker: the word trigram, then the cloze model."""

cimport cython
from libc.math cimport INFINITY
from libcpp.utility cimport move

from .automata cimport unaccented
from .constants cimport FORM, LOWER_VIEW, NGRAM_REACH, ZIPF_OFFSET
from .containers cimport Vector
from .models cimport ClozeModel, Scorer, count_in, key_of, word_of
from .structs cimport CandidateC, ContextC, Group, Phrase, Scored, WordC, end_place, first_place

cdef enum:
    SHORTLIST = 5

cdef double BEAM = 2.3
cdef double FLOOR_FOR_UNKNOWN = -3.0
# An unknown word is read with its neighbours from these odds, and is surely an error from those.
cdef double POSSIBLE_ODDS = -1.0, SURE_ODDS = 1.0
# How far to believe the trigram and the cloze model, when both have spoken.
cdef double TRIGRAM_WEIGHT = 0.45, CLOZE_WEIGHT = 0.75


@cython.final
cdef class Shortlister:
    """stages.pyi explains the arguments."""

    cdef CandidatePool pool
    cdef Scorer lower
    cdef ClozeModel cloze
    cdef FloorsByCare floors
    cdef bint reads_lattice, counts_edits

    def __cinit__(
        self, CandidatePool pool not None, FloorsByCare floors, bint reads_lattice, bint counts_edits
    ):
        self.floors, self.reads_lattice, self.counts_edits = floors, reads_lattice, counts_edits
        self.pool, self.lower, self.cloze = pool, pool.vocabulary.lower, pool.vocabulary.pack.cloze

    def shortlist(self, batch):
        """Return a Context for each passage's Suspects."""
        cdef list contexts = [Context(suspects, self.pool) for suspects in batch]
        cdef Vector[ContextC*] structs
        cdef Context context
        cdef size_t i, k
        for context in contexts:
            context.suspects.passage.score()
            self.score_passage(&context.c)
            structs.push_back(&context.c)
        with nogil:
            for i in range(structs.size()):
                for k in range(structs[i].groups.size()):
                    self.sift(structs[i], &structs[i].groups[k])
        for i in range(structs.size()):
            self.close_passage(structs[i])
        return contexts

    cdef int score_passage(self, ContextC* context) except -1:
        """Unknown words come first, so that real ones are judged beside their likeliest readings."""
        cdef Vector[Group] groups
        cdef Vector[Group*] possible
        cdef Vector[char] is_settled
        cdef size_t i, start = 0
        groups.resize(context.suspects.suspects.size())
        is_settled.resize(groups.size())
        for i in range(groups.size()):
            groups[i].suspect = context.suspects.suspects[i]
            if self.reads_lattice or context.passage.words[groups[i].suspect.place].level < FORM:
                self.score(context, &groups[i])
                self.order(&groups[i])
                if not groups[i].scored.empty() and groups[i].scored[0].odds > POSSIBLE_ODDS:
                    possible.push_back(&groups[i])
        for i in range(1, possible.size() + 1):
            if i == possible.size() or not _are_close(possible[i - 1], possible[i]):
                self.settle(context, &possible[start], i - start)
                is_settled[possible[start] - groups.data()], start = i == start + 1, i
        for i in range(groups.size()):
            if not is_settled[i] and _needs_score(context, &groups[i], self.reads_lattice):
                self.score(context, &groups[i])
            if not groups[i].scored.empty():
                context.groups.add()[0] = move(groups[i])
        return 0

    cdef int settle(self, ContextC* context, Group** run, size_t count) except -1:
        cdef Scored best = run[0].scored[0]
        if count > 1:
            cloze = self.cloze if self.reads_lattice else None
            decode_together(context, run, count, self.pool, self.reads_lattice, cloze)
        elif best.odds > 0 and best.candidate.replaced.size == 1:
            assume(context, run[0].suspect.place, best.candidate)
        return 0

    cdef int score(self, ContextC* context, Group* group) except -1:
        """Keep the candidates that have a chance by edit cost and the word trigram."""
        cdef Py_ssize_t place = group.suspect.place, first = 0, end = 0
        cdef bint is_real = context.passage.words[place].level >= FORM, is_open = False
        cdef Floors floors = floors_in(&self.floors, context.passage)
        if not is_real:
            floors.by_ngrams = floors.of_phrases = FLOOR_FOR_UNKNOWN
        cdef double kept = 0, least, total
        cdef CandidateC* candidate
        cdef size_t i
        group.scored.clear()
        group.expected.clear()
        for i in range(group.suspect.first_candidate, group.suspect.end_candidate):
            candidate = context.suspects.candidates[i]
            if first != first_place(candidate, place) or end != end_place(candidate, place):
                first, end = first_place(candidate, place), end_place(candidate, place)
                kept, is_open = self.score_as_written(context, first, candidate.replaced), False
            least = floors.of_phrases if is_phrase(candidate) else floors.by_ngrams
            least = least + kept - candidate.offset
            least -= large_bonus(candidate) if is_real else candidate.bonus
            if least >= 0:
                continue
            if not is_open:
                is_open = not self.lower.open_gap(&context.lasts[first - NGRAM_REACH], &context.firsts[end])
            total = self.lower.fill(candidate.usual, least)
            if total > least:
                group.scored.push_back(Scored(total + candidate.offset - kept, candidate))
        for i in range(group.scored.size() if is_real else 0):
            self.pool.fill_offered(group.scored[i].candidate)
        return 0

    cdef double score_as_written(self, ContextC* context, Py_ssize_t first, Phrase words) except? 1:
        cdef Py_ssize_t end = first + words.size, place
        cdef double total = 0
        cdef int i
        if is_as_written(context, first, end):
            for place in range(first, end + NGRAM_REACH):
                total += context.passage.logs[place]
        else:
            self.lower.open_gap(&context.lasts[first - NGRAM_REACH], &context.firsts[end])
            total = self.lower.fill(words, -INFINITY)
        for i in range(words.size):
            total += words.words[i].zipf - <int>ZIPF_OFFSET - words.words[i].tokens[<int>LOWER_VIEW].unigram
        return total

    cdef int sift(self, ContextC* context, Group* group) except -1 nogil:
        """Drop the replacements for a real word that the cloze model speaks against.

        In a lattice, the odds of all single words take in its opinion.
        """
        cdef Py_ssize_t place = group.suspect.place
        cdef bint is_real = context.passage.words[place].level >= FORM
        if self.cloze is None or not is_real and not self.reads_lattice:
            return 0
        cdef WordC** before = &context.lasts[place - 1]
        cdef WordC** after = &context.firsts[place + 1]
        cdef double floor = floors_in(&self.floors, context.passage).with_cloze, kept = INFINITY, odds, fit
        cdef const CandidateC* candidate
        cdef size_t i, count = 0
        for i in range(group.scored.size()):
            odds, candidate = group.scored[i].odds, group.scored[i].candidate
            if not is_phrase(candidate):
                if kept == INFINITY:
                    kept = self.cloze.fit(before, after, candidate.replaced, group.expected)
                odds = candidate.prior + TRIGRAM_WEIGHT * (odds - candidate.prior)
                words = candidate.offered if is_real else candidate.usual
                fit = self.cloze.fit(before, after, words, group.expected)
                odds += CLOZE_WEIGHT * (fit - kept)
            if self.reads_lattice:
                group.scored[i].odds = odds
            if not is_real or is_phrase(candidate) or odds + large_bonus(candidate) > floor:
                group.scored[count], count = group.scored[i], count + 1
        group.scored.truncate(count)
        return 0

    cdef int order(self, Group* group) except -1:
        """Put the best first, and drop any before the first that may be offered."""
        cdef Scored moved
        cdef size_t i, place
        for i in range(1, group.scored.size()):
            moved, place = group.scored[i], i
            while place and group.scored[place - 1].odds < moved.odds:
                group.scored[place], place = group.scored[place - 1], place - 1
            group.scored[place] = moved
        while not group.scored.empty() and not self.pool.allows(group.scored[0].candidate):
            group.scored.pop_front()
        return 0

    cdef int pick(self, Group* group) except -1:
        cdef Scored one
        cdef size_t rank
        self.order(group)
        group.shortlist.clear()
        for rank in range(group.scored.size()):
            one = group.scored[rank]
            if one.odds + one.candidate.bonus > group.scored[0].odds - BEAM:
                if (rank < SHORTLIST or one.candidate.bonus) and self.pool.allows(one.candidate):
                    group.shortlist.push_back(one)
        return 0

    cdef int close_passage(self, ContextC* context) except -1:
        cdef size_t i, count = 0
        for i in range(context.groups.size()):
            self.pick(&context.groups[i])
            if not context.groups[i].shortlist.empty():
                _note_error(context, &context.groups[i])
                if count < i:
                    context.groups[count] = move(context.groups[i])
                count += 1
        context.groups.truncate(count)
        if self.counts_edits:
            count_sure_edits(context, SURE_ODDS)
        if self.reads_lattice:
            find_best_paths(context)
        return 0


cdef inline bint _are_close(const Group* first, const Group* second) noexcept nogil:
    return second.suspect.place - first.suspect.place <= NGRAM_REACH


cdef bint _needs_score(const ContextC* context, const Group* group, bint all_have_one) noexcept nogil:
    """An unknown word has its score, unless a neighbour has been assumed since."""
    cdef Py_ssize_t place = group.suspect.place
    cdef const CandidateC* candidate
    cdef size_t i
    if context.passage.words[place].level >= FORM and not all_have_one:
        return True
    for i in range(group.suspect.first_candidate, group.suspect.end_candidate):
        candidate = context.suspects.candidates[i]
        if not is_as_written(context, first_place(candidate, place), end_place(candidate, place)):
            return True
    return False


cdef int _note_error(ContextC* context, const Group* group) except -1:
    """Tell the context how carefully its text is written. A non-word that recurs is more likely a term."""
    cdef const WordC* word = context.passage.words[group.suspect.place]
    cdef Scored best = group.scored[0]
    if best.odds > 0 and not _is_ascii(best.candidate.usual):
        meant = key_of(best.candidate.usual)
        if meant != word_of(word).key == unaccented(meant):
            context.accent_errors.push_back(group.suspect.place)
    if best.odds > SURE_ODDS:
        if word.level >= FORM or word.is_non_word and count_in(context.passage.sorted_keys, word.key) == 1:
            context.errors.push_back(group.suspect.place)
    return 0


cdef bint _is_ascii(Phrase phrase) noexcept nogil:
    cdef int i
    for i in range(phrase.size):
        if not phrase.words[i].is_ascii:
            return False
    return True
