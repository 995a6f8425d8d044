"""Carry the case of a word over to its replacement."""

from .._kernel import MIXED, UPPER, shape_of


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def cased_like(typed: str, replacement: str) -> str:
    """Give a replacement the typed word's capitals. Its own capitals, as in a name, stay."""
    shape = shape_of(typed)
    if shape == UPPER or shape == MIXED and sum(map(str.islower, typed)) * 3 < len(typed):
        return replacement.upper()
    return capitalized(replacement) if typed[:1].isupper() else replacement
