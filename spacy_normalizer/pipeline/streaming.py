"""A pipeline of just the normalizer, fit to run over any amount of any text."""

import re
import sys
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext
from typing import Any

import spacy
from spacy.language import Language

from ..limits import LONGEST_CHUNK
from ..records import Correction
from .unknown_words import unknown_words

_LONE_RETURN = re.compile(r"\r(?!\n)")
_SURROGATE = re.compile("[\ud800-\udfff]")  # stands for an undecoded byte, and spaCy cannot hold it
_WARM_UP_CHARACTERS = 2_000_000


def blank_pipeline(lang: str, config: Mapping[str, Any]) -> Language:
    try:
        nlp = spacy.blank(lang)
    except ImportError:  # a pack may be for a language that spaCy has no tokenizer for
        nlp = spacy.blank("xx")
        nlp.lang = lang
    nlp.max_length = sys.maxsize  # the limit is for parsers, and a document with markup comes whole
    # spaCy takes quadratic time to peel marks off a long run, which the component leaves alone anyway.
    nlp.tokenizer.token_match = re.compile(rf"\S{{{LONGEST_CHUNK + 1}}}").match  # type: ignore[union-attr]
    nlp.add_pipe("spacy_normalizer", "normalizer", config=dict(config))
    return nlp


class StreamCorrector:
    """Finds the corrections of one text after another, in bounded memory."""

    def __init__(self, lang: str, config: Mapping[str, Any]) -> None:
        self._nlp = blank_pipeline(lang, config)
        self._characters = 0

    def __call__(self, texts: Iterable[str]) -> list[list[Correction]]:
        return self._found(texts, self._corrections)

    def unknown_words(self, texts: Iterable[str]) -> list[list[Correction]]:
        """Return the words that neither the pack nor `words` has, each as read in `replacement`."""
        return self._found(texts, self._unknown_words)

    def _corrections(self, texts: list[str]) -> Iterable[list[Correction]]:
        return (doc._.corrections for doc in self._nlp.pipe(texts))

    def _unknown_words(self, texts: list[str]) -> Iterable[list[Correction]]:
        component: Any = self._nlp.get_pipe("normalizer")
        return (unknown_words(component, self._nlp.make_doc(text)) for text in texts)

    def _found(
        self, texts: Iterable[str], find: Callable[[list[str]], Iterable[list[Correction]]]
    ) -> list[list[Correction]]:
        originals = list(texts)
        readable = [_SURROGATE.sub("\ufffd", _LONE_RETURN.sub("\n", text)) for text in originals]
        # A memory zone stops the vocabulary growing, but also the tokenizer's cache: let that fill first.
        with self._nlp.memory_zone() if self._characters > _WARM_UP_CHARACTERS else nullcontext():
            found = list(find(readable))
        self._characters += sum(map(len, originals))
        return [
            corrections if read == text else _true_to(text, corrections)
            for text, read, corrections in zip(originals, readable, found, strict=True)
        ]


def _true_to(text: str, corrections: list[Correction]) -> list[Correction]:
    restored = (_restored(one, text[one.start_char : one.end_char]) for one in corrections)
    return [one for one in restored if not _SURROGATE.search(one.original)]


def _restored(correction: Correction, original: str) -> Correction:
    """Give a correction the old Mac line ends of its text."""
    if "\n" in original or "\r" not in original:
        return correction._replace(original=original)
    return correction._replace(
        original=original,
        replacement=correction.replacement.replace("\n", "\r"),
        suggestions=tuple(one._replace(text=one.text.replace("\n", "\r")) for one in correction.suggestions),
    )
