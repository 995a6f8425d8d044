"""A row of features for each shortlisted candidate: `look_up` with the GIL, then `measure` without it."""

cimport cython
from libc.stdint cimport uint32_t
from libc.string cimport memset

from .constants cimport LOWER_VIEW, NGRAM_REACH
from .containers cimport Vector
from .models cimport ClozeModel, Details, Scorer, TagLattice, count_in, ngram_fit, tag_fit
from .structs cimport CandidateC, ContextC, Group, PassageC, Phrase, Scored, WordC, end_place, first_place

cdef enum:
    SENTENCE_REACH = 15
    MOST_NEW_REPEATS = 5
    SHORTEST_WITH_ENDING = 3


@cython.final
cdef class Featurizer:
    """Leaves at 0 the costlier features whose columns are not `wanted`, and those whose models are None."""

    cdef CandidatePool pool
    cdef WordDescriber of_word
    cdef PairDescriber of_pair
    cdef RetiredDescriber retired
    cdef list scorers
    cdef ClozeModel cloze
    cdef TagLattice lattice
    cdef bint wants_edits, wants_paths, wants_spans

    def __cinit__(self, CandidatePool pool not None, sources, wanted, TagLattice lattice):
        cdef Row mask
        cdef size_t column
        memset(&mask, 0, sizeof(mask))
        for column in wanted:
            if column >= sizeof(Row) // sizeof(float):
                raise ValueError(f"there is no column {column}")
            (<float*>&mask)[column] = 1
        vocabulary, self.pool = pool.vocabulary, pool
        wants_formation = has_any(&mask.word.formation, sizeof(mask.word.formation))
        self.of_word = WordDescriber(vocabulary, pool.error_model, wants_formation)
        self.of_pair, self.cloze = PairDescriber(pool, sources), vocabulary.pack.cloze
        self.scorers = [
            scorer
            for column, scorer in enumerate(pool.vocabulary.scorers)
            if scorer is not None and (column == LOWER_VIEW or mask.context.view_gain[column])
        ]
        self.lattice, self.wants_edits = lattice, has_any(&mask.edits, sizeof(mask.edits))
        self.wants_paths = has_any(&mask.lattice, sizeof(mask.lattice))
        self.wants_spans = has_any(&mask.span, sizeof(mask.span))
        if has_any(&mask.retired, sizeof(mask.retired)):
            self.retired = RetiredDescriber(vocabulary.pack.language, lattice is not None)

    def rows(self, Context context not None, Py_ssize_t place, shortlist):
        """Return the rows of (odds, candidate) pairs, as the bytes of single-precision floats."""
        cdef Group group
        if context.pool is not self.pool:
            raise ValueError("the context has no candidates of this pool")
        group.suspect.place = place
        for odds, candidate in shortlist:
            group.shortlist.push_back(Scored(odds, context.checked(candidate, place)))
        if group.shortlist.empty():
            return b""
        cdef Vector[Row] rows
        rows.resize(group.shortlist.size())
        self.look_up(&context.c, &group, rows.data())
        self.measure(&context.c, &group, rows.data())
        return (<char*>rows.data())[:rows.size() * sizeof(Row)]

    cdef int look_up(self, ContextC* context, const Group* group, Row* rows) except -1:
        cdef Py_ssize_t place = group.suspect.place
        cdef CandidateC* candidate
        cdef size_t i
        self.of_word.look_up(context, place, &rows[0].word)
        for i in range(group.shortlist.size()):
            candidate = group.shortlist[i].candidate
            rows[i].pair = self.of_pair.look_up(candidate)[0]
            self.pool.vocabulary.add_tokens(Phrase(_left(context, place, candidate), NGRAM_REACH))
            self.pool.vocabulary.add_tokens(Phrase(_right(context, place, candidate), NGRAM_REACH))
            if self.retired is not None:
                self.retired.describe(context.passage, place, candidate, &rows[i].retired)
        for scorer in self.scorers:
            self.score_view(<Scorer>scorer, context, group, rows)
        return 0

    cdef int score_view(self, Scorer scorer, ContextC* context, const Group* group, Row* rows) except -1:
        cdef Py_ssize_t place = group.suspect.place
        cdef bint is_detailed = scorer.view == LOWER_VIEW
        cdef const CandidateC* candidate
        cdef ContextFeatures* row
        cdef Details old, new
        cdef double kept = 0, fit, following
        cdef size_t i
        for i in range(group.shortlist.size()):
            candidate, row = group.shortlist[i].candidate, &rows[i].context
            if _begins_span(group, i):
                scorer.open_gap(_left(context, place, candidate), _right(context, place, candidate))
                kept = ngram_fit(scorer, candidate.replaced, &old if is_detailed else NULL)
            fit = ngram_fit(scorer, candidate.offered, &new if is_detailed else NULL)
            row.view_gain[scorer.view] = fit - kept
            if is_detailed:
                following = _unigram(_right(context, place, candidate)[0])
                row.left_fit = old.first_log - _unigram(candidate.replaced.words[0])
                row.new_left_fit = new.first_log - _unigram(candidate.offered.words[0])
                row.right_fit, row.new_right_fit = old.next_log - following, new.next_log - following
                row.left_order, row.right_order = old.first_order, old.next_order
                row.new_left_order, row.new_right_order = new.first_order, new.next_order
        return 0

    cdef int measure(self, ContextC* context, Group* group, Row* rows) except -1 nogil:
        cdef PassageC* passage = context.passage
        cdef Py_ssize_t place = group.suspect.place
        cdef const WordC* word = passage.words[place]
        cdef int endings = _endings_nearby(passage, place, word), repeats = _repeats_nearby(passage, place)
        cdef ContextFeatures* row
        cdef size_t i
        self.of_word.measure(context, place, &rows[0].word)
        for i in range(group.shortlist.size()):
            word, row = group.shortlist[i].candidate.offered.words[0], &rows[i].context
            rows[i].word = rows[0].word
            row.odds, row.rank, row.rivals = group.shortlist[i].odds, i, group.shortlist.size()
            row.new_repeats = min(count_in(passage.sorted_keys, word.key), <Py_ssize_t>MOST_NEW_REPEATS)
            row.ending_nearby, row.new_ending_nearby = endings, _endings_nearby(passage, place, word)
            row.word_nearby = repeats
            if self.wants_edits:
                describe_edits(context, group.shortlist[i].candidate, &rows[i].edits)
            if self.wants_paths and not context.best_alone.empty():
                describe_paths(context, place, group.shortlist[i], &rows[i].lattice)
            if self.wants_spans:
                describe_span(passage, place, group.shortlist[i].candidate, &rows[i].span)
        if self.cloze is not None:
            self.measure_cloze(context, group, rows)
        if self.lattice is not None:
            self.measure_tags(context, group, rows)
        return 0

    cdef int measure_cloze(self, ContextC* context, Group* group, Row* rows) except -1 nogil:
        cdef Py_ssize_t place = group.suspect.place
        cdef Vector[float] of_span
        cdef Vector[float]* expected = NULL
        cdef const CandidateC* candidate
        cdef WordC** before
        cdef WordC** after
        cdef double kept = 0, fit
        cdef size_t i
        for i in range(group.shortlist.size()):
            candidate = group.shortlist[i].candidate
            before, after = _left(context, place, candidate) + 1, _right(context, place, candidate)
            if _begins_span(group, i):
                of_span.clear()
                expected = &group.expected if candidate.replaced.size == 1 else &of_span
                kept = self.cloze.fit(before, after, candidate.replaced, expected[0])
            fit = self.cloze.fit(before, after, candidate.offered, expected[0])
            rows[i].context.cloze_fit, rows[i].context.new_cloze_fit = kept, fit
            rows[i].context.cloze_gain = fit - kept
        return 0

    cdef int measure_tags(self, ContextC* context, const Group* group, Row* rows) except -1 nogil:
        cdef Py_ssize_t place = group.suspect.place
        cdef const CandidateC* candidate
        cdef WordC** left
        cdef WordC** right
        cdef double kept = 0
        cdef size_t i
        for i in range(group.shortlist.size()):
            candidate = group.shortlist[i].candidate
            left, right = _left(context, place, candidate), _right(context, place, candidate)
            if _begins_span(group, i):
                kept = tag_fit(self.lattice, left, right, candidate.replaced)
            rows[i].tags.tags_gain = tag_fit(self.lattice, left, right, candidate.offered) - kept
            rows[i].tags.has_tags, rows[i].tags.tag = True, context.passage.words[place].tag
            rows[i].tags.previous_tag, rows[i].tags.next_tag = left[1].tag, right[0].tag
            rows[i].tags.new_tag = candidate.offered.words[0].tag
        return 0


cdef inline WordC** _left(ContextC* context, Py_ssize_t place, const CandidateC* candidate) noexcept nogil:
    return &context.lasts[first_place(candidate, place) - NGRAM_REACH]


cdef inline WordC** _right(ContextC* context, Py_ssize_t place, const CandidateC* candidate) noexcept nogil:
    return &context.firsts[end_place(candidate, place)]


cdef inline bint _begins_span(const Group* group, size_t i) noexcept nogil:
    """Tell whether a candidate replaces other words than the one before it."""
    if not i:
        return True
    cdef const CandidateC* one = group.shortlist[i].candidate
    cdef const CandidateC* other = group.shortlist[i - 1].candidate
    return one.before != other.before or one.replaced.size != other.replaced.size


cdef inline double _unigram(const WordC* word) noexcept nogil:
    return word.tokens[<int>LOWER_VIEW].unigram


cdef int _endings_nearby(const PassageC* passage, Py_ssize_t place, const WordC* like) noexcept nogil:
    """Count the words with the same last letter: tense and person hold beyond the reach of any n-gram."""
    cdef Py_ssize_t near, size = passage.words.size()
    cdef int count = 0, length
    cdef uint32_t ending = like.letters.points[like.letters.length - 1]
    for near in range(max(0, place - SENTENCE_REACH), min(size, place + SENTENCE_REACH + 1)):
        length = passage.words[near].letters.length
        if near != place and length >= SHORTEST_WITH_ENDING:
            count += passage.words[near].letters.points[length - 1] == ending
    return count


cdef int _repeats_nearby(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    cdef Py_ssize_t near, size = passage.words.size()
    cdef int count = 0
    for near in range(max(0, place - SENTENCE_REACH), min(size, place + SENTENCE_REACH + 1)):
        count += near != place and passage.words[near].key == passage.words[place].key
    return count
