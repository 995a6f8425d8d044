"""What earlier components found, as plain values."""

import re
from collections.abc import Iterator

from spacy.tokens import Doc, Span, Token

from ..rules.rule import Link

_NOT_NAMES = frozenset(("DATE", "TIME", "PERCENT", "MONEY", "QUANTITY", "ORDINAL", "CARDINAL"))
# A letter for each part of speech, so that a clause can be matched as a string. V is a finite verb.
_ROLES = {"DET": "D", "ADJ": "A", "NOUN": "N", "PROPN": "M", "ADP": "P", "ADV": "R"}
_PLAIN_CLAUSE = re.compile(
    r"(?<![^|])D{1,2}[AN]{0,3}(?P<noun>N)A{0,2}(?:PD{0,2}A{0,2}[NM]{1,3}A{0,2}){0,3}R{0,2}"
    r"(?P<verb>V)(?:R{0,2}(?P<adjective>A)(?![NMA]))?"
)

Clause = tuple[Token, list[Token]]  # a subject, and the words that agree with it


def names(doc: Doc) -> list[tuple[int, int]]:
    return [(entity.start_char, entity.end_char) for entity in doc.ents if entity.label_ not in _NOT_NAMES]


def agreement_links(doc: Doc) -> Iterator[Link]:
    """Yield the words that agree with a subject noun, by a parser's arcs or else a morphologizer's tags."""
    if doc.has_annotation("DEP"):
        clauses = _parsed_clauses(doc)
    elif doc.has_annotation("POS") and doc.has_annotation("MORPH"):
        clauses = _plain_clauses(doc)
    else:
        return
    for noun, words in clauses:
        features = {
            name: found[0] for name in ("Gender", "Number") if len(found := noun.morph.get(name, [])) == 1
        }
        yield from (Link(word.idx, noun.idx, features) for word in words)


def _parsed_clauses(doc: Doc) -> Iterator[Clause]:
    """The labels are those of Universal Dependencies or ClearNLP."""
    for noun in doc:
        is_subject = noun.pos_ == "NOUN" and noun.dep_.startswith("nsubj") and noun.i < noun.head.i
        if is_subject and not _has_other_reading(noun):
            yield noun, _predicate(noun.head)


def _plain_clauses(doc: Doc) -> Iterator[Clause]:
    for match in _PLAIN_CLAUSE.finditer("".join(map(_role, doc))):
        noun, verb = doc[match.start("noun")], doc[match.start("verb")]
        if not _may_be_quantity(noun, doc[noun.i : verb.i], [verb]):
            has_adjective = match["adjective"] and verb.pos_ == "AUX"
            yield noun, [verb, doc[match.start("adjective")]] if has_adjective else [verb]


def _role(token: Token) -> str:
    if token.pos_ in ("VERB", "AUX"):
        return "V" if "Fin" in token.morph.get("VerbForm", []) else "x"
    return "|" if token.text in ".!?;¿¡" or token.is_space else _ROLES.get(token.pos_, "x")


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
    return _may_be_quantity(subject, span, verbs)


def _may_be_quantity(subject: Token, phrase: Span, verbs: list[Token]) -> bool:
    nouns = [token for token in phrase if token.pos_ == "NOUN"]
    return not _is_plural(subject) and any(map(_is_plural, nouns)) and any(map(_is_plural, verbs))


def _is_plural(token: Token) -> bool:
    return "Plur" in token.morph.get("Number", [])
