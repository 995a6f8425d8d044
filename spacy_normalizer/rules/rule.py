"""Make the correction that a rule calls for."""

from ..records import Correction, Suggestion


def by_rule(
    text: str, start: int, end: int, replacement: str, kind: str, confidence: float, message: str
) -> Correction:
    suggestions = (Suggestion(replacement, confidence, "rule"),)
    return Correction(start, end, text[start:end], replacement, kind, confidence, False, suggestions, message)
