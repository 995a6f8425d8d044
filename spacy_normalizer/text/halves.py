"""A word that the printer broke at the end of a line."""

import re

from rapidfuzz.distance import Levenshtein

HYPHENS = "-\u00ad‐¬⸗"
LINE_JOINS = ("hyphenation", "line_end")  # the origins of the candidates that join such halves

_AFTER_LETTERS = re.compile(r"(?:[\W_]*\s\S{1,3}|[\W_]*)\s*\Z")  # a hyphen or what became of it, and a speck


def halves(head: str, tail: str, whole: str) -> tuple[str, str]:
    """Break a word where its two scanned pieces were broken. The first half ends in a hyphen."""
    letters = _AFTER_LETTERS.sub("", head, count=1)
    hyphen = next((mark for mark in head[len(letters) :] if mark in HYPHENS), "-")
    cut = best_cut(letters, tail, whole, range(1, len(whole)))
    return whole[:cut] + hyphen, whole[cut:]


def best_cut(head: str, tail: str, whole: str, cuts: range | list[int]) -> int:
    """Return the cut that leaves the two sides most like the pieces."""

    def unlikeness(cut: int) -> tuple[int, int]:
        edits = Levenshtein.distance(head, whole[:cut]) + Levenshtein.distance(tail, whole[cut:])
        return edits, abs(cut - len(head))

    return min(cuts, key=unlikeness, default=len(whole))
