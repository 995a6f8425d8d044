"""A pipeline of just the normalizer, fit to run over any amount of any text."""

import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import nullcontext
from itertools import groupby
from operator import itemgetter
from typing import Any, NamedTuple

import spacy
from spacy.language import Language
from spacy.tokens import Doc

from ..limits import LONGEST_CHUNK
from ..records import Correction, Unread
from .span_groups import PROTECTED
from .unknown_words import unknown_words

LONE_RETURN = re.compile(r"\r(?!\n)")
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


class Task(NamedTuple):
    text: str
    spared: Sequence[tuple[int, int]] = ()  # stretches to leave alone
    document: str = ""  # neighbouring texts that name the same one are its pages


class Checked(NamedTuple):
    corrections: list[Correction]
    unread: list[Unread]


class StreamCorrector:
    """Finds the corrections of one text after another, in bounded memory."""

    def __init__(self, lang: str, config: Mapping[str, Any]) -> None:
        self._nlp = blank_pipeline(lang, config)
        self._characters = 0

    def __call__(self, texts: Iterable[str]) -> list[list[Correction]]:
        return [checked.corrections for checked in self.check(list(map(Task, texts)))]

    def check(self, tasks: Sequence[Task], finds_unknown_words: bool = False) -> list[Checked]:
        """With `finds_unknown_words`, return the words that neither the pack nor `words` has instead."""
        readable = [_SURROGATE.sub("\ufffd", LONE_RETURN.sub("\n", task.text)) for task in tasks]
        # A memory zone stops the vocabulary growing, but also the tokenizer's cache: let that fill first.
        with self._nlp.memory_zone() if self._characters > _WARM_UP_CHARACTERS else nullcontext():
            docs = self._corrected(map(self._with_spared, readable, tasks), [task.document for task in tasks])
            found = [Checked(doc._.corrections, doc._.unread) for doc in docs]
            if finds_unknown_words:
                found = list(map(self._with_unknown_words, readable, found))
        self._characters += sum(map(len, readable))
        return [
            checked
            if read == task.text
            else Checked(_true_to(task.text, checked.corrections), checked.unread)
            for task, read, checked in zip(tasks, readable, found, strict=True)
        ]

    def _corrected(self, texts: Iterable[Doc | str], documents: list[str]) -> Iterator[Doc]:
        for document, group in groupby(zip(texts, documents, strict=True), itemgetter(1)):
            if not document:
                yield from self._nlp.pipe(text for text, _ in group)
                continue
            component: Any = self._nlp.get_pipe("normalizer")
            yield from component.correct_pages(
                self._nlp.make_doc(page) if isinstance(page, str) else page for page, _ in group
            )

    def _with_spared(self, text: str, task: Task) -> Doc | str:
        """Protect what is spared, so that no work is spent on it."""
        if not task.spared:
            return text
        doc = self._nlp.make_doc(text)
        spans = (doc.char_span(a, min(b, len(text)), alignment_mode="contract") for a, b in task.spared)
        doc.spans[PROTECTED] = [span for span in spans if span]
        return doc

    def _with_unknown_words(self, text: str, checked: Checked) -> Checked:
        component: Any = self._nlp.get_pipe("normalizer")
        return Checked(unknown_words(component, self._nlp.make_doc(text)), checked.unread)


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
