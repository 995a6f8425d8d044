"""The Doc, Span and Token extensions: getters over what the Doc stores."""

import warnings
from bisect import bisect_right
from collections.abc import Callable
from operator import attrgetter
from typing import Any
from weakref import WeakKeyDictionary

from rapidfuzz.distance import Levenshtein
from spacy.tokens import Doc, Span, Token

from ..records import Correction, Suggestion
from ..text.edits import OffsetMap, apply, compose, inverted
from . import store


class Reading:
    """A Doc's record, unpacked once so that each token's getter is quick."""

    def __init__(self, doc: Doc) -> None:
        self.record = doc.user_data.get(store.KEY)
        self.corrections = store.corrections_of(doc)
        self.original = store.original_text(doc)
        self.normalized = apply(self.original, self.corrections)
        record, undone = store.stored(doc), inverted(store.written(doc))
        self._to_original = OffsetMap.to_corrected(undone)
        # The changes that the Doc's own text still lacks.
        self._pending = [] if "original" in record else self.corrections
        if "written" in record:
            self._pending = compose(doc.text, undone, self.corrections)
        self._to_normalized = OffsetMap.to_corrected(self._pending)

    def original_offsets(self, start: int, end: int) -> tuple[int, int]:
        return self._to_original.span(start, end)

    def covering(self, start: int, end: int) -> Correction | None:
        return _covering(self.corrections, *self.original_offsets(start, end))

    def corrected(self, start: int, end: int) -> str:
        return self.normalized[self._normalized_offset(start) : self._normalized_offset(end)]

    def _normalized_offset(self, offset: int) -> int:
        """Map an offset; inside a correction, as between the tokens of "dont", letters are aligned."""
        before, after = self._to_normalized.span(offset, offset)
        correction = _covering(self._pending, offset, offset)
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


def _covering(corrections: list[Correction], start: int, end: int) -> Correction | None:
    index = bisect_right(corrections, start, key=attrgetter("end_char"))
    return corrections[index] if index < len(corrections) and corrections[index].start_char < end else None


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
    """What a correction puts in the space after a token counts as that token's."""
    reading = reading_of(token.doc)
    if token.is_space:
        return reading.corrected(token.idx, token.idx + len(token))
    return reading.corrected(token.idx, token.idx + len(token.text_with_ws)).strip()


def register_extensions() -> None:
    """Make `doc._.corrections` and the other extensions readable, as adding a component does."""
    _register(Doc, "normalized_text", _normalized_text)
    _register(Doc, "corrections", _corrections)
    _register(Doc, "original_text", store.original_text)
    _register(Doc, "unread", store.unread)
    _register(Span, "normalized_text", _normalized_span)
    _register(Span, "original_offsets", _original_offsets)
    _register(Token, "is_error", _is_error)
    _register(Token, "suggestions", _suggestions)
    _register(Token, "normalized", normalized_token)


def _register(owner: Any, name: str, getter: Callable[[Any], Any]) -> None:
    if not owner.has_extension(name):
        owner.set_extension(name, getter=getter)
    elif getattr(owner.get_extension(name)[2], "__module__", None) != getter.__module__:
        warnings.warn(
            f"{owner.__name__}._.{name} is already registered, so spacy-normalizer leaves it as it is. "
            f"To have its own, call {owner.__name__}.remove_extension({name!r}) before adding the component.",
            stacklevel=2,
        )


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
