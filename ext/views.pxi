# How well words fit between their neighbours under each view, over a five-word window.

cdef enum:
    VIEWS = 5  # the n-gram views of packs/ngrams.py; the tags come after them


cdef struct Fit:
    # In each view, log10 of the window's probability less the words' own frequencies; 0 if it is absent.
    double views[VIEWS + 1]
    # In the first view: the fit to the left and to the right, and the size of the n-gram found for each.
    float details[4]


cdef Fit NO_FIT  # all zeros


@cython.final
cdef class Views:
    cdef list scorers
    cdef object look_up
    cdef TagLattice lattice

    def __cinit__(self, vocabulary, tags):
        self.scorers = [view and view.scorer for view in vocabulary.pack.views]
        if len(self.scorers) != VIEWS or self.scorers[0] is None:
            raise ValueError(f"there must be {VIEWS} views, of which the first is present")
        self.look_up, self.lattice = vocabulary.views, tags.lattice if tags else None

    cdef tuple of(self, Word word):
        return self.look_up(word) if word.views is None else word.views

    cdef str token(self, Word word, Py_ssize_t view):
        return (<tuple?>self.of(word)[0])[view]

    cdef double unigrams(self, list words, Py_ssize_t view) except? 1:
        cdef double total = 0
        for word in words:
            total += <double>(<tuple?>self.of(<Word?>word)[1])[view]
        return total


@cython.final
@cython.no_gc
cdef class Window:
    """A place in a sentence, with two words on either side."""

    cdef Views views
    cdef list gaps
    cdef Word previous, following
    cdef int32_t first_reading, last_reading

    def __cinit__(self, Views views not None, list left not None, list right not None):
        cdef Word a = word_at(left, 0), b = word_at(left, 1), c = word_at(right, 0), d = word_at(right, 1)
        cdef Scorer scorer
        cdef Py_ssize_t view
        self.views, self.previous, self.following = views, b, c
        self.first_reading, self.last_reading = a.reading, d.reading
        self.gaps = [
            None if scorer is None else scorer.gap(
                views.token(a, view), views.token(b, view), views.token(c, view), views.token(d, view)
            )
            for view, scorer in enumerate(views.scorers)
        ]

    def fits(self, list words not None):
        return self.measure(words).views

    cdef Fit measure(self, list words) except *:
        cdef Fit fit = NO_FIT
        cdef Gap gap
        cdef Word word, first = word_at(words, 0)
        cdef Py_ssize_t view
        cdef vector[int32_t] readings
        for view, gap in enumerate(self.gaps):
            if gap is not None:
                tokens = tuple([self.views.token(<Word?>item, view) for item in words])
                total = gap.fill(tokens, -INFINITY) if view else gap.fill_in_detail(tokens, fit.details)
                fit.views[view] = total - self.views.unigrams(words, view)
        fit.details[0] -= first.unigram
        fit.details[1] -= self.following.unigram
        if self.views.lattice is not None:
            readings.reserve(len(words) + 4)
            readings.push_back(self.first_reading)
            readings.push_back(self.previous.reading)
            for word in words:
                readings.push_back(word.reading)
            readings.push_back(self.following.reading)
            readings.push_back(self.last_reading)
            fit.views[<int>VIEWS] = self.views.lattice.score(readings)
        return fit
