# What passes between the stages. A Vocabulary owns its words and phrases, and a CandidatePool its
# candidates; neither moves or frees one while it lives, so the pointers here are their identities.

from cpython.object cimport PyObject
from libc.stdint cimport int32_t, int8_t, uint32_t, uint64_t, uint8_t
from libcpp.utility cimport pair

from .constants cimport VIEW_COUNT
from .containers cimport Vector


cdef struct Letters:
    const uint32_t* points
    int length


cdef struct Token:
    PyObject* text  # the str that an n-gram view knows a word by; it may be NULL until there is a Word
    double unigram
    int32_t index  # in the table of trigrams; for KenLM, of the state after it, from 1, or else 0


cdef struct EmbeddingRows:
    int32_t parts[3]  # of the cloze model's tables; they add up to a word


cdef struct WordC:
    # A word, number, mark or sentence boundary, apart from any place in a text.
    uint64_t key  # the hash of its letters in lower case
    uint64_t stem  # and of the first few
    Letters letters
    Letters surface  # as it is written
    int32_t id  # counts up from 0 in a vocabulary
    uint8_t kind
    uint8_t shape
    uint8_t level
    uint8_t tag  # the likeliest of its reading
    uint8_t is_non_word  # in lower case and in no word list: most likely an error
    uint8_t is_ascii
    uint8_t has_own_token  # in the lower-case view
    uint8_t has_all_tokens
    uint8_t is_delicate  # these two are 0 until a CandidatePool has asked
    uint8_t has_variant
    int32_t number  # in the lexicon, or -1
    int32_t reading  # its possible tags, as a row of the tag model
    int32_t lemma
    double zipf
    double foreign_zipf
    double capital_share  # of its uses inside a sentence
    double upper_share
    EmbeddingRows rows
    Token tokens[VIEW_COUNT]  # only the first, until has_all_tokens
    WordC* itself  # so that a word is a Phrase too
    PyObject* owner  # its Word, or NULL until Python asks for one
    PyObject* vocabulary


cdef struct Phrase:
    WordC** words
    int size


cdef enum Spacing:
    GLUED, ONE_SPACE, LINE_BREAK, OTHER_SPACE


cdef struct PassageC:
    # A text as one sequence. Two boundaries stand around each sentence, so every word has neighbours.
    Vector[WordC*] words
    Vector[Py_ssize_t] starts
    Vector[Py_ssize_t] ends
    Vector[uint8_t] spacing  # before each word
    Vector[float] logs  # of each word after those before it, in the lower-case view
    Vector[uint64_t] sorted_keys
    Vector[uint64_t] sorted_stems  # of the different unknown words
    bint is_untidy  # so many words are non-words that real ones deserve more doubt too
    bint lacks_accents


cdef struct OriginC:
    # sources/source.py explains the fields.
    double bonus
    double trust
    bint is_edit
    bint is_always_tried
    bint restores_accents
    bint drops_word
    bint is_attested
    PyObject* owner


cdef enum Permission:
    UNASKED, ALLOWED, BARRED


cdef struct CandidateC:
    Phrase replaced
    Phrase usual  # the replacement with its usual capitals
    Phrase offered  # and with those that it takes here; empty until it is needed
    const OriginC* origin
    PyObject* source  # its name for users and rankers, or NULL until it is needed
    double cost  # -log10 of the chance of this error
    double offset  # what to add to the n-grams' log probability of its tokens
    double prior  # log10 odds against keeping the original, out of context
    double bonus  # added to its odds when deciding whether it is worth ranking
    int32_t features  # the index of those that need no context, or -1
    int8_t before  # how many of the replaced words stand before the suspect
    uint8_t permission


cdef struct Suspect:
    Py_ssize_t place
    double fit  # how much likelier, in log10, its neighbours make it and the next word
    size_t first_candidate
    size_t end_candidate


cdef struct SuspectsC:
    PassageC* passage
    Vector[Suspect] suspects
    Vector[CandidateC*] candidates


cdef struct Scored:
    double odds  # log10, against keeping the word, by edit cost and the lower-case trigram
    CandidateC* candidate


cdef struct Group:
    # The candidates for one suspect that have a chance, the best first.
    Suspect suspect
    Vector[Scored] scored
    Vector[Scored] shortlist
    Vector[float] expected  # the cloze model's vector for the suspect's gap, once it has been run


cdef struct ContextC:
    # A passage in which suspects are read as their best replacements so far. One may be several words:
    # its last is seen from the right, and its first from the left.
    PassageC* passage
    const SuspectsC* suspects
    Vector[WordC*] lasts
    Vector[WordC*] firsts
    Vector[Group] groups
    Vector[Py_ssize_t] errors  # the places of the sure ones
    Vector[Py_ssize_t] accent_errors
    Vector[pair[uint64_t, uint64_t]] sure_edits  # each with a word in which it is made, sorted
    # In the lattice of the shortlisted candidates, the best sum of odds before and from each place, and the
    # best odds of its word alone. Only for scans.
    Vector[double] best_before
    Vector[double] best_after
    Vector[double] best_alone
    Py_ssize_t unseen_words  # right words that training imagines around the passage


cdef inline Phrase alone(WordC* word) noexcept nogil:
    return Phrase(&word.itself, 1)


cdef inline Py_ssize_t first_place(const CandidateC* candidate, Py_ssize_t place) noexcept nogil:
    return place - candidate.before


cdef inline Py_ssize_t end_place(const CandidateC* candidate, Py_ssize_t place) noexcept nogil:
    return place - candidate.before + candidate.replaced.size


cdef inline bint is_same(Phrase first, Phrase second) noexcept nogil:
    """Tell whether two phrases differ at most in their capitals."""
    cdef int i
    if first.size != second.size:
        return False
    for i in range(first.size):
        if first.words[i].key != second.words[i].key:
            return False
    return True


cdef inline bint is_mark(const WordC* word, uint32_t point) noexcept nogil:
    return word.letters.length == 1 and word.letters.points[0] == point


cdef inline double foreignness(const WordC* word) noexcept nogil:
    """Return how much commoner the word is in another language, in Zipf units."""
    return max(0.0, word.foreign_zipf - word.zipf) if word.foreign_zipf else 0.0
