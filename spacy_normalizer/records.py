"""The records that users read from a Doc."""

from typing import NamedTuple

KINDS = (
    "spelling",
    "accent",
    "real_word",
    "split",
    "join",
    "case",
    "punctuation",
    "informal",
    "abbreviation",
    "ocr",
    "grammar",
    "date",
    "custom",
    "encoding",
    "historical",
)
# An old spelling is no error, so it is changed only for one who asks.
DEFAULT_KINDS = tuple(kind for kind in KINDS if kind != "historical")

# The one cause of unread text that is no fault, and so gives no warning.
OTHER_LANGUAGE = "other_language"


class Suggestion(NamedTuple):
    """A possible replacement, its probability, and the source that proposed it."""

    text: str
    score: float
    source: str


class Correction(NamedTuple):
    """A change to `text[start_char:end_char]`; only reported unless `applied`.

    `rule` is a stable id of what proposed it, and `reason` says why it was not applied.
    """

    start_char: int
    end_char: int
    original: str
    replacement: str
    kind: str
    confidence: float
    applied: bool
    suggestions: tuple[Suggestion, ...]
    message: str
    rule: str = ""
    reason: str = ""

    def withheld(self, reason: str) -> "Correction":
        """Return it unapplied. One that already has a reason keeps that."""
        return self._replace(applied=False, reason=self.reason or reason)


class Unread(NamedTuple):
    """A part of the input that was not checked, with an id of the cause and a sentence about it."""

    start_char: int
    end_char: int
    reason: str
    message: str
