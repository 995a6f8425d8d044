"""Read texts as Passages: flat sequences of Words, with boundaries around their sentences."""

from .._kernel import Reader
from ..limits import LONGEST_CHUNK, LONGEST_WORD
from .chunks import Piece, cut, ends_sentence, may_begin_sentence
from .medium import Medium
from .words import Vocabulary


def make_reader(vocabulary: Vocabulary, medium: Medium = Medium.TYPED) -> Reader:
    digits_in_words, scanned = medium != Medium.TYPED, medium == Medium.SCAN

    def cut_chunk(chunk: str) -> tuple[list[Piece], bool, bool]:
        return cut(chunk, digits_in_words, scanned), may_begin_sentence(chunk), ends_sentence(chunk)

    return Reader(vocabulary, cut_chunk, LONGEST_WORD, LONGEST_CHUNK)
