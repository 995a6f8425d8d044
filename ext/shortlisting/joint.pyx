"""Read together the suspects that are each other's context, by a beam search over a lattice."""

from libc.stdint cimport uint64_t

from .automata cimport mixed
from .constants cimport BOUNDARY, LOWER_VIEW, NGRAM_REACH, ZIPF_OFFSET
from .containers cimport FlatMap, Vector
from .models cimport ClozeModel, Scorer
from .structs cimport CandidateC, ContextC, Group, Phrase, WordC, alone, end_place, first_place

cdef enum:
    KEPT_PATHS = 4
    OPTIONS = 5
    CLOZE_REACH = 16

# The cloze model has its say on the paths that come this close to the best by the trigram.
cdef double CLOSE = 2.0, CLOZE_WEIGHT_IN_PATHS = 0.5


cdef struct Choice:
    Py_ssize_t place
    const CandidateC* candidate
    Py_ssize_t earlier  # the index of the choice before it on its path, or -1


cdef struct Path:
    double score
    WordC* history[NGRAM_REACH]
    Choice choice  # its latest; the candidate is NULL once that has been filed


cdef struct Lattice:
    Py_ssize_t first
    Vector[Vector[Choice]] edges  # by the place where they begin, counted from the first
    Vector[Choice] choices


cdef struct Gaps:
    # The cloze model's vectors. Two readings that differ in one word share the gap of that word.
    FlatMap[size_t] indices
    Vector[Vector[float]] vectors


cdef bint _is_better(const Path* first, const Path* second) noexcept nogil:
    return first.score > second.score


cdef int decode_together(
    ContextC* context, Group** run, size_t count, CandidatePool pool, bint takes_spans, ClozeModel cloze
) except -1:
    """Let the context assume the likeliest joint reading of the groups. `cloze` may be None."""
    cdef Lattice lattice
    cdef Vector[Path] paths
    cdef Vector[Vector[Choice]] readings
    cdef size_t i, best = 0
    _gather(&lattice, run, count, pool, takes_spans)
    _search(&lattice, context.passage.words.data(), pool.vocabulary.lower, paths)
    for i in range(1 if cloze is None else paths.size()):
        if paths[i].score > paths[0].score - CLOSE:
            _trace(&lattice, paths[i].choice.earlier, readings.add())
    if readings.size() > 1:
        with nogil:
            best = _best_with_cloze(context, &lattice, paths, readings, cloze)
    for choice in readings[best]:
        _assume_from_outside(context, choice)
    return 0


cdef int _gather(Lattice* lattice, Group** run, size_t count, CandidatePool pool, bint takes_spans) except -1:
    cdef Vector[Choice] edges
    cdef Py_ssize_t place, end = run[count - 1].suspect.place + 1
    cdef size_t i, rank
    lattice.first = run[0].suspect.place
    for i in range(count):
        place = run[i].suspect.place
        for rank in range(min(run[i].scored.size(), <size_t>OPTIONS)):
            option = run[i].scored[rank].candidate
            if (takes_spans or option.replaced.size == 1) and pool.allows(option):
                edges.push_back(Choice(place, option, -1))
                lattice.first = min(lattice.first, first_place(option, place))
                end = max(end, end_place(option, place))
    lattice.edges.resize(end + NGRAM_REACH - lattice.first)
    for edge in edges:
        lattice.edges[first_place(edge.candidate, edge.place) - lattice.first].push_back(edge)
    return 0


cdef int _search(Lattice* lattice, WordC** words, Scorer lower, Vector[Path]& best) except -1:
    cdef Vector[Vector[Path]] ending  # before each place
    cdef WordC* word
    cdef Path longer
    cdef size_t at
    ending.resize(lattice.edges.size() + 1)
    ending[0].resize(1)
    ending[0][0].history[0], ending[0][0].history[1] = words[lattice.first - 2], words[lattice.first - 1]
    ending[0][0].choice = Choice(0, NULL, -1)
    for at in range(lattice.edges.size()):
        word = words[lattice.first + at]
        offset = word.zipf - <int>ZIPF_OFFSET - word.tokens[<int>LOWER_VIEW].unigram
        for path in ending[at]:
            lower.open(path.history[0], path.history[1])
            ending[at + 1].push_back(_extended(path, alone(word), lower, offset))
            for edge in lattice.edges[at]:
                longer = _extended(path, edge.candidate.usual, lower, edge.candidate.offset)
                longer.choice.place, longer.choice.candidate = edge.place, edge.candidate
                ending[at + edge.candidate.replaced.size].push_back(longer)
        ending[at].release()
        _keep_best(lattice, ending[at + 1])
    best.swap(ending.back())
    return 0


cdef Path _extended(Path path, Phrase words, Scorer lower, double offset) except *:
    cdef int i
    path.score += lower.extend(words) + offset
    for i in range(words.size):
        path.history[0], path.history[1] = path.history[1], words.words[i]
    return path


cdef int _keep_best(Lattice* lattice, Vector[Path]& paths) except -1 nogil:
    cdef size_t i
    paths.sort_by(_is_better)
    paths.truncate(KEPT_PATHS)
    for i in range(paths.size()):
        if paths[i].choice.candidate != NULL:
            lattice.choices.push_back(paths[i].choice)
            paths[i].choice = Choice(0, NULL, lattice.choices.size() - 1)
    return 0


cdef int _trace(const Lattice* lattice, Py_ssize_t latest, Vector[Choice]* found) except -1 nogil:
    while latest >= 0:
        found.push_back(lattice.choices[latest])
        latest = found.back().earlier
    found.reverse()
    return 0


cdef Py_ssize_t _best_with_cloze(
    const ContextC* context, const Lattice* lattice, Vector[Path]& paths, Vector[Vector[Choice]]& readings,
    ClozeModel cloze,
) except -1 nogil:
    """Add to each path how well its words fit in it, at the places where the paths differ."""
    cdef Vector[Vector[CandidateC*]] covers
    cdef Vector[char] is_disputed
    cdef Gaps gaps
    cdef size_t i, at, best = 0
    cdef Py_ssize_t place
    is_disputed.resize(lattice.edges.size())
    covers.resize(readings.size())
    for i in range(readings.size()):
        covers[i].resize(lattice.edges.size())
        for choice in readings[i]:
            for place in range(
                first_place(choice.candidate, choice.place), end_place(choice.candidate, choice.place)
            ):
                covers[i][place - lattice.first] = <CandidateC*>choice.candidate
        for at in range(lattice.edges.size()):
            is_disputed[at] |= covers[i][at] != covers[0][at]
    for i in range(readings.size()):
        fit = _cloze_fit(context, lattice.first, covers[i], is_disputed, cloze, &gaps)
        paths[i].score += CLOZE_WEIGHT_IN_PATHS * fit
        best = i if paths[i].score > paths[best].score else best
    return best


cdef double _cloze_fit(
    const ContextC* context, Py_ssize_t first, Vector[CandidateC*]& covers, Vector[char]& is_disputed,
    ClozeModel cloze, Gaps* gaps,
) except? -1000 nogil:
    cdef Py_ssize_t place = max(0, first - CLOZE_REACH), end = first + covers.size()
    cdef Vector[WordC*] words
    cdef Vector[size_t] judged
    cdef size_t at
    cdef Vector[float]* expected
    cdef const CandidateC* cover
    cdef Phrase phrase
    cdef double total = 0
    cdef int i
    while place < min(end + CLOZE_REACH, <Py_ssize_t>context.passage.words.size()):
        cover = covers[place - first] if first <= place < end else NULL
        phrase = alone(context.passage.words[place]) if cover == NULL else cover.offered
        for i in range(phrase.size):
            if first <= place < end and is_disputed[place - first]:
                judged.push_back(words.size())
            words.push_back(phrase.words[i])
        place += 1 if cover == NULL else cover.replaced.size
    for at in judged:
        expected = _vector_of(gaps, &words[at])
        total += cloze.fit(&words[at - 1], &words[at + 1], alone(words[at]), expected[0])
    return total


cdef Vector[float]* _vector_of(Gaps* gaps, WordC** gap) except NULL nogil:
    """Return the vector of a gap with these neighbours. It is empty until the model has been run."""
    cdef uint64_t key = 0
    cdef int step, away
    for step in range(-1, 2, 2):
        for away in range(1, CLOZE_REACH + 1):
            key = mixed(key, gap[step * away].id)
            if gap[step * away].kind == BOUNDARY:
                break
    if gaps.indices.find(key) == NULL:
        gaps.vectors.add()
        gaps.indices.put(key, gaps.vectors.size() - 1)
    return &gaps.vectors[gaps.indices.find(key)[0]]


cdef void _assume_from_outside(ContextC* context, Choice choice) noexcept nogil:
    """The words that a candidate joins still see each other as written, for their own candidates' sake."""
    cdef Phrase words = choice.candidate.offered
    context.firsts[first_place(choice.candidate, choice.place)] = words.words[0]
    context.lasts[end_place(choice.candidate, choice.place) - 1] = words.words[words.size - 1]
