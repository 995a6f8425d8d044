"""A proposed replacement. Most fail the first n-gram query, so all that it does not need is done late."""

from ..text.spelling import unaccented

cimport cython

from .words cimport Word, word_at


@cython.final
@cython.no_gc
cdef class Candidate:
    """candidates.pyi explains the fields."""

    def __init__(self):
        raise TypeError("candidates come from a CandidateMaker")

    @property
    def text(self):
        return self.get_text()

    @property
    def words(self):
        return self.get_words()

    @property
    def origin(self):
        return self.get_origin()

    cdef str get_text(self):
        if self.known_text is None:
            self.known_text = self.maker.offered_text(self.key, self.source, self.replaced)
        return self.known_text

    cdef list get_words(self):
        if self.known_words is None:
            self.known_words = [self.maker.words[part] for part in self.get_text().split(" ")]
        return self.known_words

    cdef str get_origin(self):
        if self.source != "edit":
            return self.source
        cdef str typed = word_at(self.replaced, 0).key, meant = self.key
        cdef Py_ssize_t i, changes = 0, changed = 0
        if len(typed) != len(meant):
            return "apostrophe" if typed.replace("'", "") == meant.replace("'", "") else "edit"
        for i in range(len(typed)):
            if <Py_UCS4>typed[i] != <Py_UCS4>meant[i]:
                changes, changed = changes + 1, i
        keys = typed[changed] + meant[changed]
        if changes == 1 and keys in self.maker.keyboard and keys.isascii():
            return "keyboard"
        if typed.isascii() and meant.isascii():
            return "edit"
        return "accent" if unaccented(typed) == unaccented(meant) else "edit"


@cython.final
cdef class CandidateMaker:
    def __cinit__(
        self, vocabulary, offered_text, dict pairs not None, habit_credit, dict source_credits not None
    ):
        self.sketches, self.words = vocabulary.sketches, vocabulary.words
        self.keyboard, self.offered_text = vocabulary.pack.language.keyboard, offered_text
        self.pairs, self.habit_credit, self.source_credits = pairs, habit_credit, source_credits

    cpdef Candidate one(self, str key, str source, double cost, list replaced, Py_ssize_t before):
        cdef Candidate new = Candidate.__new__(Candidate)
        cdef str typed = word_at(replaced, before).key
        cdef double offset, frequency
        cdef Word word
        new.maker, new.key, new.source, new.cost, new.replaced = self, key, source, cost, replaced
        new.before, new.after = before, len(replaced) - 1 - before
        new.tokens, offset, frequency = self.sketches[key]
        for word in replaced:
            frequency -= word.zipf - 9
        new.offset, new.prior = offset - cost, frequency - cost
        new.credit = self.source_credits.get(source, 0.0)
        meanings = self.pairs.get(typed)
        if meanings is not None and ("" if source in ("deletion", "speck") else key) in meanings:
            new.credit += self.habit_credit(typed, key, source)
        return new

    def distinct(self, proposals, list replaced not None, Py_ssize_t before=0):
        """Make a candidate of each text once, under its first source and its least cost."""
        cdef dict found = {}
        cdef tuple proposal, known
        for proposal in proposals:
            key, source, cost = proposal
            known = found.setdefault(key, proposal)
            if cost < known[2]:
                found[key] = key, known[1], cost
        if len(replaced) == 1:
            found.pop(word_at(replaced, 0).key, None)
        return [self.one(key, source, cost, replaced, before) for key, source, cost in found.values()]


def hopeful(list candidates not None, double least):
    """Return the candidates whose odds out of context, with their credit, are above the least."""
    return [one for one in candidates if (<Candidate?>one).prior + (<Candidate>one).credit > least]
