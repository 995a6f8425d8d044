"""The forms of a word that look-ups use, and writing a replacement in the text's own style."""

import re
import unicodedata

from .._kernel import shorten_runs, unaccented

APOSTROPHES = "'’ʼ`´"
# With the long s, which is as much a matter of type.
LIGATURES = {"ﬀ": "ff", "ﬁ": "fi", "ﬂ": "fl", "ﬃ": "ffi", "ﬄ": "ffl", "ﬅ": "st", "ﬆ": "st", "ſ": "s"}
INVISIBLE = "\u00ad\u200b\u2060\ufeff"

_PLAIN = str.maketrans({**dict.fromkeys(APOSTROPHES, "'"), **dict.fromkeys(INVISIBLE), **LIGATURES})
_UNPLAIN = re.compile(f"[{''.join(map(chr, _PLAIN))}]")
_ACCENT = re.compile("[\u0300-\u036f]")
_CURLY = re.compile(r"\w’\w")


def composed(surface: str) -> str:
    """Return the word with composed accents, plain apostrophes, and no ligatures or soft hyphens."""
    if surface.isascii():
        return surface.replace("`", "'")
    plain = surface.translate(_PLAIN) if _UNPLAIN.search(surface) else surface
    return unicodedata.normalize("NFC", plain) or surface


def key_of(surface: str) -> str:
    return composed(surface).lower()


def squeezed(word: str) -> str:
    """Return the word with no letter more than twice in a row."""
    return shorten_runs(word, 2)


def without_repeats(word: str) -> str:
    return shorten_runs(word, 1)


def same_letters(first: str, second: str) -> bool:
    """Tell whether two words differ only in accents, apostrophes, spaces and repeated letters."""
    first, second = (unaccented(word).replace("'", "").replace(" ", "") for word in (first, second))
    return without_repeats(first) == without_repeats(second)


class Style:
    """How one text writes its apostrophes and accents."""

    def __init__(self, text: str) -> None:
        self._curly = "’" in text and len(_CURLY.findall(text)) > text.count("'")
        has_accent = not text.isascii() and bool(_ACCENT.search(text))
        self._decomposed = has_accent and unicodedata.is_normalized("NFD", text)

    def write(self, replacement: str, original: str) -> str:
        if replacement.isascii() and "'" not in replacement:
            return replacement
        if "’" in original or self._curly and "'" not in original:
            replacement = replacement.replace("'", "’")
        if self._decomposed or _ACCENT.search(original):
            replacement = unicodedata.normalize("NFD", replacement)
        return replacement
