"""What a correction may change. Any may change letters; all else takes a rule that was made for it."""

import re

from ..packs.language import Language
from ..packs.pack import Pack
from ..records import Correction
from ..text.spelling import APOSTROPHES, key_of

# These say in full what they write, and nothing of it is guessed from letters.
_EXACT = ("digits", "hyphen_spacing", "punctuation")
# Whole pairs of what was typed and what was meant, which are listed or were taught.
_LISTED = ("confusion", "slang", "abbreviation", "own_word")
_DROP_WORDS = ("doubled", "speck")
# These read marks and digits that touch a word as its letters.
_READ_MARKS = ("scan", "hyphenation", "line_end", "join")
_NOT_LETTERS = re.compile(rf"\d+|[^\w\s{APOSTROPHES}\u0300-\u036f\u00ad]|_")
_PRICE = re.compile(r"[$£€¥]\d")
_DIGITS = re.compile(r"\d+")


def is_permitted(pack: Pack, correction: Correction) -> bool:
    typed, meant = key_of(correction.original), key_of(correction.replacement)
    if typed.isalpha() and meant.isalpha():
        return True
    family = correction.rule.partition(".")[0]
    if family in (*_EXACT, pack.lang):  # the rules of grammar have the language's code
        return True
    if _drops_word(typed, meant) and family not in _DROP_WORDS:
        return False
    before, after = _NOT_LETTERS.findall(typed), _NOT_LETTERS.findall(meant)
    if before == after:
        return True
    if _detaches_number(typed, meant):
        return False
    if correction.kind == "ocr" or family in _READ_MARKS and any(map(_is_misread, typed.split())):
        return _reads_as_letters(typed, meant)
    if [one for one in before if not one.isdigit()] != [one for one in after if not one.isdigit()]:
        return family in _LISTED
    return family in _LISTED or not after and _spells_out_digits(pack.language, typed, meant)


def _drops_word(typed: str, meant: str) -> bool:
    """Tell whether what is left is some of the same words."""
    old, new = typed.split(), meant.split()
    rest = iter(old)
    return len(new) < len(old) and all(word in rest for word in new)


def _detaches_number(typed: str, meant: str) -> bool:
    """Tell whether digits at either end of a word would just vanish."""
    return typed != meant and typed.strip("0123456789") == meant


def _is_misread(piece: str) -> bool:
    return not piece.replace("'", "").isalpha()


def _reads_as_letters(typed: str, meant: str) -> bool:
    """A scanner makes digits and symbols of letters, but no long numbers, and no signs of money."""
    return (
        not _DIGITS.search(meant)
        and all(len(number) <= 2 for number in _DIGITS.findall(typed))
        and not any(piece.isdigit() and len(piece) > 1 for piece in typed.split())
        and not _PRICE.search(typed)
    )


def _spells_out_digits(language: Language, typed: str, meant: str) -> bool:
    """Tell whether each number became the letters that it sounds like, as the 8 in "gr8"."""
    return all(
        any(
            short == number and meant.count(full) > typed.count(full)
            for _, short, _, full in language.informal_rules
        )
        for number in _DIGITS.findall(typed)
    )
