"""The Doc, Span and Token extensions: getters over what the Doc stores."""

from bisect import bisect_right
from weakref import WeakKeyDictionary

from rapidfuzz.distance import Levenshtein
from spacy.tokens import Doc, Span, Token

from ..records import Correction, Suggestion
from ..text.edits import OffsetMap, apply
from . import store


class Reading:
    """A Doc's record, unpacked once so that each token's getter is quick."""

    def __init__(self, doc: Doc) -> None:
        self.record = doc.user_data.get(store.KEY)
        self.is_rewritten = "original" in store.stored(doc)
        self.corrections = store.corrections_of(doc)
        self.original = store.original_text(doc)
        self.normalized = apply(self.original, self.corrections)
        self.to_normalized = OffsetMap.to_corrected(self.corrections)
        self._to_original = self.to_normalized.inverse()
        self._ends = [correction.end_char for correction in self.corrections]

    def original_offsets(self, start: int, end: int) -> tuple[int, int]:
        return self._to_original.span(start, end) if self.is_rewritten else (start, end)

    def covering(self, start: int, end: int) -> Correction | None:
        start, end = self.original_offsets(start, end)
        index = bisect_right(self._ends, start)
        if index < len(self._ends) and self.corrections[index].start_char < end:
            return self.corrections[index]
        return None

    def corrected(self, start: int, end: int) -> str:
        if not self.is_rewritten:
            start, end = self._normalized_offset(start), self._normalized_offset(end)
        return self.normalized[start:end]

    def _normalized_offset(self, offset: int) -> int:
        """Map an offset; inside a correction, as between the tokens of "dont", letters are aligned."""
        before, after = self.to_normalized.span(offset, offset)
        correction = self.covering(offset, offset)
        if correction is None or not correction.applied:
            return before
        if correction.kind == "join":
            return after
        inside = offset - correction.start_char
        for _, start, end, new_start, new_end in Levenshtein.opcodes(
            correction.original, correction.replacement
        ).as_list():
            if start <= inside <= end:
                return before + (new_end if inside == end else min(new_end, new_start + inside - start))
        return after


_readings: "WeakKeyDictionary[Doc, Reading]" = WeakKeyDictionary()


def reading_of(doc: Doc) -> Reading:
    reading = _readings.get(doc)
    if reading is None or reading.record is not doc.user_data.get(store.KEY):
        reading = _readings[doc] = Reading(doc)
    return reading


def _correction_of(token: Token) -> Correction | None:
    return reading_of(token.doc).covering(token.idx, token.idx + len(token))


def _suggestions(token: Token) -> list[Suggestion]:
    correction = _correction_of(token)
    return list(correction.suggestions) if correction else []


def normalized_token(token: Token) -> str:
    corrected = reading_of(token.doc).corrected(token.idx, token.idx + len(token))
    return corrected if token.is_space else corrected.strip()


def register_extensions() -> None:
    """Make `doc._.corrections` and the other extensions readable, as adding a component does."""
    Doc.set_extension("normalized_text", getter=_normalized_text, force=True)
    Doc.set_extension("corrections", getter=_corrections, force=True)
    Doc.set_extension("original_text", getter=store.original_text, force=True)
    Span.set_extension("normalized_text", getter=_normalized_span, force=True)
    Span.set_extension("original_offsets", getter=_original_offsets, force=True)
    Token.set_extension("is_error", getter=_is_error, force=True)
    Token.set_extension("suggestions", getter=_suggestions, force=True)
    Token.set_extension("normalized", getter=normalized_token, force=True)


def _normalized_text(doc: Doc) -> str:
    return reading_of(doc).normalized


def _corrections(doc: Doc) -> list[Correction]:
    return list(reading_of(doc).corrections)


def _normalized_span(span: Span) -> str:
    return reading_of(span.doc).corrected(span.start_char, span.end_char)


def _original_offsets(span: Span) -> tuple[int, int]:
    return reading_of(span.doc).original_offsets(span.start_char, span.end_char)


def _is_error(token: Token) -> bool:
    return _correction_of(token) is not None
