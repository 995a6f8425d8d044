"""Words that their surroundings show to be right: names, units, code and foreign phrases."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator

from .._kernel import (
    ATTESTED,
    BOUNDARY,
    FORM,
    LONGEST_ACRONYM,
    LOWER,
    UPPER,
    WORD,
    ZIPF_OFFSET,
    Passage,
    Word,
)
from ..text.units import is_unit
from ..text.words import with_accents

_CODE_SPAN = re.compile(r"```[^`]{1,5000}```|(?<!\w)`[^`\s](?:[^`\n]{0,200}[^`\s])?`")


def in_names(passage: Passage, names: Iterable[tuple[int, int]]) -> list[int]:
    """Return the places of the capitalised words of named entities."""
    return [place for span in names for place in _places(passage, *span) if passage[place].shape != LOWER]


def in_backticks(passage: Passage) -> list[int]:
    return [place for match in _CODE_SPAN.finditer(passage.text) for place in _places(passage, *match.span())]


def is_shielded(passage: Passage, place: int, shields_letters: bool) -> bool:
    """Tell whether a word is a unit, a foreign word, or (if wanted) letters that are not meant as a word."""
    return (
        is_unit(passage, place)
        or shields_letters and len(passage[place].key) <= LONGEST_ACRONYM and _is_letters(passage, place)
        or passage.is_in_foreign_phrase(place) and not _lacks_accent(passage, passage[place])
    )  # fmt: skip


def is_amid_capitals(passage: Passage, place: int) -> bool:
    """Tell whether an ordinary word nearby is in capitals, as in a heading or a shout."""
    return any(
        other.shape == UPPER and other.level >= FORM and other.upper_share < 0.3
        for other in _near(passage, place)
    )


def _places(passage: Passage, start: int, end: int) -> range:
    return range(bisect_left(passage.starts, start), bisect_left(passage.starts, end))


def _lacks_accent(passage: Passage, word: Word) -> bool:
    """Spanish typed without its accents looks like Italian."""
    return bool(with_accents(passage.vocabulary.pack, word.key, bound=2 + ZIPF_OFFSET - word.foreign_zipf))


def _is_letters(passage: Passage, place: int) -> bool:
    word = passage[place]
    if word.shape == UPPER:  # an acronym, unless the words around it are shouted
        return not is_amid_capitals(passage, place)
    if len(word.key) == 1 and word.shape != LOWER:  # an initial, a label, a vitamin
        return not passage.is_initial(place) or passage.is_glued(place + 1)
    return word.key == 2 * word.key[0] and word.level >= ATTESTED  # a digraph or a numeral


def _near(passage: Passage, place: int) -> Iterator[Word]:
    for step in -1, 1:
        for near in range(place + step, place + 4 * step, step):
            word = passage[near]
            if word.kind == BOUNDARY:
                break
            if word.kind == WORD:
                yield word
