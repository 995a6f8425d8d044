"""What earlier components found, as plain values."""

from spacy.tokens import Doc

_NOT_NAMES = frozenset(("DATE", "TIME", "PERCENT", "MONEY", "QUANTITY", "ORDINAL", "CARDINAL"))


def names(doc: Doc) -> list[tuple[int, int]]:
    return [(entity.start_char, entity.end_char) for entity in doc.ents if entity.label_ not in _NOT_NAMES]
