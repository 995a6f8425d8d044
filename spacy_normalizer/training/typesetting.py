"""Set text in lines as a printer does, and lose the hyphens at their ends as a scanner does."""

import random
import re

from .._kernel import unaccented

_SHORTEST_HEAD, _SHORTEST_TAIL = 2, 3
_OFF_SYLLABLE = 0.25  # so many breaks follow a consonant, as those between a stem and its ending do
_VOWELS = "aeiouy"
_BREAKABLE = re.compile(r"(\W*)([^\W\d_]{5,})\W*")
_BROKEN_WORD = re.compile(r"(?<=[^\W\d_])-(?=\n[^\W\d_])")
# What a scanner makes of a hyphen that it does not lose.
_MISREAD_HYPHENS, _MISREAD_SHARE = "....,,:;'»«*~_=^\"·•", 0.2


def set_lines(text: str, width: int, hyphenates: bool, rng: random.Random) -> tuple[list[str], list[str]]:
    """Return the lines as printed, and the same with each broken word whole on its first line."""
    printed, whole = [""], [""]
    for chunk in text.split():
        line = f"{printed[-1]} ".lstrip()
        if not line or len(line) + len(chunk) <= width:
            printed[-1], whole[-1] = line + chunk, f"{whole[-1]} {chunk}".lstrip()
        elif hyphenates and (cut := _last_break(chunk, width - len(line) - 1, rng)):
            printed[-1:], whole[-1:] = [f"{line}{chunk[:cut]}-", chunk[cut:]], [f"{whole[-1]} {chunk}", ""]
        else:
            printed.append(chunk)
            whole.append(chunk)
    return printed, whole


def _last_break(chunk: str, room: int, rng: random.Random) -> int | None:
    """Return where the last syllable that fits ends. This is a rough guess for any language."""
    if not (match := _BREAKABLE.fullmatch(chunk)) or len(plain := unaccented(chunk.lower())) != len(chunk):
        return None
    start, end = match.span(2)
    for cut in range(min(room, end - _SHORTEST_TAIL), start + _SHORTEST_HEAD - 1, -1):
        if plain[cut] not in _VOWELS and plain[cut + 1] in _VOWELS:
            cut -= plain[cut] in "hlr" and plain[cut - 1] in "bcfgpt"
            cut += plain[cut - 1] in _VOWELS and cut < room and rng.random() < _OFF_SYLLABLE
            if cut - start >= _SHORTEST_HEAD and not set(_VOWELS).isdisjoint(plain[:cut]):
                return cut
    return None


def lose_hyphens(text: str, share: float, rng: random.Random) -> str:
    """Drop or misread a share of the hyphens at the ends of lines."""

    def scanned(hyphen: re.Match[str]) -> str:
        if rng.random() >= share:
            return hyphen[0]
        return rng.choice(_MISREAD_HYPHENS) if rng.random() < _MISREAD_SHARE else ""

    return _BROKEN_WORD.sub(scanned, text)
