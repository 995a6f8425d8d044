"""The span groups that the components write, which stay on their characters when a Doc is retokenised."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup

from .spacy_internals import stored_spans

CORRECTIONS, PROTECTED = "corrections", "protected"
FOUND_BY_DETECTOR = "error_detector"  # the id that tells its protected spans from the user's


class AnchoredSpans(SpanGroup):
    """spaCy leaves the token numbers of a group's spans as they were, so they are mended when read."""

    def __getitem__(self, index: int) -> Span:
        with suppress(IndexError):
            if _is_in_place(span := super().__getitem__(index)):
                return span
        self._mend()
        return super().__getitem__(index)

    def _mend(self) -> None:
        for index, span in enumerate(stored_spans(self)):
            self[index] = covering(self.doc, *span)  # type: ignore[index]

    def to_bytes(self) -> bytes:
        return SpanGroup(self.doc, name=self.name, attrs=self.attrs, spans=list(self)).to_bytes()

    def copy(self, doc: Doc | None = None) -> SpanGroup:
        plain: Any = super().copy(doc)
        return AnchoredSpans(plain.doc, name=plain.name, attrs=plain.attrs, spans=list(plain))


def _is_in_place(span: Span) -> bool:
    if span.start == span.end:
        return True
    first, last = span.doc[span.start], span.doc[span.end - 1]
    return first.idx == span.start_char and last.idx + len(last) == span.end_char


def put(doc: Doc, key: str, spans: Iterable[Span]) -> None:
    doc.spans[key] = AnchoredSpans(doc, name=key, spans=list(spans))


def covering(
    doc: Doc, start: int, end: int, label: str | int, span_id: str | int = 0, kb_id: str | int = 0
) -> Span:
    """Return the tokens that some characters touch; for no characters, the token after them."""
    span = doc.char_span(start, max(end, start + 1), label, kb_id, alignment_mode="expand", span_id=span_id)
    return span if span is not None else Span(doc, max(0, len(doc) - 1), len(doc), label, span_id=span_id)


def protected(doc: Doc) -> list[Span]:
    """Return the protected spans, also of a plain group that an earlier pipe's retokenising left behind."""
    if PROTECTED not in doc.spans:
        return []
    return list(AnchoredSpans(doc).from_bytes(doc.spans[PROTECTED].to_bytes()))


def protected_by_user(doc: Doc) -> list[Span]:
    return [span for span in protected(doc) if span.id_ != FOUND_BY_DETECTOR]


def drop_found_by_detector(doc: Doc) -> None:
    if spans := protected_by_user(doc):
        if len(spans) < len(doc.spans[PROTECTED]):
            put(doc, PROTECTED, spans)
    else:
        doc.spans.pop(PROTECTED, None)
