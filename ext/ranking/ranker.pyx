"""Give each shortlisted candidate its probability, by a softmax in which keeping the word scores 0."""

cimport cython
from libc.math cimport exp

from .constants cimport FORM, SEEN
from .containers cimport Vector
from .structs cimport CandidateC, ContextC, Group, WordC, end_place, first_place

cdef enum:
    ROWS_AT_ONCE = 512  # so many stay in the processor's cache

cdef double LARGEST_SCORE = 50, LEAST_ODDS_IF_PLAUSIBLE = -1.75


cdef struct Task:
    ContextC* context
    size_t passage
    size_t group
    size_t first_row


@cython.final
@cython.no_gc
cdef class Verdict:
    """What the ranker makes of one suspect. `ranking` has (probability, candidate) pairs, the best first."""

    cdef Context context
    cdef size_t group
    cdef readonly Py_ssize_t place
    cdef readonly list ranking
    cdef readonly double confidence
    cdef readonly Candidate best
    cdef readonly object places

    def __init__(self):
        raise TypeError("verdicts come from a Ranker")

    def rerank(self, ranking):
        self.ranking = sorted(ranking, key=_unlikeliness) if len(ranking) > 1 else list(ranking)
        self.confidence, self.best = self.ranking[0][0], <Candidate?>self.ranking[0][1]
        self.places = range(first_place(self.best.c, self.place), end_place(self.best.c, self.place))

    def suggestions(self, size_t most):
        """Return (text, probability, source) for those that replace the same words as the best.

        The ranking comes first, and then with no chance the best that missed the shortlist.
        """
        cdef Group* group = &self.context.c.groups[self.group]
        cdef size_t i, listed = 0, count = min(most, <size_t>len(self.ranking))
        cdef list found = []
        for probability, ranked in self.ranking[:most]:
            self.suggest((<Candidate?>ranked).c, probability, found)
        for i in range(min(most, group.scored.size())):
            candidate = group.scored[i].candidate
            if listed < group.shortlist.size() and group.shortlist[listed].candidate == candidate:
                listed += 1
            elif count < most and self.context.pool.allows(candidate):
                count += 1
                self.suggest(candidate, 0.0, found)
        return found

    cdef int suggest(self, CandidateC* candidate, probability, list found) except -1:
        cdef CandidatePool pool = self.context.pool
        if candidate.before == self.best.c.before and candidate.replaced.size == self.best.c.replaced.size:
            found.append((pool.text_of(candidate), probability, pool.source_of(candidate)))
        return 0


cdef bint _has_chance(const ContextC* context, Group* group) noexcept nogil:
    cdef const WordC* word = context.passage.words[group.suspect.place]
    if word.level >= FORM or word.level == SEEN or word.is_non_word:
        return True
    for one in group.shortlist:
        if one.odds + one.candidate.bonus > LEAST_ODDS_IF_PLAUSIBLE:
            return True
    return False


def _unlikeliness(tuple ranked):
    return -ranked[0]


@cython.final
cdef class Ranker:
    """With `applies_trust`, a candidate's odds are multiplied by the trust of its origin.

    If it `prunes`, a name or a compound is judged only if one of its candidates has a chance.
    """

    cdef Shortlister shortlister
    cdef Featurizer featurizer
    cdef Margins margins
    cdef Forest forest
    cdef bint applies_trust, prunes
    cdef Vector[Task] tasks
    cdef Vector[Row] rows
    cdef Vector[double] chances

    def __cinit__(
        self, Shortlister shortlister not None, Featurizer featurizer not None, Margins margins not None,
        Forest forest not None, bint applies_trust, bint prunes,
    ):
        if not margins.width == forest.width == sizeof(Row) // sizeof(float):
            raise ValueError("the trees are for rows of another width")
        if shortlister.pool is not featurizer.pool:
            raise ValueError("the stages have different candidates")
        self.shortlister, self.featurizer = shortlister, featurizer
        self.margins, self.forest, self.applies_trust = margins, forest, applies_trust
        self.prunes = prunes

    def judge(self, contexts, double least):
        """Return each Context's verdicts: on unknown words, and on real ones from a confidence of `least`."""
        cdef list batch = list(contexts), verdicts = [[] for _ in batch]
        cdef size_t passage, group
        cdef Context context
        self.clear()
        for passage in range(len(batch)):
            context = self.checked(batch[passage])
            for group in range(context.c.groups.size()):
                if not self.prunes or _has_chance(&context.c, &context.c.groups[group]):
                    self.add(&context.c, passage, group)
                if self.rows.size() >= ROWS_AT_ONCE:
                    self.flush(batch, verdicts, least)
        self.flush(batch, verdicts, least)
        return verdicts

    def judge_again(self, Verdict verdict not None):
        """Return the verdict in the context as it is now, or None if no doubt is left."""
        cdef Context context = self.checked(verdict.context)
        cdef Group* group = &context.c.groups[verdict.group]
        self.shortlister.score(&context.c, group)
        self.shortlister.sift(&context.c, group)
        self.shortlister.pick(group)
        if group.shortlist.empty():
            return None
        self.clear()
        self.add(&context.c, 0, verdict.group)
        self.run()
        return self.verdict(context, self.tasks[0])

    cdef Context checked(self, context):
        if (<Context?>context).pool is not self.featurizer.pool:
            raise ValueError("the context has no candidates of this pool")
        return context

    cdef void clear(self) noexcept:
        self.tasks.clear()
        self.rows.clear()

    cdef int add(self, ContextC* context, size_t passage, size_t group) except -1:
        cdef size_t first_row = self.rows.size()
        if not context.groups[group].shortlist.empty():
            self.rows.resize(first_row + context.groups[group].shortlist.size())
            self.featurizer.look_up(context, &context.groups[group], &self.rows[first_row])
            self.tasks.push_back(Task(context, passage, group, first_row))
        return 0

    cdef int flush(self, list contexts, list verdicts, double least) except -1:
        cdef Group* group
        cdef double best
        cdef size_t i
        with nogil:
            self.run()
        for task in self.tasks:
            group, best = &task.context.groups[task.group], 0
            for i in range(group.shortlist.size()):
                best = max(best, self.chances[task.first_row + i])
            if best >= least or task.context.passage.words[group.suspect.place].level < FORM:
                verdicts[task.passage].append(self.verdict(contexts[task.passage], task))
        self.clear()
        return 0

    cdef int run(self) except -1 nogil:
        cdef Group* group
        for task in self.tasks:
            group = &task.context.groups[task.group]
            self.featurizer.measure(task.context, group, &self.rows[task.first_row])
            self.margins.compare(<float*>&self.rows[task.first_row], group.shortlist.size())
        self.chances.assign(self.rows.size(), 0)
        self.forest.score(<float*>self.rows.data(), self.rows.size(), self.chances.data())
        for task in self.tasks:
            self.normalise(&task.context.groups[task.group], &self.chances[task.first_row])
        return 0

    cdef void normalise(self, const Group* group, double* scores) noexcept nogil:
        cdef double total = 1
        cdef size_t i
        for i in range(group.shortlist.size()):
            scores[i] = exp(max(-LARGEST_SCORE, min(scores[i], LARGEST_SCORE)))
            if self.applies_trust:
                scores[i] *= group.shortlist[i].candidate.origin.trust
            total += scores[i]
        for i in range(group.shortlist.size()):
            scores[i] /= total

    cdef Verdict verdict(self, Context context, Task task):
        cdef Verdict verdict = Verdict.__new__(Verdict)
        cdef Group* group = &context.c.groups[task.group]
        cdef size_t i
        verdict.context, verdict.group, verdict.place = context, task.group, group.suspect.place
        verdict.rerank([
            (self.chances[task.first_row + i], context.pool.view(group.shortlist[i].candidate))
            for i in range(group.shortlist.size())
        ])
        return verdict
