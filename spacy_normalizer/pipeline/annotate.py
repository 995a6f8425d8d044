"""Put corrections on a Doc, or on a new Doc of the corrected text."""

from collections.abc import Callable

from spacy.tokens import Doc, Span

from ..records import Correction
from ..settings import Settings
from ..text.edits import OffsetMap, apply, outside
from . import store
from .extensions import normalized_token

SPANS_KEY = "corrections"
_ANNOTATIONS = ("TAG", "POS", "MORPH", "LEMMA", "DEP", "ENT_IOB", "SENT_START")


def beside_dates(doc: Doc, corrections: list[Correction]) -> list[Correction]:
    """Merge corrections of words with what the date corrector found, which wins inside a date."""
    if not (dates := store.stored(doc).get("dates")):
        return corrections
    of_dates = [correction for correction in store.corrections_of(doc) if correction.kind == "date"]
    return sorted(of_dates + outside(corrections, dates))


def annotate(
    doc: Doc, corrections: list[Correction], settings: Settings, make_doc: Callable[[str], Doc]
) -> Doc:
    offsets = [(correction.start_char, correction.end_char) for correction in corrections]
    if settings.rewrite or "original" in store.stored(doc):
        doc = _rewritten(doc, corrections, make_doc)
        to_corrected = OffsetMap.to_corrected(corrections)
        offsets = [
            (
                start := to_corrected.span(*span)[0],
                start + len(one.replacement if one.applied else one.original),
            )
            for span, one in zip(offsets, corrections, strict=True)
        ]
    store.update(doc, corrections=store.packed(corrections))
    spans = [
        _span(doc, *span, correction.kind) for span, correction in zip(offsets, corrections, strict=True)
    ]
    doc.spans[SPANS_KEY] = spans
    if settings.norm:
        for span, correction in zip(spans, corrections, strict=True):
            for token in span if correction.applied else ():
                if (text := normalized_token(token)) and text != token.text:
                    token.norm_ = text.lower()
    return doc


def _span(doc: Doc, start: int, end: int, kind: str) -> Span:
    """Return the tokens that a correction touches; for an insertion, the token after it."""
    span = doc.char_span(start, max(end, start + 1), kind, alignment_mode="expand")
    return span if span is not None else Span(doc, max(0, len(doc) - 1), len(doc), kind)


def _rewritten(doc: Doc, corrections: list[Correction], make_doc: Callable[[str], Doc]) -> Doc:
    if lost := _annotations(doc):
        raise ValueError(
            f"`rewrite` makes a new Doc, which would discard this one's annotation ({', '.join(lost)}). "
            "Add the component with first=True, or set `norm` instead of `rewrite`."
        )
    original, record = store.original_text(doc), store.stored(doc)
    text = apply(original, corrections)
    if text != doc.text:
        old, doc = doc, make_doc(text)
        doc.user_data.update(old.user_data)
        doc.user_hooks.update(old.user_hooks)
        doc.user_span_hooks.update(old.user_span_hooks)
        doc.user_token_hooks.update(old.user_token_hooks)
        doc.cats, doc._context = old.cats, old._context  # type: ignore[attr-defined]
    store.update(
        doc, **{name: value for name, value in record.items() if name != "length"} | {"original": original}
    )
    return doc


def _annotations(doc: Doc) -> list[str]:
    # spaCy says that a Doc of under two tokens has its sentence starts, and an empty one everything.
    found = [name for name in _ANNOTATIONS if len(doc) > (name == "SENT_START") and doc.has_annotation(name)]
    found += [f"spans[{key!r}]" for key, spans in doc.spans.items() if key != SPANS_KEY and len(spans)]
    found += ["tensor"] * bool(doc.tensor.size)
    extensions = (key for key in doc.user_data if isinstance(key, tuple) and len(key) > 3 and key[0] == "._.")
    return found + sorted({f"._.{key[1]}" for key in extensions if key[2] is not None})
