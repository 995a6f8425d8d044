"""Let spaCy score a rewritten Doc, by moving the reference's annotation onto the rewritten text."""

from bisect import bisect_right
from functools import cache
from typing import Any

from rapidfuzz.distance import Levenshtein
from spacy.tokens import Doc, Span
from spacy.training import Example

from . import store
from .extensions import reading_of
from .spacy_internals import edit_examples_before_scoring

_KEPT = ["TAG", "POS", "MORPH", "LEMMA", "ENT_IOB", "ENT_TYPE", "ENT_KB_ID", "ENT_ID"]


@cache
def align_references_when_scoring() -> None:
    """Only examples whose prediction was rewritten are affected, and spaCy would refuse those."""
    edit_examples_before_scoring(_aligned)


def _aligned(example: Example) -> Example:
    predicted, reference = example.predicted, example.reference
    if "original" not in store.stored(predicted) or not len(reference) or predicted.text == reference.text:
        return example
    moved = _respelt(reference, predicted.text)
    moved.user_data["gold"] = reference.user_data.get("gold", reading_of(reference).normalized)
    return Example(predicted, moved)


def _respelt(reference: Doc, text: str) -> Doc:
    """Return the reference's tokens and annotation, spelt as in the text. An emptied token is merged."""
    offsets = _offsets(reference.text, text)
    starts = [0] + [offsets[token.idx] for token in reference[1:]]
    firsts = [0]  # of the tokens that each new token is made of
    for index, start in enumerate(starts):
        if starts[firsts[-1]] < start < len(text):
            firsts.append(index)
    source = reference.copy()
    source.spans.clear()
    with source.retokenize() as retokenizer:
        for first, end in zip(firsts, [*firsts[1:], len(source)], strict=True):
            if end - first > 1:
                retokenizer.merge(source[first:end])
    cuts = [starts[first] for first in firsts]
    pieces = [text[start:end] for start, end in zip(cuts, [*cuts[1:], len(text)], strict=True)]
    spaces = [len(piece) > 1 and piece.endswith(" ") for piece in pieces]
    doc = Doc(
        reference.vocab,
        [piece[:-1] if space else piece for piece, space in zip(pieces, spaces, strict=True)],
        spaces,
    )
    names: Any = _KEPT + (["HEAD", "DEP"] if source.has_annotation("DEP") else ["SENT_START"])
    doc.from_array(names, source.to_array(names))  # type: ignore[arg-type]
    doc.cats = reference.cats
    for key, group in reference.spans.items():
        doc.spans[key] = [_moved(span, doc, firsts) for span in group]
    return doc


def _moved(span: Span, doc: Doc, firsts: list[int]) -> Span:
    start, end = bisect_right(firsts, span.start) - 1, bisect_right(firsts, span.end - 1)
    return Span(doc, start, max(start, end), span.label, kb_id=span.kb_id, span_id=span.id)


def _offsets(old: str, new: str) -> list[int]:
    """Return where each character of the old text begins in the new one."""
    offsets: list[int] = []
    for change, start, end, first, _ in Levenshtein.opcodes(old, new).as_list():
        offsets += [first] * (end - start) if change == "delete" else range(first, first + end - start)
    for index in range(1, len(old)):
        # Letters added at a word's start are its own.
        while (
            old[index - 1].isspace()
            and offsets[index] > offsets[index - 1] + 1
            and not new[offsets[index] - 1].isspace()
        ):
            offsets[index] -= 1
    return offsets
