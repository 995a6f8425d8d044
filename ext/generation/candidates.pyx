"""Proposed replacements. Most fail the first n-gram query, so all that it does not need is done late."""

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint32_t, uint8_t

from .automata cimport as_str, is_ascii, letters_of, read_points, unaccented
from .constants cimport LISTED, LOWER, LOWER_VIEW, TITLE, WORD, ZIPF_OFFSET
from .containers cimport Arena, Vector
from .models cimport Vocabulary, Word, key_of, word_of, words_of
from .structs cimport ALLOWED, BARRED, UNASKED, CandidateC, Letters, OriginC, Phrase, WordC, alone

# One search finds all kinds of edit, and a candidate's source tells these apart afterwards.
EDIT_KINDS = KEYBOARD, ACCENT, APOSTROPHE = "keyboard", "accent", "apostrophe"

# An error that people were seen to make is ranked at worse odds, the more so if it is the word's usual use.
cdef double SEEN_ERROR_BONUS = 1.1, USUAL_ERROR_BONUS = 4.0, USUALLY = 0.5


@cython.final
cdef class Origin:
    """Where a candidate comes from. stages.pyi explains the settings."""

    cdef OriginC c
    cdef readonly str name, kind
    cdef double phrase_bonus

    def __cinit__(
        self, str name not None, str kind not None="", *, double bonus=0, double phrase_bonus=0,
        double trust=1, bint is_edit=False, bint is_always_tried=False, bint restores_accents=False,
        bint drops_word=False, bint is_attested=False,
    ):
        self.name, self.kind, self.phrase_bonus = name, kind, phrase_bonus
        self.c = OriginC(
            bonus, trust, is_edit, is_always_tried, restores_accents, drops_word, is_attested,
            <PyObject*>self,
        )

    @property
    def drops_word(self):
        return self.c.drops_word


@cython.final
@cython.no_gc
@cython.freelist(16)
cdef class Candidate:
    """A CandidateC as Python sees it; structs.pxd explains the fields."""

    cdef CandidateC* c
    cdef CandidatePool pool

    def __init__(self):
        raise TypeError("candidates come from a CandidatePool")

    @property
    def key(self):
        return key_of(self.c.usual)

    @property
    def usual(self):
        return words_of(self.c.usual)

    @property
    def origin(self):
        return <Origin>self.c.origin.owner

    @property
    def source(self):
        return self.pool.source_of(self.c)

    @property
    def cost(self):
        return self.c.cost

    @property
    def prior(self):
        return self.c.prior

    @property
    def replaced(self):
        return words_of(self.c.replaced)

    @property
    def before(self):
        return self.c.before

    @property
    def after(self):
        return self.c.replaced.size - 1 - self.c.before

    @property
    def is_allowed(self):
        return self.pool.allows(self.c)

    @property
    def words(self):
        self.pool.fill_offered(self.c)
        return words_of(self.c.offered)

    @property
    def text(self):
        return self.pool.text_of(self.c)


@cython.final
cdef class CandidatePool:
    """Makes and keeps candidates. stages.pyi explains the arguments."""

    cdef readonly Vocabulary vocabulary
    cdef object error_model, spell, is_allowed, is_delicate, has_variant
    cdef dict pairs
    cdef set origins, keyboard
    cdef Arena[CandidateC] candidates
    cdef Vector[uint32_t] points

    def __cinit__(self, Vocabulary vocabulary not None, error_model, spell, is_allowed, is_delicate):
        self.vocabulary, self.error_model, self.pairs = vocabulary, error_model, error_model.pairs
        self.spell, self.is_allowed, self.is_delicate = spell, is_allowed, is_delicate
        language, self.origins = vocabulary.pack.language, set()
        self.keyboard, self.has_variant = language.keyboard, language.may_have_variant

    def __len__(self):
        return self.candidates.size()

    cdef CandidateC* add(self, str key, Origin origin, double cost, Phrase replaced, int before) except NULL:
        read_points(key, self.points)
        return self.add_letters(letters_of(self.points), origin, cost, replaced, before)

    cdef CandidateC* add_letters(
        self, Letters key, Origin origin, double cost, Phrase replaced, int before
    ) except NULL:
        """`replaced` must last as long as the vocabulary."""
        cdef CandidateC new
        cdef const WordC* word
        cdef int i
        if origin.c.is_attested:
            usual = self.vocabulary.usual_form(as_str(key.points, key.length))
            new.usual = self.vocabulary.read_phrase(usual, True)
        else:
            new.usual = self.vocabulary.usual_phrase(key)
        new.replaced, new.before, new.offered = replaced, before, Phrase(NULL, 0)
        new.source = NULL
        new.origin, new.cost, new.features, new.permission = &origin.c, cost, -1, UNASKED
        new.offset, new.prior, new.bonus = -cost, -cost, origin.c.bonus
        if new.usual.size > 1:
            new.bonus += origin.phrase_bonus
        for i in range(new.usual.size):
            word = new.usual.words[i]
            new.prior += word.zipf - <int>ZIPF_OFFSET
            new.offset += word.zipf - <int>ZIPF_OFFSET - word.tokens[<int>LOWER_VIEW].unigram
        for i in range(replaced.size):
            new.prior -= replaced.words[i].zipf - <int>ZIPF_OFFSET
        typed = word_of(replaced.words[before]).key
        seen = self.pairs.get(typed)
        if seen is not None and ("" if origin.c.drops_word else as_str(key.points, key.length)) in seen:
            rate = self.error_model.rate(typed)
            new.bonus += SEEN_ERROR_BONUS + USUAL_ERROR_BONUS * min(1.0, rate / USUALLY)
        self.origins.add(origin)
        return self.candidates.add(new)

    cdef int add_distinct(self, proposals, Phrase replaced, int before, Vector[CandidateC*]& added) except -1:
        """Make a candidate of each text once, under its first origin and its least cost."""
        cdef dict found = {}
        cdef tuple proposal, known
        if not proposals:
            return 0
        for proposal in proposals:
            key, origin, cost = proposal
            known = found.setdefault(key, proposal)
            if known is not proposal and cost < known[2]:
                found[key] = key, known[1], cost
        if replaced.size == 1:
            found.pop(word_of(replaced.words[0]).key, None)
        replaced = self.vocabulary.keep(replaced)
        for key, origin, cost in found.values():
            added.push_back(self.add(<str?>key, <Origin?>origin, cost, replaced, before))
        return 0

    cdef int fill_offered(self, CandidateC* candidate) except -1:
        cdef bint is_plain = not candidate.origin.drops_word
        cdef int i
        if candidate.offered.size:
            return 0
        for i in range(candidate.replaced.size):
            is_plain &= candidate.replaced.words[i].shape == LOWER
        if is_plain:
            candidate.offered = candidate.usual
        elif _takes_plain_capital(candidate):
            usual = candidate.usual.words[0].surface
            self.points.copy(usual.points, usual.length)
            self.points[0] = usual.points[0] - (ord("a") - ord("A")) * (usual.points[0] >= ord("a"))
            candidate.offered = alone(self.vocabulary.find(letters_of(self.points), WORD))
        else:
            text = self.spell(self.view(candidate))
            candidate.offered = self.vocabulary.read_phrase(text, candidate.origin.is_attested)
        return 0

    cdef str text_of(self, CandidateC* candidate):
        self.fill_offered(candidate)
        if candidate.offered.size == 1:
            return word_of(candidate.offered.words[0]).surface
        return " ".join([(<Word>word).surface for word in words_of(candidate.offered)])

    cdef bint allows(self, CandidateC* candidate) except -1:
        if candidate.permission == UNASKED:
            self.fill_offered(candidate)
            is_allowed = not self.needs_judging(candidate) or self.is_allowed(self.view(candidate))
            candidate.permission = ALLOWED if is_allowed else BARRED
        return candidate.permission == ALLOWED

    cdef bint needs_judging(self, const CandidateC* candidate) except -1:
        cdef WordC* typed = candidate.replaced.words[0]
        cdef WordC* meant = candidate.usual.words[0]
        cdef int i
        if typed.key == meant.key:
            return True
        if typed.level == LISTED and typed.letters.points[0] == meant.letters.points[0]:
            if candidate.usual.size > 1 or _answer(&typed.has_variant, self.has_variant, typed):
                return True
            if _answer(&meant.has_variant, self.has_variant, meant):
                return True
        for i in range(candidate.usual.size):
            if _answer(&candidate.usual.words[i].is_delicate, self.is_delicate, candidate.usual.words[i]):
                return True
        return False

    cdef str source_of(self, CandidateC* candidate):
        if candidate.source == NULL:
            name = self.name_source(candidate)  # its origin keeps it alive, or this module
            candidate.source = <PyObject*>name
        return <str>candidate.source

    cdef str name_source(self, const CandidateC* candidate):
        cdef str name = (<Origin>candidate.origin.owner).name
        if not candidate.origin.is_edit:
            return name
        cdef str typed = word_of(candidate.replaced.words[0]).key, meant = key_of(candidate.usual)
        cdef Py_ssize_t i, changes = 0, changed = 0
        if len(typed) != len(meant):
            has_any = "'" in typed or "'" in meant
            return APOSTROPHE if has_any and typed.replace("'", "") == meant.replace("'", "") else name
        for i in range(len(typed)):
            if <Py_UCS4>typed[i] != <Py_UCS4>meant[i]:
                changes, changed = changes + 1, i
        keys = typed[changed] + meant[changed] if changes == 1 else ""
        if keys in self.keyboard and is_ascii(keys):
            return KEYBOARD
        return ACCENT if unaccented(typed) == unaccented(meant) else name

    cdef Candidate view(self, CandidateC* candidate):
        cdef Candidate view = Candidate.__new__(Candidate)
        view.c, view.pool = candidate, self
        return view


cdef bint _answer(uint8_t* answer, test, const WordC* word) except -1:
    """Ask about a word once. The answer is 0 until then."""
    if not answer[0]:
        answer[0] = 1 + <bint>test(word_of(word).key)
    return answer[0] - 1


cdef bint _takes_plain_capital(const CandidateC* candidate) noexcept:
    """Tell whether one word replaces a capitalised one, and both begin with a letter of ASCII."""
    cdef const WordC* typed = candidate.replaced.words[0]
    cdef const OriginC* origin = candidate.origin
    if is_phrase(candidate) or origin.drops_word or origin.is_attested:
        return False
    cdef uint32_t old = typed.surface.points[0], new = candidate.usual.words[0].letters.points[0]
    is_ascii_first = candidate.usual.words[0].surface.points[0] < 0x80 and ord("a") <= new <= ord("z")
    return typed.shape == TITLE and ord("A") <= old <= ord("Z") and is_ascii_first
