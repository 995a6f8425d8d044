"""Turn a verdict into a correction: its extent, its suggestions, and a message for the reader."""

import re

from .._kernel import Passage, Verdict
from ..limits import SUGGESTIONS_PER_WORD
from ..records import Correction, Suggestion
from ..text.halves import LINE_JOINS
from ..text.medium import Medium
from ..text.spelling import Style
from .kinds import kind_of

_MESSAGES = {
    "spelling": "Misspelling of “{}”.",
    "accent": "The accents differ from those of “{}”.",
    "real_word": "A real word, but “{}” fits here.",
    "split": "Written apart: “{}”.",
    "join": "Written as one word: “{}”.",
    "informal": "Informal spelling of “{}”.",
    "abbreviation": "Short for “{}”.",
    "grammar": "The word “{}” is written twice.",
    "ocr": "Misreading of “{}”.",
}
_LINE_BREAK = re.compile(r"\r?\n[ \t]*")
_REST_OF_CHUNK = re.compile(r"(\S{0,40})(?![^\s])[ \t]*")


class Describer:
    def __init__(self, passage: Passage, medium: Medium) -> None:
        self._passage, self._medium = passage, medium
        self._pack, self._style = passage.vocabulary.pack, Style(passage.text)

    def describe(self, verdict: Verdict) -> Correction:
        """Return the correction, not yet applied."""
        passage, best, write = self._passage, verdict.best, self._style.write
        start, end = passage.starts[verdict.places[0]], passage.ends[verdict.places[-1]]
        original, tail = passage.text[start:end], ""
        kind = kind_of(self._pack.language, self._medium, best)
        message = _MESSAGES[kind].format(best.text)
        if best.origin.name == "speck":
            message = "A speck that was read as letters."
        if best.origin.name in LINE_JOINS:
            end, tail = _move_line_break(passage.text, original, end)
        suggestions = tuple(
            [
                Suggestion(write(text, original) + tail, probability, source)
                for text, probability, source in verdict.suggestions(SUGGESTIONS_PER_WORD)
            ]
        )
        original, replacement = passage.text[start:end], suggestions[0].text
        return Correction(
            start,
            end,
            original,
            replacement,
            kind,
            verdict.confidence,
            False,
            suggestions,
            message,
            best.origin.name,
        )


def _move_line_break(text: str, hyphenated: str, end: int) -> tuple[int, str]:
    """Return the new end of a word joined on its first line, and the punctuation and line break after it."""
    rest, line_break = _REST_OF_CHUNK.match(text, end), _LINE_BREAK.search(hyphenated)
    if rest is None or line_break is None:
        return end, ""
    if text[rest.end() : rest.end() + 1] in ("", "\r", "\n"):
        return end, ""  # nothing else is left on the second line
    return rest.end(), rest[1] + line_break[0]
