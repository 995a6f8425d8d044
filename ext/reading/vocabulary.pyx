"""What a pack knows about one written word. Each is looked up once, and is a struct from then on."""

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint32_t, uint64_t

from .automata cimport (
    ABSENT, ALWAYS_RIGHT, FOREIGN, IN_DICTIONARY, IN_DICTIONARY_AS_NAME, IN_RARE_WORDS, RARE_FORMS,
    SEEN_STRINGS, Lexicon, ListingC, hash_of, is_ascii, letters_of, part_of, read_points, shape_of,
)
from .constants cimport (
    ATTESTED, BOUNDARY, COMPOUND, FORM, LISTED, LONGEST_KEY, LOWER, LOWER_VIEW, MARK, OWN, PROTECTED, SEEN,
    UNKNOWN, VIEW_COUNT, WORD, ZIPF_OFFSET,
)
from .containers cimport Vector
from .structs cimport Phrase, Token, WordC, alone

cdef enum:
    STEM_LETTERS = 5  # that the forms of an unknown word share

cdef double OWN_WORD_ZIPF = 4.8, ATTESTED_ZIPF = 3.8
# An unknown word's frequency is guessed from how likely its letters are, within these bounds.
cdef double RAREST_ZIPF = -3.0, COMMONEST_UNKNOWN_ZIPF = 1.0, SPELT_ZIPF = 4.0, SPELT_SCALE = 0.5
cdef double MOSTLY_NAME = 0.5, NEARLY_ALWAYS_NAME = 0.9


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
        self.embedding = pack.cloze.embedding if pack.cloze else None
        self.lemmas, self.trigrams = pack.morphology.lemmas, pack.lower.table
        if pack.tags:
            self.listed_readings, self.likeliest_tags = pack.tags.listed, pack.tags.likeliest
        self.tokens = [{} for _ in pack.views]
        self.scorers = [model and model.scorer(view) for view, model in enumerate(pack.views)]
        if len(self.scorers) != VIEW_COUNT:
            raise ValueError(f"a pack has {VIEW_COUNT} views")
        self.lower, self.letters = <Scorer?>self.scorers[LOWER_VIEW], <KenlmScorer?>pack.letters.scorer(0)
        self.words, self.usual_words, self.others, self.attested = {}, {}, {}, {}

    def __getitem__(self, str surface not None):
        return self.word(surface)

    cpdef Word word(self, str surface):
        word = self.words.get(surface)
        if word is None:
            word = self.words[surface] = self.look_up(surface, False)
        return <Word>word

    cpdef Word get(self, str surface, int kind):
        if kind == WORD:
            return self.word(surface)
        word = self.others.get((surface, kind))
        if word is None:
            word = self.others[surface, kind] = self.other(surface, kind)
        return <Word>word

    cpdef str usual_form(self, str key):
        return self.own.get(key) or self.lexicon.usual_form(key)

    cdef WordC* usual_word(self, str key) except NULL:
        word = self.usual_words.get(key)
        if word is None:
            word = self.usual_words[key] = self.word(self.usual_form(key))
        return &(<Word>word).c

    cdef Phrase usual_phrase(self, str keys) except *:
        """Return one or more words with the capitals that they nearly always have."""
        cdef Vector[WordC*] words
        if " " not in keys:
            return alone(self.usual_word(keys))
        for key in keys.split():
            words.push_back(self.usual_word(key))
        if words.empty():
            raise ValueError("a phrase has at least one word")
        return self.keep(Phrase(words.data(), words.size()))

    def token(self, Word word not None, size_t view):
        """Return what an n-gram view knows the word by."""
        if view >= VIEW_COUNT:
            raise IndexError(f"there is no view {view}")
        self.add_tokens(alone(&word.c))
        return <object>word.c.tokens[view].text

    def worst_letter(self, str key not None):
        """Return the log10 probability of the word's least likely letter, or of its end."""
        return self.spell(key).worst

    cdef LetterScores spell(self, str key) except *:
        cdef Vector[uint32_t] points
        read_points(key, points)
        cdef uint64_t hash = hash_of(letters_of(points))
        cdef LetterScores scores
        if self.spellings.find(hash) == NULL:
            scores = self.letters.spell(key)
            self.spellings.put(hash, scores)
        return self.spellings.find(hash)[0]

    cdef int collect(self, words, Vector[WordC*]& found) except -1:
        """Take Words from Python, having checked that they are this vocabulary's."""
        cdef Word word
        found.clear()
        for word in words:
            if word is None or word.tokens is not self.tokens:
                raise ValueError("the word is of another vocabulary")
            found.push_back(&word.c)
        if found.empty():
            raise ValueError("a phrase has at least one word")
        return 0

    cdef Phrase keep(self, Phrase phrase) except *:
        """Return a copy that lasts."""
        if phrase.size == 1:
            return alone(phrase.words[0])
        return Phrase(self.phrases.add_all(phrase.words, phrase.size), phrase.size)

    cdef Phrase read_phrase(self, str text, bint is_attested) except *:
        """An attested word counts as a listed one, as befits those that a document keeps using."""
        if is_attested:
            if text not in self.attested:
                self.attested[text] = self.look_up(text, True)
            return alone(&(<Word>self.attested[text]).c)
        if " " not in text:
            return alone(&self.word(text).c)
        cdef Vector[WordC*] words
        self.collect([self.word(part) for part in text.split()], words)
        return self.keep(Phrase(words.data(), words.size()))

    cdef int add_tokens(self, Phrase phrase) except -1:
        """Look the words up in the other views, which only those near a shortlisted candidate need."""
        cdef Word word
        cdef int i, view
        cdef bint is_name
        for i in range(phrase.size):
            if phrase.words[i].has_all_tokens:
                continue
            word = word_of(phrase.words[i])
            if word.c.kind == WORD:
                cluster = self.pack.morphology.clusters[word.c.number] if word.c.number >= 0 else 0
                is_name = word.c.shape != LOWER and (word.c.number < 0 or word.c.capital_share > MOSTLY_NAME)
                wanted = view_tokens(word.surface, word.key, word.c.lemma, cluster, is_name)
            else:
                wanted = [word.token] * <int>VIEW_COUNT
            for view in range(LOWER_VIEW + 1, VIEW_COUNT):
                if self.scorers[view] is None:
                    word.c.tokens[view] = Token(word.c.tokens[<int>LOWER_VIEW].text, 0, 0)
                elif not self.set_token(word, view, wanted[view]):
                    self.set_token(word, view, stand_in(word.key, word.c.kind, word.c.shape))
            word.c.has_all_tokens = True
        return 0

    cdef Word new_word(self, str written, int kind):
        cdef Word word = Word.__new__(Word)
        cdef WordC* c = &word.c
        if not written:
            raise ValueError("a word has at least one character")
        word.surface = written if is_ascii(written) and "`" not in written else self.composed(written)
        word.key, word.tokens = word.surface.lower(), self.tokens
        if word.key == word.surface:
            word.key, c.shape = word.surface, LOWER
        else:
            c.shape = shape_of(word.surface)
        read_points(word.key, word.points)
        c.letters, c.is_ascii = letters_of(word.points), is_ascii(word.key)
        c.key, c.stem = hash_of(c.letters), hash_of(part_of(c.letters, 0, STEM_LETTERS))
        c.kind, c.level, c.number, c.itself, c.owner = kind, LISTED, -1, c, <PyObject*>word
        return word

    cdef Word look_up(self, str surface, bint is_attested):
        cdef Word word = self.new_word(surface, WORD)
        cdef WordC* c = &word.c
        cdef Py_UCS4 letter
        if c.letters.length > LONGEST_KEY:
            return self.other(surface, PROTECTED)
        for letter in word.key if not c.is_ascii else "":
            if letter.isalpha() and not self.lexicon.automaton.label(letter):
                return self.other(surface, PROTECTED)  # another script
        self.set_level(word)
        if is_attested:
            c.level, c.zipf = max(c.level, <int>LISTED), max(c.zipf, ATTESTED_ZIPF)
        c.is_non_word = c.level <= SEEN and c.shape == LOWER
        cdef int index = 0 if self.trigrams is None else self.trigrams.of_number(c.number)
        c.has_own_token = word.key in self.pack.lower if self.trigrams is None else index >= 0
        if c.has_own_token:
            # A Kneser-Ney unigram counts contexts, not uses, so it is no measure of frequency.
            c.tokens[<int>LOWER_VIEW] = Token(<PyObject*>word.key, c.zipf - <int>ZIPF_OFFSET, index)
        else:
            self.set_token(word, LOWER_VIEW, stand_in(word.key, WORD, c.shape))
        if c.number >= 0:
            c.lemma = self.lemmas[c.number]
        if self.tags is None:
            self.finish(word, 0)
        elif c.number >= 0:
            self.finish(word, self.listed_readings[c.number])
        else:
            self.finish(word, self.tags.guess(word.key, c.shape != LOWER))
        return word

    cdef Word other(self, str surface, int kind):
        cdef Word word = self.new_word(surface, kind)
        cdef WordC* c = &word.c
        fallback = stand_in(word.key, kind, c.shape)
        # Control characters and lone surrogates cannot be handed to KenLM.
        if kind == BOUNDARY or kind == MARK and word.key.isprintable():
            c.has_own_token = self.set_token(word, LOWER_VIEW, word.key) or kind == BOUNDARY
        if not c.has_own_token:
            self.set_token(word, LOWER_VIEW, fallback)
        c.zipf = <int>ZIPF_OFFSET + c.tokens[<int>LOWER_VIEW].unigram
        token = START if kind == BOUNDARY else word.token
        self.finish(word, 0 if self.tags is None else self.tags.of_token(token, fallback))
        return word

    cdef int set_level(self, Word word) except -1:
        cdef WordC* c = &word.c
        cdef ListingC listing = self.lexicon.find(c.letters)
        cdef double foreign = self.lexicon.zipf_of(FOREIGN, c.letters)
        c.foreign_zipf = 0 if foreign == <double>ABSENT else foreign
        c.number, c.zipf = listing.number, listing.zipf
        c.capital_share, c.upper_share = listing.capital_share, listing.upper_share
        if listing.number < 0:
            self.rate_unlisted(word)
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
        if self.own and (word.key in self.own or c.level < FORM and self.inflects_own_word(word.key)):
            c.level, c.zipf = OWN, max(c.zipf, OWN_WORD_ZIPF)
        return 0

    cdef int rate_unlisted(self, Word word) except -1:
        cdef WordC* c = &word.c
        c.level, c.zipf = FORM, self.lexicon.zipf_of(RARE_FORMS, c.letters)
        if c.zipf == <double>ABSENT:  # the dictionary has refused a seen string, whatever parts it has
            c.level, c.zipf = SEEN, self.lexicon.zipf_of(SEEN_STRINGS, c.letters)
        if c.zipf != <double>ABSENT:
            return 0
        c.level, c.zipf = COMPOUND, self.lexicon.zipf_as_compound(c.letters)
        if c.zipf == <double>ABSENT:
            c.level = UNKNOWN
            c.zipf = min(COMMONEST_UNKNOWN_ZIPF, SPELT_ZIPF + SPELT_SCALE * self.spell(word.key).total)
        c.zipf = max(c.zipf, RAREST_ZIPF)
        return 0

    cdef bint set_token(self, Word word, int view, str token) except -1:
        """Tell whether the view lists the token."""
        cdef dict known = self.tokens[view]
        cdef Token new
        cdef tuple found = known.get(token)
        if found is None:
            is_listed = (<Scorer>self.scorers[view]).look_up(token, &new)
            found = known[token] = token, new.unigram, new.index, is_listed
        word.c.tokens[view] = Token(<PyObject*>found[0], found[1], found[2])
        return found[3]

    cdef int finish(self, Word word, int reading) except -1:
        cdef WordC* c = &word.c
        if self.tags is not None:
            c.reading, c.tag = reading, self.likeliest_tags[reading]
        if self.embedding is not None:
            c.rows = self.embedding.rows_of(word.key, c.kind, c.shape, c.number >= 0 or c.level >= FORM)
        c.id, self.size = self.size, self.size + 1
        return 0
