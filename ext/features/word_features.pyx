"""The features of a suspect and its surroundings."""

cimport cython

from .automata cimport KeySet
from .constants cimport BOUNDARY, FORM, LISTED, LOWER, LOWER_VIEW, MARK, NEARBY, TITLE, WORD
from .containers cimport FlatMap, Vector
from .models cimport LetterScores, Vocabulary, count_in, is_glued, is_initial, word_of
from .structs cimport ContextC, PassageC, Token, WordC, foreignness, is_mark


cdef struct WordFacts:
    float letters_mean
    float letters_worst
    float error_rate
    float edited_text_lead
    FormationFeatures formation


cdef enum:
    # Reaches, in words.
    BESIDE = 3
    CLAUSE = 6
    AROUND = 200  # of a document's own error rate

cdef enum:
    # Counts stop where training shows no more, and shares are smoothed with so many right words.
    MOST_AROUND = 300
    MOST_NEARBY = 30
    MOST_REPEATS = 3
    MOST_SLOPPY = 2
    NEARBY_SMOOTHING = 4
    AROUND_SMOOTHING = 20

cdef double RARE_ZIPF = 4.0, FOREIGN_LEAD = 0.7, SELDOM_CAPITAL = 0.3, ALWAYS_CAPITAL = 0.95


@cython.final
cdef class WordDescriber:
    cdef Vocabulary vocabulary
    cdef object error_model
    cdef dict times_typed
    cdef KeySet governors
    cdef bint wants_formation
    cdef FlatMap[WordFacts] known

    def __cinit__(self, Vocabulary vocabulary not None, error_model, bint wants_formation):
        self.vocabulary, self.error_model, self.times_typed = vocabulary, error_model, error_model.times_typed
        self.governors, self.wants_formation = KeySet(vocabulary.pack.language.governors), wants_formation

    cdef int look_up(self, const ContextC* context, Py_ssize_t place, WordFeatures* row) except -1:
        """Write the features that need the GIL."""
        cdef const WordC* word = context.passage.words[place]
        cdef WordFacts known
        if self.known.find(word.id) == NULL:
            known = self.describe(word)
            self.known.put(word.id, known)
        known = self.known.find(word.id)[0]
        row.letters_mean, row.letters_worst = known.letters_mean, known.letters_worst
        row.error_rate, row.edited_text_lead = known.error_rate, known.edited_text_lead
        row.formation = known.formation
        # How often a word was typed all but names it, so trees can learn about the commonest neighbours.
        row.times_typed = self.times_typed.get(word_of(word).key, 0)
        row.previous_times_typed = self.times_typed.get(word_of(context.passage.words[place - 1]).key, 0)
        row.next_times_typed = self.times_typed.get(word_of(context.passage.words[place + 1]).key, 0)
        return 0

    cdef WordFacts describe(self, const WordC* word) except *:
        cdef str key = word_of(word).key
        cdef LetterScores letters = self.vocabulary.spell(word.letters)
        cdef FormationFeatures unasked = FormationFeatures(0, 0, 0, 0, 0, 0, 0)
        cdef WordFacts found = WordFacts(letters.mean, letters.worst, 0, -word.zipf, unasked)
        cdef Token in_edited_text
        if key in self.error_model.pairs:
            found.error_rate = self.error_model.rate(key)
        if word.has_own_token:  # a word far rarer in edited text than in frequency lists is mostly misspelt
            self.vocabulary.lower.look_up(<str>word.tokens[<int>LOWER_VIEW].text, &in_edited_text)
            found.edited_text_lead = in_edited_text.unigram - word.tokens[<int>LOWER_VIEW].unigram
        if word.level < LISTED and self.wants_formation:
            found.formation = formation(self.vocabulary.pack, key)
        return found

    cdef void measure(self, ContextC* context, Py_ssize_t place, WordFeatures* row) noexcept nogil:
        cdef PassageC* passage = context.passage
        cdef const WordC* word = passage.words[place]
        cdef Py_ssize_t near
        row.length, row.level, row.shape = word.letters.length, word.level, word.shape
        row.zipf, row.foreign_zipf, row.capital_share = word.zipf, word.foreign_zipf, word.capital_share
        if word.zipf < RARE_ZIPF:
            row.repeats = min(count_in(passage.sorted_keys, word.key), <Py_ssize_t>MOST_REPEATS)
        if word.level < FORM:
            row.siblings = min(count_in(passage.sorted_stems, word.stem) - 1, <Py_ssize_t>MOST_REPEATS)
        for near in range(max(0, place - CLAUSE), place):
            if self.governors.has(passage.words[near].key):
                row.is_governed = True
        row.foreign_words_beside = _foreign_words_beside(passage, place)
        row.heading_words = _heading_words(passage, place) if word.shape == TITLE else 0
        _describe_neighbours(passage, place, row)
        _describe_care(passage, place, row)
        _describe_errors(context, place, row)


cdef void _describe_neighbours(const PassageC* passage, Py_ssize_t place, WordFeatures* row) noexcept nogil:
    cdef const WordC* previous = passage.words[place - 1]
    cdef const WordC* following = passage.words[place + 1]
    row.initial = is_initial(passage, place)
    if is_glued(passage, place):
        row.touches_previous = 1 + is_mark(previous, ord("-"))
    if is_glued(passage, place + 1):
        row.touches_next = 1 + is_mark(following, ord("-")) + 2 * is_mark(following, ord("."))
    row.previous_kind, row.previous_shape = previous.kind, previous.shape
    row.previous_zipf, row.previous_level = previous.zipf, previous.level
    row.next_kind, row.next_shape = following.kind, following.shape
    row.next_zipf, row.next_level = following.zipf, following.level
    row.foreign_neighbours = max(foreignness(previous), foreignness(following))
    if previous.kind == MARK and following.kind == MARK:
        row.is_set_off = is_glued(passage, place) and is_glued(passage, place + 1)


cdef void _describe_care(const PassageC* passage, Py_ssize_t place, WordFeatures* row) noexcept nogil:
    """How carefully the text around it is written tells how readily to doubt the word."""
    cdef int words = 0, non_words = 0, accented = 0, capitalised = 0, sloppy = 0, rare = 0
    cdef Py_ssize_t near
    cdef const WordC* word
    for near in range(max(0, place - NEARBY), min(<Py_ssize_t>passage.words.size(), place + NEARBY + 1)):
        word = passage.words[near]
        words, capitalised = words + (word.kind == WORD), capitalised + (word.shape != LOWER)
        if word.kind == WORD and word.shape == LOWER:
            sloppy += passage.words[near - 1].kind == BOUNDARY or word.capital_share > ALWAYS_CAPITAL
        if near != place:
            non_words, rare = non_words + word.is_non_word, rare + (word.zipf < RARE_ZIPF)
            accented += word.kind == WORD and not word.is_ascii
    cdef double smoothed = words + NEARBY_SMOOTHING
    row.words_nearby, row.sloppy_starts = min(words, <int>MOST_NEARBY), min(sloppy, <int>MOST_SLOPPY)
    row.non_word_share, row.accent_share = non_words / smoothed, accented / smoothed
    row.capital_share_nearby, row.rare_share = capitalised / smoothed, rare / smoothed


cdef void _describe_errors(ContextC* context, Py_ssize_t place, WordFeatures* row) noexcept nogil:
    cdef Py_ssize_t after = context.passage.words.size() - place, reach = AROUND
    cdef Py_ssize_t seen = min(place, reach) + min(after, reach)
    cdef double words = min(seen + context.unseen_words, <Py_ssize_t>MOST_AROUND)
    cdef Py_ssize_t errors = _others_around(context.errors, place)
    row.words_around, row.errors_around = words, errors
    row.error_rate_around = errors / (words + <int>AROUND_SMOOTHING)
    row.accent_errors_around = _others_around(context.accent_errors, place)


cdef Py_ssize_t _others_around(Vector[Py_ssize_t]& places, Py_ssize_t place) noexcept nogil:
    cdef Py_ssize_t before = places.count_below(place) - places.count_below(place - AROUND)
    return before + places.count_up_to(place + AROUND) - places.count_up_to(place)


cdef int _foreign_words_beside(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    cdef Py_ssize_t near
    cdef int count = 0
    cdef const WordC* word
    for near in range(max(0, place - BESIDE), min(<Py_ssize_t>passage.words.size(), place + BESIDE + 1)):
        word = passage.words[near]
        count += near != place and word.foreign_zipf > max(0.0, word.zipf + FOREIGN_LEAD)
    return count


cdef int _heading_words(const PassageC* passage, Py_ssize_t place) noexcept nogil:
    """Count the close words of the sentence that have a capital only because they stand in a heading."""
    cdef int count = 0, step, away
    cdef const WordC* word
    for step in range(-1, 2, 2):
        for away in range(1, CLAUSE + 1):
            word = passage.words[place + step * away]
            if word.kind == BOUNDARY:
                break
            count += word.shape == TITLE and word.level >= LISTED and word.capital_share < SELDOM_CAPITAL
    return count
