"""A Doc's text, several times as fast as `doc.text`, which makes an object of every token."""

from typing import Any

from spacy.attrs import ORTH, SPACY
from spacy.tokens import Doc

from .._kernel import TokenTexts

_MOST_LETTERS = 400_000
_texts = TokenTexts()  # a token's hash is the same in any vocab


def text_of(doc: Doc) -> str:
    global _texts
    if _texts.size > _MOST_LETTERS:
        _texts = TokenTexts()
    columns: Any = doc.to_array([ORTH, SPACY])
    return _texts.join(columns.reshape(-1, 2), doc.vocab.strings)
