"""Put corrections on a Doc, or on a new Doc of the corrected text."""

import warnings
from collections.abc import Callable
from typing import Any

from spacy.tokens import Doc
from spacy.vocab import Vocab

from ..errors import UnreadWarning
from ..grammar.messages import translator
from ..records import OTHER_LANGUAGE, Correction, Unread
from ..text.edits import OffsetMap, apply, compose, outside
from . import span_groups, store
from .extensions import normalized_token
from .references import align_references_when_scoring
from .spacy_internals import copy_context, extensions_set_on_parts
from .span_groups import CORRECTIONS, PROTECTED
from .view import View

_ANNOTATIONS = ("TAG", "POS", "MORPH", "LEMMA", "DEP", "ENT_IOB", "SENT_START")
_OF_ONE_PASS = ("rewrote", "dates", "suspects", "shielded", "candidates")

MakeDoc = Callable[[str, Vocab], Doc]


def beside_dates(view: View, corrections: list[Correction]) -> list[Correction]:
    """Merge corrections of words with what the date corrector found, which wins inside a date."""
    if view.begins_pass or not (dates := store.stored(view.doc).get("dates")):
        return corrections
    of_dates = [correction for correction in view.so_far() if correction.kind == "date"]
    return sorted(of_dates + outside(corrections, dates))


def annotate(view: View, latest: list[Correction], make_doc: MakeDoc, **fields: Any) -> Doc:
    """Record the corrections of the view's source, and the fields that are left for the next stage."""
    doc, latest = view.doc, view.with_layout(latest)
    if (lang := view.settings.messages) != "en":
        latest = [one._replace(message=translator(lang)(one.message)) for one in latest]
    corrections = compose(view.original, view.earlier, latest) if view.earlier else latest
    applied = [correction for correction in corrections if correction.applied]
    record, written = store.stored(doc), store.written(doc)
    if view.begins_pass:
        fields = dict.fromkeys(_OF_ONE_PASS) | fields
    # A stage goes on with the rewriting of the one before it, as long as that loses nothing.
    if view.settings.rewrite or "rewrote" in record and not view.begins_pass and not _annotations(doc):
        doc = _rewritten(doc, view.original, written, applied, make_doc)
        fields, written = record | fields | {"original": view.original, "rewrote": True}, applied
    is_behind = "original" in record and written != applied
    fields |= {
        "corrections": store.packed(corrections),
        "written": store.packed(written) if is_behind else None,
        "earlier": store.packed(view.earlier) or None,
        "latest": store.packed(latest) if view.earlier else None,
    }
    if view.unread:
        fields["unread"] = _with_unread(store.unread(view.doc), view.unread_in_original())
    store.update(doc, **fields)
    to_doc = OffsetMap.to_corrected(written)
    spans = [span_groups.covering(doc, *to_doc.span(*one[:2]), one.kind) for one in corrections]
    span_groups.put(doc, CORRECTIONS, spans)
    if view.settings.norm:
        for span, correction in zip(spans, corrections, strict=True):
            for token in span if correction.applied else ():
                if (text := normalized_token(token)) and text != token.text:
                    token.norm_ = text.lower()
    return doc


def _with_unread(known: list[Unread], found: list[Unread]) -> list[tuple[Any, ...]]:
    new = sorted(set(found) - set(known))
    for one in new:
        if one.reason != OTHER_LANGUAGE:
            place = f"Characters {one.start_char:,} to {one.end_char:,} were not checked."
            warnings.warn(f"{place} {one.message}", UnreadWarning, stacklevel=2)
    return [tuple(one) for one in sorted(known + new)]


def _rewritten(
    old: Doc, original: str, written: list[Correction], applied: list[Correction], make_doc: MakeDoc
) -> Doc:
    if lost := _annotations(old):
        raise ValueError(
            f"`rewrite` makes a new Doc, which would discard this one's annotation ({', '.join(lost)}). "
            "Add the component with first=True, or set `norm` instead of `rewrite`."
        )
    text = apply(original, applied)
    if text == old.text:
        return old
    align_references_when_scoring()
    doc = make_doc(text, old.vocab)
    doc.user_data.update(old.user_data)
    doc.user_hooks.update(old.user_hooks)
    doc.user_span_hooks.update(old.user_span_hooks)
    doc.user_token_hooks.update(old.user_token_hooks)
    doc.cats = old.cats
    copy_context(old, doc)
    if PROTECTED in old.spans:
        back, forth = OffsetMap.to_corrected(written).inverse(), OffsetMap.to_corrected(applied)
        moved = (
            span_groups.covering(
                doc,
                *forth.span(*back.span(span.start_char, span.end_char)),
                span.label_,
                span.id_,
                span.kb_id_,
            )
            for span in span_groups.protected(old)
        )
        span_groups.put(doc, PROTECTED, moved)
    return doc


def _annotations(doc: Doc) -> list[str]:
    # spaCy says that a Doc of under two tokens has its sentence starts, and an empty one everything.
    found = [name for name in _ANNOTATIONS if len(doc) > (name == "SENT_START") and doc.has_annotation(name)]
    found += [
        f"spans[{key!r}]"
        for key, spans in doc.spans.items()
        if key not in (CORRECTIONS, PROTECTED) and len(spans)
    ]
    found += ["tensor"] * bool(doc.tensor.size)
    return found + sorted(f"._.{name}" for name in extensions_set_on_parts(doc))
