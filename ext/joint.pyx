"""Read together the unknown words that are each other's context, by a beam search."""

from libcpp.algorithm cimport stable_sort
from libcpp.vector cimport vector

from .constants cimport LOWER_VIEW, NGRAM_REACH, ZIPF_OFFSET
from .context cimport assume
from .ngrams cimport Scorer
from .structs cimport CandidateC, Phrase, WordC, alone

cdef enum:
    BEAM = 4
    OPTIONS = 5


cdef struct Choice:
    Py_ssize_t place
    const CandidateC* candidate
    Py_ssize_t earlier  # the index of the choice before it on its path, or -1


cdef struct Path:
    double score
    WordC* history[NGRAM_REACH]
    Choice choice  # its latest; the candidate is NULL once that has been filed


cdef bint _is_better(const Path& first, const Path& second) noexcept nogil:
    return first.score > second.score


cdef int decode_together(ContextC* context, Group** run, size_t count, CandidatePool pool) except -1:
    """Let the context assume the likeliest joint reading of the groups."""
    cdef Scorer lower = pool.vocabulary.lower
    cdef WordC** words = context.passage.words.data()
    cdef Py_ssize_t place, first = run[0].suspect.place, last = run[count - 1].suspect.place
    cdef vector[Path] paths = vector[Path](1), longer
    cdef vector[Choice] choices
    cdef vector[CandidateC*] options
    cdef size_t i, done = 0
    cdef double offset
    paths[0].history[0], paths[0].history[1] = words[first - 2], words[first - 1]
    paths[0].choice = Choice(0, NULL, -1)
    for place in range(first, last + NGRAM_REACH + 1):
        options.clear()
        if done < count and run[done].suspect.place == place:
            for i in range(min(run[done].scored.size(), <size_t>OPTIONS)):
                option = run[done].scored[i].candidate
                if option.replaced.size == 1 and pool.allows(option):
                    options.push_back(option)
            done += 1
        offset = words[place].zipf - <int>ZIPF_OFFSET - words[place].tokens[<int>LOWER_VIEW].unigram
        longer.clear()
        for i in range(paths.size()):
            lower.open(paths[i].history[0], paths[i].history[1])
            longer.push_back(_extended(paths[i], alone(words[place]), lower, offset))
            for option in options:
                longer.push_back(_extended(paths[i], option.usual, lower, option.offset))
                longer.back().choice.place, longer.back().choice.candidate = place, option
        stable_sort(longer.begin(), longer.end(), _is_better)
        longer.resize(min(longer.size(), <size_t>BEAM))
        paths.swap(longer)
        for i in range(paths.size()):
            if paths[i].choice.candidate != NULL:
                choices.push_back(paths[i].choice)
                paths[i].choice = Choice(0, NULL, choices.size() - 1)
    cdef Py_ssize_t index = paths[0].choice.earlier
    while index >= 0:
        assume(context, choices[index].place, choices[index].candidate)
        index = choices[index].earlier
    return 0


cdef Path _extended(Path path, Phrase words, Scorer lower, double offset) except *:
    cdef int i
    path.score += lower.extend(words) + offset
    for i in range(words.size):
        path.history[0], path.history[1] = path.history[1], words.words[i]
    return path
