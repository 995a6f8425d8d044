"""Make the corrections that need no ranker."""

from .._kernel import Passage
from ..records import Correction, Suggestion


def by_rule(
    rule: str, text: str, start: int, end: int, replacement: str, kind: str, confidence: float, message: str
) -> Correction:
    suggestions = (Suggestion(replacement, confidence, "rule"),)
    return Correction(
        start, end, text[start:end], replacement, kind, confidence, False, suggestions, message, rule
    )


def doubt(rule: str, passage: Passage, first: int, last: int, kind: str, message: str) -> Correction:
    """Report words for which there is no replacement."""
    words = passage.source(first, last)
    return Correction(
        passage.starts[first],
        passage.ends[last],
        words,
        words,
        kind,
        0.0,
        False,
        (),
        message,
        rule,
        "no_replacement",
    )


def unknown_word(passage: Passage, place: int) -> Correction:
    return doubt("unknown_word", passage, place, place, "spelling", "Unknown word.")
