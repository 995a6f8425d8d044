"""The case of words: telling it, and carrying it over to a replacement."""

LOWER, TITLE, UPPER, MIXED = range(4)


def shape_of(word: str) -> int:
    if word == word.lower():
        return LOWER
    if word[1:] == word[1:].lower():
        return TITLE
    return UPPER if word == word.upper() else MIXED


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def cased_like(typed: str, replacement: str) -> str:
    """Give a replacement the typed word's capitals. Its own capitals, as in a name, stay."""
    shape = shape_of(typed)
    if shape == UPPER or shape == MIXED and sum(map(str.islower, typed)) * 3 < len(typed):
        return replacement.upper()
    return capitalized(replacement) if typed[:1].isupper() else replacement
