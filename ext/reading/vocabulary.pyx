"""What a pack knows about one written word. Each is looked up once, and is a struct from then on.

It has no Python object, and no str, until Python asks for it.
"""

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint32_t, uint64_t
from libc.string cimport memset

from .automata cimport (
    ABSENT, ALWAYS_RIGHT, FOREIGN, IN_DICTIONARY, IN_DICTIONARY_AS_NAME, IN_RARE_WORDS, RARE_FORMS,
    SEEN_STRINGS, KeyMap, KeySet, Lexicon, ListingC, as_str, has_usual_capitals, hash_of, is_letter,
    letters_of, mixed, part_of, read_points, shape_of,
)
from .constants cimport (
    ATTESTED, BOUNDARY, CLASS_VIEW, COMPOUND, FORM, LISTED, LONGEST_KEY, LOWER, LOWER_VIEW, MARK, OWN,
    PROTECTED, SEEN, TITLE, UNKNOWN, VIEW_COUNT, WORD, ZIPF_OFFSET,
)
from .containers cimport Vector
from .structs cimport Letters, Phrase, Token, WordC, alone


cdef extern from "Python.h":
    uint32_t Py_UNICODE_TOLOWER(uint32_t point)

cdef enum:
    STEM_LETTERS = 5  # that the forms of an unknown word share

cpdef enum:
    LONGEST_SUFFIX = 5  # by which an unlisted word's tags are guessed

cdef double OWN_WORD_ZIPF = 4.8, ATTESTED_ZIPF = 3.8
# An unknown word's frequency is guessed from how likely its letters are, within these bounds.
cdef double RAREST_ZIPF = -3.0, COMMONEST_UNKNOWN_ZIPF = 1.0, SPELT_ZIPF = 4.0, SPELT_SCALE = 0.5
cdef double MOSTLY_NAME = 0.5, NEARLY_ALWAYS_NAME = 0.9


@cython.final
@cython.no_gc
cdef class WordStore:
    """A vocabulary's structs. They last as long as it does, or any of its Words."""


@cython.final
@cython.no_gc
cdef class Word:
    """A WordC as Python sees it; structs.pxd explains the fields."""

    def __init__(self):
        raise TypeError("words come from a Vocabulary")

    @property
    def kind(self):
        return self.c.kind

    @property
    def shape(self):
        return self.c.shape

    @property
    def level(self):
        return self.c.level

    @property
    def number(self):
        return self.c.number

    @property
    def zipf(self):
        return self.c.zipf

    @property
    def foreign_zipf(self):
        return self.c.foreign_zipf

    @property
    def capital_share(self):
        return self.c.capital_share

    @property
    def upper_share(self):
        return self.c.upper_share

    @property
    def tag(self):
        return self.c.tag

    @property
    def lemma(self):
        return self.c.lemma

    @property
    def is_non_word(self):
        return <bint>self.c.is_non_word

    @property
    def token(self):
        return <object>self.c.tokens[<int>LOWER_VIEW].text

    @property
    def unigram(self):
        return self.c.tokens[<int>LOWER_VIEW].unigram


cdef class Vocabulary:
    """Makes and keeps Words. It only grows, and serves one thread at a time.

    A subclass gives `composed(surface)`, the form that look-ups use, and `inflects_own_word(key)`.
    """

    def __init__(self, pack, dict own not None):
        self.pack, self.own, self.lexicon, self.tags = pack, own, <Lexicon?>pack.lexicon, pack.tags
        self.own_keys, self.embedding = KeySet(own), pack.cloze.embedding if pack.cloze else None
        self.lemmas, self.clusters = pack.morphology.lemmas, pack.morphology.clusters
        self.trigrams = pack.lower.table
        if pack.tags:
            self.listed_readings, self.likeliest_tags = pack.tags.listed, pack.tags.likeliest
            self.guessed_readings = <KeyMap?>pack.tags.guessed
        self.store, self.owners = WordStore(), []
        self.store.tokens = [{} for _ in pack.views]
        self.scorers = [model and model.scorer(view) for view, model in enumerate(pack.views)]
        if len(self.scorers) != VIEW_COUNT:
            raise ValueError(f"a pack has {VIEW_COUNT} views")
        self.lower, self.letters = <Scorer?>self.scorers[LOWER_VIEW], <KenlmScorer?>pack.letters.scorer(0)

    def __getitem__(self, str surface not None):
        return self.word(surface)

    cpdef Word word(self, str surface):
        return word_of(self.find_text(surface, WORD))

    cpdef Word get(self, str surface, int kind):
        return word_of(self.find_text(surface, kind))

    cpdef str usual_form(self, str key):
        return self.own.get(key) or self.lexicon.usual_form(key)

    cdef Word wrap(self, WordC* c):
        cdef Word word = Word.__new__(Word)
        word.c, word.store, word.key = c, self.store, as_str(c.letters.points, c.letters.length)
        word.surface = word.key if c.shape == LOWER else as_str(c.surface.points, c.surface.length)
        self.owners.append(word)
        c.owner = <PyObject*>word
        if c.tokens[<int>LOWER_VIEW].text == NULL:
            c.tokens[<int>LOWER_VIEW].text = <PyObject*>word.key
        return word

    cdef WordC* find_text(self, str written, int kind, bint is_attested=False) except NULL:
        read_points(written, self.points)
        return self.find(letters_of(self.points), kind, is_attested)

    cdef WordC* find(self, Letters written, int kind, bint is_attested=False) except NULL:
        """An attested word counts as a listed one, as befits those that a document keeps using."""
        cdef uint64_t key = mixed(hash_of(written), 2 * kind + is_attested)
        cdef WordC** known = self.words.find(key)
        if known != NULL:
            return known[0]
        cdef WordC* word = self.new_word(written, kind)
        if kind == WORD and (word.letters.length > LONGEST_KEY or not self.has_own_script(word)):
            word.kind = PROTECTED
        if word.kind == WORD:
            self.look_up(word, is_attested)
        else:
            self.look_up_other(word)
        return self.words.put(key, word)[0]

    cdef WordC* usual_word(self, Letters key) except NULL:
        cdef WordC* word = self.find(key, WORD)
        if word.kind == WORD and word.level != OWN and not has_usual_capitals(word.capital_share):
            return word
        if self.usual_words.find(word.id) == NULL:
            usual = self.find_text(self.usual_form(as_str(word.surface.points, word.surface.length)), WORD)
            self.usual_words.put(word.id, usual)
        return self.usual_words.find(word.id)[0]

    cdef Phrase usual_phrase(self, Letters keys) except *:
        """Return one or more words with the capitals that they nearly always have."""
        cdef Vector[WordC*] words
        cdef int start = 0, end
        for end in range(keys.length + 1):
            if end == keys.length or keys.points[end] == ord(" "):
                if not start and 0 < end == keys.length:
                    return alone(self.usual_word(keys))
                if start < end:
                    words.push_back(self.usual_word(part_of(keys, start, end)))
                start = end + 1
        if words.empty():
            raise ValueError("a phrase has at least one word")
        return self.keep(Phrase(words.data(), words.size()))

    def token(self, Word word not None, size_t view):
        """Return what an n-gram view knows the word by."""
        if view >= VIEW_COUNT:
            raise IndexError(f"there is no view {view}")
        if word.store is not self.store:
            raise ValueError("the word is of another vocabulary")
        self.add_tokens(alone(word.c))
        return <object>word.c.tokens[view].text

    def worst_letter(self, str key not None):
        """Return the log10 probability of the word's least likely letter, or of its end."""
        return self.spell_text(key).worst

    cdef LetterScores spell_text(self, str key) except *:
        read_points(key, self.points)
        return self.spell(letters_of(self.points))

    cdef LetterScores spell(self, Letters key) except *:
        cdef uint64_t hash = hash_of(key)
        cdef const LetterScores* known = self.spellings.find(hash)
        if known != NULL:
            return known[0]
        cdef LetterScores scores = self.letters.spell(key)
        self.spellings.put(hash, scores)
        return scores

    cdef int collect(self, words, Vector[WordC*]& found) except -1:
        """Take Words from Python, having checked that they are this vocabulary's."""
        cdef Word word
        found.clear()
        for word in words:
            if word is None or word.store is not self.store:
                raise ValueError("the word is of another vocabulary")
            found.push_back(word.c)
        if found.empty():
            raise ValueError("a phrase has at least one word")
        return 0

    cdef Phrase keep(self, Phrase phrase) except *:
        """Return a copy that lasts."""
        if phrase.size == 1:
            return alone(phrase.words[0])
        return Phrase(self.phrases.add_all(phrase.words, phrase.size), phrase.size)

    cdef Phrase read_phrase(self, str text, bint is_attested) except *:
        if is_attested or " " not in text:
            return alone(self.find_text(text, WORD, is_attested))
        cdef Vector[WordC*] words
        self.collect([self.word(part) for part in text.split()], words)
        return self.keep(Phrase(words.data(), words.size()))

    cdef int add_tokens(self, Phrase phrase) except -1:
        """Look the words up in the other views, which only those near a shortlisted candidate need."""
        cdef Word word
        cdef WordC* c
        cdef int i, view
        cdef bint is_name
        for i in range(phrase.size):
            c = phrase.words[i]
            if c.has_all_tokens:
                continue
            word = word_of(c)
            is_name = c.shape != LOWER and (c.number < 0 or c.capital_share > MOSTLY_NAME)
            for view in range(LOWER_VIEW + 1, VIEW_COUNT):
                if self.scorers[view] is None:
                    c.tokens[view] = Token(c.tokens[<int>LOWER_VIEW].text, 0, 0)
                    continue
                if c.kind == WORD:
                    cluster = self.clusters[c.number] if view == CLASS_VIEW and c.number >= 0 else 0
                    wanted = view_token(view, word.surface, word.key, c.lemma, cluster, is_name)
                else:
                    wanted = <str>c.tokens[<int>LOWER_VIEW].text
                if not self.set_token(c, view, wanted):
                    self.set_token(c, view, stand_in(word.key, c.kind, c.shape))
            c.has_all_tokens = True
        return 0

    cdef WordC* new_word(self, Letters written, int kind) except NULL:
        cdef WordC new
        cdef uint32_t lower[LONGEST_KEY]
        cdef uint32_t largest = 0
        cdef int i, capitals = 0
        if not written.length:
            raise ValueError("a word has at least one character")
        memset(&new, 0, sizeof(new))
        if written.length <= LONGEST_KEY and _is_composed(written):
            for i in range(written.length):
                lower[i] = Py_UNICODE_TOLOWER(written.points[i])
                capitals += lower[i] != written.points[i]
            new.letters = new.surface = self.kept(Letters(&lower[0], written.length))
            if capitals:
                new.surface, new.shape = self.kept(written), TITLE
            if capitals > (lower[0] != written.points[0]):
                new.shape = shape_of(as_str(written.points, written.length))
        else:
            surface = self.composed(as_str(written.points, written.length))
            new.surface, new.letters = self.kept_text(surface), self.kept_text(surface.lower())
            new.shape = shape_of(surface)
        for i in range(new.letters.length):
            largest |= new.letters.points[i]
        new.key, new.stem = hash_of(new.letters), hash_of(part_of(new.letters, 0, STEM_LETTERS))
        new.is_ascii, new.kind, new.level, new.number = largest < 0x80, kind, LISTED, -1
        cdef WordC* word = self.store.words.add(new)
        word.itself, word.vocabulary = word, <PyObject*>self
        return word

    cdef Letters kept_text(self, str text) except *:
        cdef Vector[uint32_t] points
        read_points(text, points)
        return self.kept(letters_of(points))

    cdef Letters kept(self, Letters letters) except *:
        return Letters(self.store.letters.add_all(letters.points, letters.length), letters.length)

    cdef bint has_own_script(self, const WordC* word) noexcept:
        cdef int i
        for i in range(0 if word.is_ascii else word.letters.length):
            if not self.lexicon.automaton.label(word.letters.points[i]):
                if is_letter(word.letters.points[i]):
                    return False
        return True

    cdef int look_up(self, WordC* c, bint is_attested) except -1:
        self.set_level(c)
        if is_attested:
            c.level, c.zipf = max(c.level, <int>LISTED), max(c.zipf, ATTESTED_ZIPF)
        c.is_non_word = c.level <= SEEN and c.shape == LOWER
        cdef int index = 0 if self.trigrams is None else self.trigrams.of_number(c.number)
        c.has_own_token = word_of(c).key in self.pack.lower if self.trigrams is None else index >= 0
        cdef Token* token = &c.tokens[<int>LOWER_VIEW]
        if c.has_own_token:
            # A Kneser-Ney unigram counts contexts, not uses, so it is no measure of frequency.
            token.unigram, token.index = c.zipf - <int>ZIPF_OFFSET, index
        else:
            self.set_token(c, LOWER_VIEW, stand_in("'s" if _is_possessive(c.letters) else "", WORD, c.shape))
        if c.number >= 0:
            c.lemma = self.lemmas[c.number]
        if self.tags is None:
            return self.finish(c, 0)
        return self.finish(c, self.listed_readings[c.number] if c.number >= 0 else self.guess_reading(c))

    cdef int look_up_other(self, WordC* c) except -1:
        cdef Word word = word_of(c)
        fallback = stand_in(word.key, c.kind, c.shape)
        # Control characters and lone surrogates cannot be handed to KenLM.
        if c.kind == BOUNDARY or c.kind == MARK and word.key.isprintable():
            c.has_own_token = self.set_token(c, LOWER_VIEW, word.key) or c.kind == BOUNDARY
        if not c.has_own_token:
            self.set_token(c, LOWER_VIEW, fallback)
        c.zipf = <int>ZIPF_OFFSET + c.tokens[<int>LOWER_VIEW].unigram
        token = START if c.kind == BOUNDARY else word.token
        return self.finish(c, 0 if self.tags is None else self.tags.of_token(token, fallback))

    cdef int set_level(self, WordC* c) except -1:
        cdef ListingC listing = self.lexicon.find(c.letters)
        cdef double foreign = self.lexicon.zipf_of(FOREIGN, c.letters)
        c.foreign_zipf = 0 if foreign == <double>ABSENT else foreign
        c.number, c.zipf = listing.number, listing.zipf
        c.capital_share, c.upper_share = listing.capital_share, listing.upper_share
        if listing.number < 0:
            self.rate_unlisted(c)
        elif listing.flags & ALWAYS_RIGHT:
            c.level = OWN
        elif listing.flags & IN_DICTIONARY or listing.flags & IN_DICTIONARY_AS_NAME and c.shape != LOWER:
            c.level = LISTED
        elif listing.flags & IN_RARE_WORDS:
            c.level = FORM
        elif c.shape == LOWER and c.capital_share > NEARLY_ALWAYS_NAME and not listing.flags:
            c.level = SEEN
        else:
            c.level = ATTESTED
        if self.own_keys.has(c.key) or self.own and c.level < FORM and self.inflects_own_word(word_of(c).key):
            c.level, c.zipf = OWN, max(c.zipf, OWN_WORD_ZIPF)
        return 0

    cdef int rate_unlisted(self, WordC* c) except -1:
        c.level, c.zipf = FORM, self.lexicon.zipf_of(RARE_FORMS, c.letters)
        if c.zipf == <double>ABSENT:  # the dictionary has refused a seen string, whatever parts it has
            c.level, c.zipf = SEEN, self.lexicon.zipf_of(SEEN_STRINGS, c.letters)
        if c.zipf != <double>ABSENT:
            return 0
        c.level, c.zipf = COMPOUND, self.lexicon.zipf_as_compound(c.letters)
        if c.zipf == <double>ABSENT:
            c.level = UNKNOWN
            c.zipf = min(COMMONEST_UNKNOWN_ZIPF, SPELT_ZIPF + SPELT_SCALE * self.spell(c.letters).total)
        c.zipf = max(c.zipf, RAREST_ZIPF)
        return 0

    cdef int guess_reading(self, const WordC* c) except -1:
        """Take that of the longest suffix that has one. Those of capitalised words begin with a caret."""
        cdef int start, i, reading
        cdef uint64_t key
        for start in range(max(0, c.letters.length - LONGEST_SUFFIX), c.letters.length + 1):
            key = 0 if c.shape == LOWER else mixed(0, ord("^"))
            for i in range(start, c.letters.length):
                key = mixed(key, c.letters.points[i])
            reading = self.guessed_readings.get(key, -1)
            if reading >= 0:
                return reading
        raise ValueError("the tags have no guess for an unknown suffix")

    cdef bint set_token(self, WordC* c, int view, str token) except -1:
        """Tell whether the view lists the token."""
        cdef dict known = self.store.tokens[view]
        cdef Token new
        cdef tuple found = known.get(token)
        if found is None:
            is_listed = (<Scorer>self.scorers[view]).look_up(token, &new)
            found = known[token] = token, new.unigram, new.index, is_listed
        c.tokens[view] = Token(<PyObject*>found[0], found[1], found[2])
        return found[3]

    cdef int finish(self, WordC* c, int reading) except -1:
        if self.tags is not None:
            c.reading, c.tag = reading, self.likeliest_tags[reading]
        if self.embedding is not None:
            c.rows = self.embedding.rows_of(c.letters, c.kind, c.shape, c.number >= 0 or c.level >= FORM)
        c.id, self.size = self.size, self.size + 1
        return 0


cdef bint _is_composed(Letters written) noexcept:
    """Tell whether `composed` surely leaves the word as it is, and each letter has one in lower case."""
    cdef int i
    for i in range(written.length):
        if written.points[i] > 0xFF or written.points[i] in (0x60, 0xAD, 0xB4):  # a soft hyphen; accents
            return False
    return True


cdef inline bint _is_possessive(Letters key) noexcept:
    cdef int last = key.length - 1
    return last > 0 and key.points[last - 1] == ord("'") and key.points[last] == ord("s")
