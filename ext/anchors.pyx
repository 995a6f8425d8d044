"""The words that a word may have to agree with, found by their likeliest tags alone."""

cimport cython

from .words cimport WORD, Word, word_at

ANCHORS = (
    "before", "subject", "after", "determiner", "modified", "head", "verb", "next_verb", "adjective",
    "previous", "next",
)
AGREEMENT_FEATURES = (
    *[f"{measure}_{anchor}" for anchor in ANCHORS for measure in ("agrees", "agreement_gain")],
    "subject_distance", "changed_features", "phrase_clashes", "phrase_clashes_gain", "gender_nearby",
    "new_gender", "new_number", "new_role", "earlier_role", "previous_role", "role", "next_role",
    "later_role",
)
ROLES = ("NOUN", "PROPN", "PRON", "DET", "ADJ", "NUM", "ADV", "CCONJ", "AUX", "VERB", "ADP")

cdef enum:
    # Sets of ROLES.
    NOUN = 1 << 0
    PRONOUN = 1 << 2
    DETERMINER = 1 << 3
    ADJECTIVE = 1 << 4
    NUMERAL = 1 << 5
    ADVERB = 1 << 6
    CONJUNCTION = 1 << 7
    VERB = 1 << 8 | 1 << 9
    PREPOSITION = 1 << 10
    MODIFIER = ADJECTIVE | NUMERAL | ADVERB
    ANY_ROLE = -1

    REACH_BACK = 8
    REACH_AHEAD = 3
    TOPIC = 30


cdef Trait NOTHING = Trait(len(ROLES), 0, 0, 0, 0, 0, 0)


@cython.final
cdef class Traits:
    def __cinit__(self, list features not None):
        names = "Pos", "Gender", "Number", "Person", "Tense", "VerbForm"
        values = {name: sorted({tag.get(name, "") for tag in features} | {""}) for name in names}
        values["Person"] = ["", "1", "2", "3"] + values["Person"]
        for tag in features:
            pos, gender, number, person, tense, form = [values[key].index(tag.get(key, "")) for key in names]
            name = "ADP" if tag["Pos"].startswith("ADP") else tag["Pos"]
            role = ROLES.index(name) if name in ROLES else len(ROLES)
            self.of_tags.push_back(Trait(role, pos, gender, number, person, tense, form))

    cdef Trait of(self, Word word) noexcept:
        if 0 <= word.tag < <int>self.of_tags.size():
            return self.of_tags[word.tag]
        return NOTHING


@cython.final
@cython.no_gc
cdef class Anchors:
    def __cinit__(self, Traits traits not None, list words not None, Py_ssize_t place):
        self.traits, self.words, self.place = traits, words, place
        self.typed = self.at(place)
        cdef Py_ssize_t before = self.noun_before(place), subject = before
        while subject >= 0 and self.follows_preposition(subject):
            subject = self.noun_before(subject)
        self.subject_distance = place - subject if subject >= 0 else 0
        self.anchors[<int>BEFORE], self.anchors[<int>SUBJECT] = self.noun_at(before), self.noun_at(subject)
        self.anchors[<int>AFTER] = self.noun_at(self.nearest(NOUN, ANY_ROLE, REACH_AHEAD))
        self.anchors[<int>ITS_DETERMINER] = self.at(self.nearest(DETERMINER, MODIFIER | NOUN, -4))
        self.anchors[<int>MODIFIED] = self.noun_at(self.nearest(NOUN, MODIFIER | CONJUNCTION, -6))
        self.anchors[<int>HEAD] = self.at(self.nearest(NOUN, MODIFIER | DETERMINER, 4))
        self.anchors[<int>ITS_VERB] = self.at(self.nearest(VERB, ANY_ROLE, -6))
        self.anchors[<int>NEXT_VERB] = self.at(self.nearest(VERB, ~CONJUNCTION, 5))
        self.anchors[<int>LAST_ADJECTIVE] = self.at(self.nearest(ADJECTIVE, ANY_ROLE, -REACH_BACK))
        self.anchors[<int>PREVIOUS], self.anchors[<int>NEXT] = self.at(place - 1), self.at(place + 1)
        self.phrase_start, self.phrase_end = place, place + 1
        while not self.has_role(self.phrase_start, DETERMINER) and place - self.phrase_start < 4:
            if not self.has_role(self.phrase_start - 1, DETERMINER | MODIFIER | NOUN):
                break
            self.phrase_start -= 1
        while self.has_role(self.phrase_end, MODIFIER | NOUN) and self.phrase_end - place < 5:
            self.phrase_end += 1

    def with_subject(self, Word word not None):
        return agreement(self.traits.of(word), self.anchors[<int>SUBJECT])

    def has_clash(self):
        return not self.clashing().empty()

    def is_mended_by(self, Word replacement not None):
        """Tell whether another gender or number of the word agrees with an anchor that it clashes with."""
        cdef Trait old = self.typed, new = self.traits.of(replacement)
        cdef int anchor
        if (old.tense, old.form, old.person) != (new.tense, new.form, new.person):
            return False
        for anchor in self.clashing():
            if agreement(new, self.anchors[anchor]) > 0:
                return True
        return False

    cdef vector[int] clashing(self) noexcept:
        """Return the anchors that the word should agree with, by its role, and does not."""
        cdef int role = 1 << self.typed.role, anchor, due = 0
        cdef vector[int] found
        if role == DETERMINER:
            due = 1 << HEAD
        elif role == NOUN:  # the tags of many adjectives say so too
            due = 1 << ITS_DETERMINER | 1 << MODIFIED
        elif role == ADJECTIVE or role & VERB and self.typed.gender:
            due = 1 << HEAD | 1 << MODIFIED | 1 << SUBJECT | 1 << ITS_VERB
        elif role & VERB:
            due = 1 << SUBJECT
        for anchor in range(ANCHOR_COUNT):
            if due >> anchor & 1 and agreement(self.typed, self.anchors[anchor]) < 0:
                found.push_back(anchor)
        return found

    cdef write(self, vector[float]& row, Word replacement):
        cdef Trait old = self.typed, new = self.traits.of(replacement)
        cdef Py_ssize_t i, clashes = self.clashes(old)
        for i in range(ANCHOR_COUNT):
            row.push_back(agreement(old, self.anchors[i]))
            row.push_back(agreement(new, self.anchors[i]) - agreement(old, self.anchors[i]))
        cdef float[8] values = [
            self.subject_distance,
            (old.number != new.number) + 2 * (old.gender != new.gender) + 4 * (old.person != new.person)
            + 8 * (old.tense != new.tense) + 16 * (old.form != new.form) + 32 * (old.pos != new.pos),
            clashes,
            self.clashes(new) - clashes,
            self.gender_nearby(new.gender) - self.gender_nearby(old.gender),
            new.gender,
            new.number,
            new.role,
        ]
        row.insert(row.end(), &values[0], &values[0] + 8)
        for i in range(self.place - 2, self.place + 3):
            row.push_back(self.at(i).role)

    cdef Trait at(self, Py_ssize_t place) except *:
        return self.traits.of(word_at(self.words, place)) if 0 <= place < len(self.words) else NOTHING

    cdef bint is_word(self, Py_ssize_t place) except -1:
        return 0 <= place < len(self.words) and word_at(self.words, place).kind == WORD

    cdef bint has_role(self, Py_ssize_t place, int roles) except -1:
        return self.is_word(place) and roles >> self.at(place).role & 1

    cdef Py_ssize_t nearest(self, int wanted, int passed, Py_ssize_t reach) except -2:
        """Return the place of the first word with a wanted role, past words of the other roles; or -1."""
        cdef Py_ssize_t step = 1 if reach > 0 else -1, place = self.place
        while place != self.place + reach:
            place += step
            if self.has_role(place, wanted):
                return place
            if not self.has_role(place, passed):
                break
        return -1

    cdef Py_ssize_t noun_before(self, Py_ssize_t place) except -2:
        while place > self.place - REACH_BACK and self.is_word(place - 1):
            place -= 1
            if self.has_role(place, NOUN) or self.has_role(place, PRONOUN) and self.at(place).number:
                return place
        return -1

    cdef Trait noun_at(self, Py_ssize_t place) except *:
        if place < 0:
            return NOTHING
        cdef Trait noun = self.at(place), before = self.at(place - 1)
        noun.person = noun.person or 3
        # Where the writer's determiner contradicts the noun's tag, the tag may be the one at fault.
        if place < self.place and 1 << before.role == DETERMINER and before.gender:
            noun.gender = before.gender
        return noun

    cdef bint follows_preposition(self, Py_ssize_t place) except -1:
        cdef Py_ssize_t near
        for near in range(place - 1, place - 4, -1):
            if not 1 << self.at(near).role & (DETERMINER | ADJECTIVE | NUMERAL):
                return 1 << self.at(near).role == PREPOSITION
        return False

    cdef Py_ssize_t clashes(self, Trait trait) except -1:
        """Count the other words of the noun phrase that disagree with the trait."""
        cdef Py_ssize_t near, count = 0
        for near in range(self.phrase_start, self.phrase_end):
            count += near != self.place and agreement(trait, self.at(near)) < 0
        return count

    cdef Py_ssize_t gender_nearby(self, int gender) except -1:
        """Count the pronouns and adjectives of this gender, which show whom the text is about."""
        cdef Py_ssize_t near, count = 0
        for near in range(self.place - TOPIC, self.place + TOPIC + 1):
            if gender and near != self.place and self.at(near).gender == gender:
                count += self.has_role(near, PRONOUN | ADJECTIVE)
        return count


def clashing_places(Traits traits not None, list words not None):
    """Return the places of the words that seem not to agree with one that they depend on."""
    cdef Py_ssize_t place
    cdef Trait trait
    places = []
    for place in range(len(words)):
        trait = traits.of(word_at(words, place))
        if (trait.gender or trait.number) and Anchors(traits, words, place).has_clash():
            places.append(place)
    return places


cdef inline int agreement(Trait word, Trait anchor) noexcept:
    """Return how many features the two share, or minus how many clash."""
    cdef int balance = 0, clashes = 0, i
    cdef int[3] ours = [word.gender, word.number, word.person]
    cdef int[3] theirs = [anchor.gender, anchor.number, anchor.person]
    for i in range(3):
        if ours[i] and theirs[i]:
            balance, clashes = balance + 1, clashes + (ours[i] != theirs[i])
    return -clashes if clashes else balance
