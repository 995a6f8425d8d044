"""What a Doc holds: plain values by character offset, which survive workers, DocBin and retokenising."""

from collections.abc import Iterable
from typing import Any

from spacy.tokens import Doc

from ..records import Correction, Suggestion, Unread
from .doc_text import text_of

KEY = "spacy_normalizer"
VERSION = 2


def stored(doc: Doc) -> dict[str, Any]:
    """Return the Doc's record. Offsets in it count in the original text, also after a rewrite.

    Its fields: `version`; `length` of the Doc's text; `corrections`; `original`, if the Doc was
    rewritten; `unread`; and `written`, the changes that made its text, if they are not the applied ones.
    The rest are for the next component, and count in the text that the latest pass read (see view.py):
    `earlier` and `latest`, if there was a pass before it; `rewrote`; `dates`; `suspects`, `shielded` and
    `candidates`.
    """
    record: dict[str, Any] = doc.user_data.get(KEY) or {}
    if not record:
        return record
    if record["version"] > VERSION:
        raise ValueError(
            f"This Doc holds corrections in format {record['version']}, newer than the format {VERSION} "
            "that this release reads. Upgrade spacy-normalizer."
        )
    # Span.as_doc can copy the record to a Doc that it does not describe.
    return record if record.get("length") == _length(doc) else {}


def update(doc: Doc, **fields: Any) -> None:
    """Replace the record with one that has these fields; None removes a field."""
    record = stored(doc) | fields
    # A release that reads format 1 would misplace only the corrections of a Doc with `written`.
    record |= {"version": 1 if record.get("written") is None else VERSION, "length": _length(doc)}
    doc.user_data[KEY] = {name: value for name, value in record.items() if value is not None}


def original_text(doc: Doc) -> str:
    if original := stored(doc).get("original"):
        return str(original)
    return text_of(doc)


def packed(corrections: Iterable[Correction]) -> list[tuple[Any, ...]]:
    """Plain tuples, which the garbage collector need not watch."""
    return [(*one[:7], tuple(map(tuple, one.suggestions)), *one[8:]) for one in corrections]


def corrections_of(doc: Doc, field: str = "corrections") -> list[Correction]:
    return [
        Correction(*row[:7], tuple(map(Suggestion._make, row[7])), *row[8:])  # type: ignore[call-arg]
        for row in stored(doc).get(field, ())
    ]


def unread(doc: Doc) -> list[Unread]:
    return list(map(Unread._make, stored(doc).get("unread", ())))


def written(doc: Doc) -> list[Correction]:
    """Return the changes that lead from the original text to the Doc's."""
    record = stored(doc)
    if "original" not in record:
        return []
    corrections = corrections_of(doc, "written" if "written" in record else "corrections")
    return [correction for correction in corrections if correction.applied]


def _length(doc: Doc) -> int:
    if not len(doc):
        return 0
    last = doc[-1]
    return last.idx + len(last) + len(last.whitespace_)
