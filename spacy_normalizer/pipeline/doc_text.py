"""A Doc's text, several times as fast as `doc.text`, which makes an object of every token."""

from typing import Any

from spacy.attrs import ORTH, SPACY
from spacy.tokens import Doc

_MOST_TOKENS = 50_000
_texts: dict[int, str] = {}  # by a token's hash, which is the same in any vocab


def text_of(doc: Doc) -> str:
    columns: Any = doc.to_array([ORTH, SPACY])
    orths, spaces = columns.reshape(-1, 2).T.tolist()
    if len(_texts) > _MOST_TOKENS:
        _texts.clear()
    known, strings = _texts.get, doc.vocab.strings
    texts = [known(orth) or _texts.setdefault(orth, strings[orth]) for orth in orths]
    return "".join([text + " " if space else text for text, space in zip(texts, spaces, strict=True)])
