"""What earlier components found, as plain values."""

from collections.abc import Iterator

from spacy.tokens import Doc, Token

from ..rules.rule import Link

_NOT_NAMES = frozenset(("DATE", "TIME", "PERCENT", "MONEY", "QUANTITY", "ORDINAL", "CARDINAL"))


def names(doc: Doc) -> list[tuple[int, int]]:
    return [(entity.start_char, entity.end_char) for entity in doc.ents if entity.label_ not in _NOT_NAMES]


def agreement_links(doc: Doc) -> Iterator[Link]:
    """Yield the words that agree with a subject noun, in Universal Dependencies or ClearNLP labels."""
    if not doc.has_annotation("DEP"):
        return
    for noun in doc:
        is_subject = noun.pos_ == "NOUN" and noun.dep_.startswith("nsubj") and noun.i < noun.head.i
        if is_subject and not _has_other_reading(noun):
            features = {
                name: found[0] for name in ("Gender", "Number") if len(found := noun.morph.get(name, [])) == 1
            }
            for word in _predicate(noun.head):
                yield Link(word.idx, noun.idx, features)


def _predicate(head: Token) -> list[Token]:
    """Return the words of a predicate that take the subject's gender or number."""
    auxiliaries = [child for child in head.children if child.dep_ in ("cop", "aux", "auxpass", "aux:pass")]
    if not auxiliaries:
        return [head] if head.pos_ in ("VERB", "AUX") else []
    # A participle agrees unless it forms a perfect, in which it is neither feminine nor plural.
    is_marked = _is_plural(head) or "Fem" in head.morph.get("Gender", [])
    agrees = is_marked or any(child.dep_ != "aux" for child in auxiliaries)
    return [auxiliaries[0], head] if agrees and head.pos_ in ("ADJ", "VERB") else auxiliaries[:1]


def _has_other_reading(subject: Token) -> bool:
    """Tell whether a list, clause or quantity ("a number of", "la mayoría de") may be the true subject."""
    span = subject.doc[subject.left_edge.i : subject.head.i]
    if subject.doc[subject.left_edge.i - 1].pos_ == "CCONJ" or {child.dep_ for child in subject.children} & {
        "conj",
        "nummod",
    }:
        return True
    if span[0].pos_ == "ADP" or any(
        token.pos_ in ("CCONJ", "SCONJ", "VERB", "PUNCT", "PRON") for token in span
    ):
        return True
    verbs = [subject.head, *(child for child in subject.head.children if child.pos_ == "AUX")]
    nouns = [token for token in span if token.pos_ == "NOUN"]
    return not _is_plural(subject) and any(map(_is_plural, nouns)) and any(map(_is_plural, verbs))


def _is_plural(token: Token) -> bool:
    return "Plur" in token.morph.get("Number", [])
