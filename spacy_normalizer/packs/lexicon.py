"""lexicon.bin: which strings are words, how frequent they are, and how they are capitalised."""

import struct
from pathlib import Path
from typing import NamedTuple

from ..kernel.automaton import Automaton, ErrorModel, search
from .arrays import read_arrays

# The sections of the automaton.
LISTED = 0  # attested words, numbered, with attributes
FORMS = 1  # rare words and inflected forms that a dictionary accepts
MODIFIERS = 2  # prefixes, and first parts of compounds
ENDINGS = 3  # clitics and other endings that attach to any word
SEEN = 4  # strings that occur in text but that no dictionary accepts; many are misspellings
FOREIGN = 5  # frequent words of other languages

WHOLE_WORDS = 1 << LISTED | 1 << FORMS
ALL_WORDS = WHOLE_WORDS | 1 << MODIFIERS | 1 << ENDINGS
# For each section: whether it may begin a word, whether it may end one, and what may follow it.
GRAMMAR = (
    (True, True, 1 << ENDINGS),
    (True, True, 1 << ENDINGS),
    (True, False, WHOLE_WORDS | 1 << MODIFIERS),
    (False, True, 0),
    (False, False, 0),
    (False, False, 0),
)

ZIPF_OFFSET = 9  # a Zipf value is log10 of the occurrences in a billion words
ZIPF_STEPS = 30
IN_DICTIONARY = 1
IN_DICTIONARY_AS_NAME = 2
IN_RARE_WORDS = 4
ALWAYS_RIGHT = 8  # regional or older forms that the training text would outvote
_ATTRIBUTES = struct.Struct("4B")


class Listing(NamedTuple):
    number: int
    zipf: float
    flags: int
    capital_share: float  # of its uses inside a sentence, those that begin with a capital
    upper_share: float  # and those that are all capitals


class Lexicon:
    def __init__(self, path: Path) -> None:
        header, arrays = read_arrays(path)
        self.alphabet = frozenset(header["alphabet"])
        sections = [(root, *rules) for root, rules in zip(header["roots"], GRAMMAR, strict=True)]
        self.automaton = Automaton(arrays["arcs"], header["alphabet"], sections)
        self.attributes = arrays["attributes"]
        self.size = self.automaton.count_numbered(LISTED)
        if self.attributes.shape != (self.size, 4) or self.attributes.itemsize != 1:
            raise ValueError("the attributes of the lexicon do not match its words")
        self._attribute_bytes = self.attributes.data
        self.plain_edits = ErrorModel(self.automaton, 1, 1, 1, 1)

    def listing(self, key: str) -> Listing | None:
        found = self.automaton.find(LISTED, key)
        if found is None:
            return None
        zipf, flags, capital, upper = _ATTRIBUTES.unpack_from(self._attribute_bytes, 4 * found[0])
        return Listing._make((found[0], zipf / ZIPF_STEPS, flags, capital / 255, upper / 255))

    def zipf_in(self, section: int, key: str) -> float | None:
        found = self.automaton.find(section, key)
        return None if found is None else ZIPF_OFFSET - found[1]

    def zipf_as_compound(self, key: str) -> float | None:
        """Return the frequency that the word's parts suggest, if it can be made of known parts."""
        found = search(self.plain_edits, key, ALL_WORDS, 0, 0, 1, with_typed=True)
        return ZIPF_OFFSET - found[0][2] if found else None

    def word(self, number: int) -> str:
        return self.automaton.word(LISTED, number)

    def by_frequency(self) -> list[int]:
        """Return the words' numbers, the most frequent first."""
        return list((255 - self.attributes[:, 0]).argsort(kind="stable").tolist())

    def usual_form(self, key: str) -> str:
        """Return the word with the capitals that it nearly always has."""
        listing = self.listing(key)
        if (
            listing is None
            or listing.capital_share < 0.97
            or listing.flags & IN_DICTIONARY
            and listing.zipf < 3.5
        ):
            return key
        return key.upper() if listing.upper_share > 0.7 else key[:1].upper() + key[1:]
