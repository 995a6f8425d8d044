"""Agreement in gender, number and person, between words that are found by their likeliest tags alone."""

cimport cython
from libc.stdint cimport UINT8_MAX

from .automata cimport KeySet
from .constants cimport WORD
from .containers cimport FlatMap, Vector
from .models cimport Passage, Word
from .structs cimport PassageC, WordC


cdef struct Trait:
    # What a tag says, each value as a number from 1, or 0 where it is silent.
    int role
    int pos
    int gender
    int number
    int person
    int tense
    int form


cdef struct Target:
    # A word, and the controllers that it may have to agree with.
    const Trait* traits
    const PassageC* passage
    FlatMap[bint]* keep_gender
    Py_ssize_t place
    Py_ssize_t subject_distance
    Py_ssize_t phrase_start
    Py_ssize_t phrase_end
    Trait typed
    Trait controllers[CONTROLLERS]


CONTROLLER_NAMES = (
    "before", "subject", "after", "determiner", "modified", "head", "verb", "next_verb", "adjective",
    "previous", "next",
)
ROLES = ("NOUN", "PROPN", "PRON", "DET", "ADJ", "NUM", "ADV", "CCONJ", "AUX", "VERB", "ADP")

cdef enum:
    # In the order of CONTROLLER_NAMES.
    BEFORE, SUBJECT, AFTER, ITS_DETERMINER, MODIFIED, HEAD, ITS_VERB, NEXT_VERB, LAST_ADJECTIVE
    PREVIOUS, NEXT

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

cdef enum:
    # How far, in words, a controller is sought.
    OBJECT_REACH = 3
    PHRASE_REACH = 4
    VERB_AHEAD_REACH = 5
    CLAUSE_REACH = 6
    SUBJECT_REACH = 8
    TOPIC_REACH = 30

cdef enum:
    THIRD_PERSON = 3

cdef Trait NOTHING = Trait(len(ROLES), 0, 0, 0, 0, 0, 0)


@cython.final
cdef class Agreement:
    """The nouns that `keep_gender` take an article of the other one, as Spanish "el agua" does."""

    cdef Vector[Trait] traits  # for each possible tag
    cdef KeySet keep_gender

    def __cinit__(self, list features not None, keep_gender=()):
        self.keep_gender = KeySet(keep_gender)
        names = "Pos", "Gender", "Number", "Person", "Tense", "VerbForm"
        values = {name: sorted({tag.get(name, "") for tag in features} | {""}) for name in names}
        values["Person"] = ["", "1", "2", "3"] + values["Person"]
        for tag in features:
            pos, gender, number, person, tense, form = [values[key].index(tag.get(key, "")) for key in names]
            name = "ADP" if tag["Pos"].startswith("ADP") else tag["Pos"]
            role = ROLES.index(name) if name in ROLES else len(ROLES)
            self.traits.push_back(Trait(role, pos, gender, number, person, tense, form))
        while self.traits.size() <= UINT8_MAX:
            self.traits.push_back(NOTHING)

    def clashing_places(self, Passage passage not None, places):
        found = []
        for place in places:
            passage.check(place, 0)
            if self.has_clash(&passage.c, place):
                found.append(place)
        return found

    def menders(self, Passage passage not None, Py_ssize_t place, words):
        """Tell of each word whether, in another gender or number, it agrees where the typed one clashes."""
        cdef Target target
        passage.check(place, 0)
        self.find_controllers(&passage.c, place, &target)
        return [_is_mended(&target, self.traits[(<Word?>word).c.tag]) for word in words]

    def with_subject(self, Passage passage not None, Py_ssize_t place, Word word not None):
        cdef Target target
        passage.check(place, 0)
        self.find_controllers(&passage.c, place, &target)
        return _agreement(self.traits[word.c.tag], target.controllers[<int>SUBJECT])

    cdef bint has_clash(self, const PassageC* passage, Py_ssize_t place) noexcept nogil:
        cdef Trait trait = self.traits[passage.words[place].tag]
        cdef Target target
        if not _due(trait) or not (trait.gender or trait.number):
            return False
        self.find_controllers(passage, place, &target)
        return _clashing(&target) != 0

    cdef void find_controllers(self, const PassageC* passage, Py_ssize_t place, Target* t) noexcept nogil:
        t.traits, t.passage, t.place = self.traits.data(), passage, place
        t.keep_gender = &self.keep_gender.hashes
        t.typed = _at(t, place)
        cdef Py_ssize_t before = _noun_before(t, place), subject = before
        cdef Trait* found = t.controllers
        while subject >= 0 and _follows_preposition(t, subject):
            subject = _noun_before(t, subject)
        t.subject_distance = place - subject if subject >= 0 else 0
        found[<int>BEFORE], found[<int>SUBJECT] = _noun_at(t, before), _noun_at(t, subject)
        found[<int>AFTER] = _noun_at(t, _nearest(t, NOUN, ANY_ROLE, OBJECT_REACH))
        found[<int>ITS_DETERMINER] = _at(t, _nearest(t, DETERMINER, MODIFIER | NOUN, -PHRASE_REACH))
        found[<int>MODIFIED] = _noun_at(t, _nearest(t, NOUN, MODIFIER | CONJUNCTION, -CLAUSE_REACH))
        found[<int>HEAD] = _at(t, _nearest(t, NOUN, MODIFIER | DETERMINER, PHRASE_REACH))
        found[<int>ITS_VERB] = _at(t, _nearest(t, VERB, ANY_ROLE, -CLAUSE_REACH))
        found[<int>NEXT_VERB] = _at(t, _nearest(t, VERB, ~CONJUNCTION, VERB_AHEAD_REACH))
        found[<int>LAST_ADJECTIVE] = _at(t, _nearest(t, ADJECTIVE, ANY_ROLE, -SUBJECT_REACH))
        found[<int>PREVIOUS], found[<int>NEXT] = _at(t, place - 1), _at(t, place + 1)
        t.phrase_start, t.phrase_end = place, place + 1
        while not _has_role(t, t.phrase_start, DETERMINER) and place - t.phrase_start < PHRASE_REACH:
            if not _has_role(t, t.phrase_start - 1, DETERMINER | MODIFIER | NOUN):
                break
            t.phrase_start -= 1
        while _has_role(t, t.phrase_end, MODIFIER | NOUN) and t.phrase_end - place <= PHRASE_REACH:
            t.phrase_end += 1


cdef void describe_agreement(const Target* t, const WordC* word, AgreementFeatures* row) noexcept nogil:
    cdef Trait old = t.typed, new = t.traits[word.tag]
    cdef int i
    for i in range(CONTROLLERS):
        row.agrees[i] = _agreement(old, t.controllers[i])
        row.agreement_gain[i] = _agreement(new, t.controllers[i]) - row.agrees[i]
    row.subject_distance = t.subject_distance
    row.changed_features = (
        (old.number != new.number) | (old.gender != new.gender) << 1 | (old.person != new.person) << 2
        | (old.tense != new.tense) << 3 | (old.form != new.form) << 4 | (old.pos != new.pos) << 5
    )
    row.phrase_clashes = _clashes_in_phrase(t, old)
    row.phrase_clashes_gain = _clashes_in_phrase(t, new) - row.phrase_clashes
    if new.gender != old.gender:
        row.gender_nearby = _gender_nearby(t, new.gender) - _gender_nearby(t, old.gender)
    row.new_gender, row.new_number, row.new_role = new.gender, new.number, new.role
    row.earlier_role, row.previous_role = _at(t, t.place - 2).role, _at(t, t.place - 1).role
    row.role, row.next_role, row.later_role = old.role, _at(t, t.place + 1).role, _at(t, t.place + 2).role


cdef int _due(Trait trait) noexcept nogil:
    """Return the set of controllers that a word should agree with, by its role."""
    cdef int role = 1 << trait.role
    if role == DETERMINER:
        return 1 << HEAD
    if role == NOUN:  # the tags of many adjectives say so too
        return 1 << ITS_DETERMINER | 1 << MODIFIED
    if role == ADJECTIVE or role & VERB and trait.gender:
        return 1 << HEAD | 1 << MODIFIED | 1 << SUBJECT | 1 << ITS_VERB
    return 1 << SUBJECT if role & VERB else 0


cdef int _clashing(const Target* t) noexcept nogil:
    cdef int i, found = 0
    for i in range(CONTROLLERS):
        found |= (_agreement(t.typed, t.controllers[i]) < 0) << i
    return found & _due(t.typed)


cdef bint _is_mended(const Target* t, Trait new) noexcept nogil:
    cdef int i, clashing = _clashing(t)
    if t.typed.tense != new.tense or t.typed.form != new.form or t.typed.person != new.person:
        return False
    for i in range(CONTROLLERS):
        if clashing >> i & 1 and _agreement(new, t.controllers[i]) > 0:
            return True
    return False


cdef inline bint _is_place(const Target* t, Py_ssize_t place) noexcept nogil:
    return 0 <= place < <Py_ssize_t>t.passage.words.size()


cdef inline Trait _at(const Target* t, Py_ssize_t place) noexcept nogil:
    if not _is_place(t, place):
        return NOTHING
    cdef Trait trait = t.traits[t.passage.words[place].tag]
    if 1 << trait.role == DETERMINER and _is_place(t, place + 1):
        if t.keep_gender.find(t.passage.words[place + 1].key) != NULL:
            trait.gender = 0
    return trait


cdef inline bint _has_role(const Target* t, Py_ssize_t place, int roles) noexcept nogil:
    return _is_place(t, place) and t.passage.words[place].kind == WORD and roles >> _at(t, place).role & 1


cdef Py_ssize_t _nearest(const Target* t, int wanted, int passed, Py_ssize_t reach) noexcept nogil:
    """Return the place of the first word with a wanted role, past words of the other roles; or -1."""
    cdef Py_ssize_t step = 1 if reach > 0 else -1, place = t.place
    while place != t.place + reach:
        place += step
        if _has_role(t, place, wanted):
            return place
        if not _has_role(t, place, passed):
            break
    return -1


cdef Py_ssize_t _noun_before(const Target* t, Py_ssize_t place) noexcept nogil:
    while place > t.place - SUBJECT_REACH and _has_role(t, place - 1, ANY_ROLE):
        place -= 1
        if _has_role(t, place, NOUN) or _has_role(t, place, PRONOUN) and _at(t, place).number:
            return place
    return -1


cdef Trait _noun_at(const Target* t, Py_ssize_t place) noexcept nogil:
    if place < 0:
        return NOTHING
    cdef Trait noun = _at(t, place), before = _at(t, place - 1)
    noun.person = noun.person or <int>THIRD_PERSON
    # Where the writer's determiner contradicts the noun's tag, the tag may be the one at fault.
    if place < t.place and 1 << before.role == DETERMINER and before.gender:
        noun.gender = before.gender
    return noun


cdef bint _follows_preposition(const Target* t, Py_ssize_t place) noexcept nogil:
    cdef Py_ssize_t near
    for near in range(place - 1, place - PHRASE_REACH, -1):
        if not 1 << _at(t, near).role & (DETERMINER | ADJECTIVE | NUMERAL):
            return 1 << _at(t, near).role == PREPOSITION
    return False


cdef int _clashes_in_phrase(const Target* t, Trait trait) noexcept nogil:
    cdef Py_ssize_t near
    cdef int count = 0
    for near in range(t.phrase_start, t.phrase_end):
        count += near != t.place and _agreement(trait, _at(t, near)) < 0
    return count


cdef int _gender_nearby(const Target* t, int gender) noexcept nogil:
    """Count the pronouns and adjectives of this gender, which show whom the text is about."""
    cdef Py_ssize_t near
    cdef int count = 0
    for near in range(t.place - TOPIC_REACH, t.place + TOPIC_REACH + 1):
        if gender and near != t.place and _at(t, near).gender == gender:
            count += _has_role(t, near, PRONOUN | ADJECTIVE)
    return count


cdef inline int _agreement(Trait word, Trait controller) noexcept nogil:
    """Return how many features the two share, or minus how many clash."""
    cdef int balance = 0, clashes = 0, i
    cdef int[3] ours = [word.gender, word.number, word.person]
    cdef int[3] theirs = [controller.gender, controller.number, controller.person]
    for i in range(3):
        if ours[i] and theirs[i]:
            balance, clashes = balance + 1, clashes + (ours[i] != theirs[i])
    return -clashes if clashes else balance
