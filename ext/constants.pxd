# The numbers that the kernel and the package share. Packs store some of them, so none may change.

cpdef enum:
    # What a piece of text is.
    WORD, NUMBER, MARK, PROTECTED, BOUNDARY

cpdef enum:
    # Its capitals.
    LOWER, TITLE, UPPER, MIXED

cpdef enum:
    # How well a word is known, from not at all to the user's own and others that are never doubted.
    UNKNOWN, SEEN, COMPOUND, ATTESTED, FORM, LISTED, OWN

cpdef enum:
    # Melero et al.'s n-gram views, with word classes and a small model of corrected user text.
    LOWER_VIEW, TRUECASE_VIEW, LEMMA_VIEW, CLASS_VIEW, DOMAIN_VIEW, VIEW_COUNT

cpdef enum:
    ZIPF_OFFSET = 9  # a Zipf value is log10 of the occurrences in a billion words
    LONGEST_KEY = 64  # letters in a word of an automaton, or in a word that is searched for
    NGRAM_REACH = 2  # words on either side that a trigram sees
    NEARBY = 40  # words on either side that show how carefully a text is written
