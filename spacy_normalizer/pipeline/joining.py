"""`Doc.from_docs`, with the corrections."""

from collections.abc import Iterable
from typing import Any

from spacy.tokens import Doc

from ..records import Correction
from ..text.edits import shifted
from . import span_groups, store
from .extensions import register_extensions


def join_docs(docs: Iterable[Doc], ensure_whitespace: bool = True, **options: Any) -> Doc:
    """Join Docs as `Doc.from_docs` does, and keep their corrections and original text."""
    docs = list(docs)
    if not docs:
        raise ValueError("There are no Docs to join.")
    register_extensions()
    joined = Doc.from_docs([_without_record(doc) for doc in docs], ensure_whitespace, **options)
    original, tokens = "", 0
    corrections: list[Correction] = []
    written: list[Correction] = []
    unread: list[tuple[Any, ...]] = []
    for doc in filter(len, docs):
        corrections += [shifted(one, len(original)) for one in store.corrections_of(doc)]
        written += [shifted(one, len(original)) for one in store.written(doc)]
        unread += [
            (start + len(original), end + len(original), *why) for start, end, *why in store.unread(doc)
        ]
        tokens += len(doc)
        original += store.original_text(doc) + joined[tokens - 1].whitespace_[len(doc[-1].whitespace_) :]
    is_behind = written and written != [one for one in corrections if one.applied]
    store.update(
        joined,
        corrections=store.packed(corrections),
        unread=unread or None,
        original=original if written else None,
        written=store.packed(written) if is_behind else None,
    )
    for key in {span_groups.CORRECTIONS, span_groups.PROTECTED} & joined.spans.keys():
        span_groups.put(joined, key, joined.spans[key])
    return joined


def _without_record(doc: Doc) -> Doc:
    """Return a copy that `Doc.from_docs` will not warn about."""
    copy = doc.copy()
    copy.user_data.pop(store.KEY, None)
    return copy
