"""What earlier components found, as plain values."""

from collections.abc import Iterator

from spacy.tokens import Doc, Token

from ..grammar.agreement import Link
from . import store

_NOT_NAMES = frozenset(("DATE", "TIME", "PERCENT", "MONEY", "QUANTITY", "ORDINAL", "CARDINAL"))


def names(doc: Doc) -> list[tuple[int, int]]:
    if "original" in store.stored(doc):
        return []
    return [(entity.start_char, entity.end_char) for entity in doc.ents if entity.label_ not in _NOT_NAMES]


def agreement_links(doc: Doc) -> Iterator[Link]:
    """Yield the words that agree with a noun by the parse, in Universal Dependencies or ClearNLP labels."""
    if not doc.has_annotation("DEP"):
        return
    for noun in doc:
        relations = {child.dep_ for child in noun.children}
        if noun.pos_ != "NOUN" or relations & {"conj", "cc", "nummod"}:
            continue
        features = {
            name: values[0] for name in ("Gender", "Number") if len(values := noun.morph.get(name, [])) == 1
        }
        dependents = [child for child in noun.lefts if child.dep_ == "det" and child.i == noun.left_edge.i]
        if noun.dep_.startswith("nsubj") and noun.i < noun.head.i and not _has_other_reading(noun):
            dependents += _predicate(noun.head)
        for dependent in dependents:
            yield Link(dependent.idx, noun.idx, features)


def _predicate(head: Token) -> list[Token]:
    """Return the words of a predicate that take the subject's gender or number."""
    auxiliaries = [child for child in head.children if child.dep_ in ("cop", "aux", "auxpass", "aux:pass")]
    copula = any(child.dep_ == "cop" for child in auxiliaries)
    if head.pos_ == "ADJ":
        return [head, *auxiliaries[:1]] if copula else []
    return (auxiliaries[:1] or [head]) if head.pos_ in ("VERB", "AUX") else []


def _has_other_reading(subject: Token) -> bool:
    """Tell whether a list, clause or quantity ("a number of", "la mayoría de") may be the true subject."""
    span = subject.doc[subject.left_edge.i : subject.head.i]
    if span[0].pos_ == "ADP" or any(
        token.pos_ in ("CCONJ", "SCONJ", "VERB", "PUNCT", "PRON") for token in span
    ):
        return True
    return (
        "Sing" in subject.morph.get("Number", [])
        and any(token.pos_ == "NOUN" and "Plur" in token.morph.get("Number", []) for token in span)
        and "Plur"
        in subject.head.morph.get("Number", [])
        + [n for c in subject.head.children if c.pos_ == "AUX" for n in c.morph.get("Number", [])]
    )
