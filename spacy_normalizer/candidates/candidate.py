"""A proposed replacement."""

from typing import NamedTuple

from ..text.spelling import unaccented
from ..text.words import Vocabulary, Word
from .offer import offered_text

# Rankers know a source by its position here, so new ones go last.
SOURCES = (
    "edit", "keyboard", "accent", "apostrophe", "skeleton", "sound", "confusion", "split", "join",
    "own_word", "document", "stretch", "laughter", "slang", "abbreviation", "scan", "hyphenation",
    "inflection", "word_class", "insertion", "deletion", "contraction", "speck",
)  # fmt: skip
GRAMMAR_SOURCES = frozenset(("inflection", "word_class", "insertion", "deletion", "contraction"))

# What a source yields: lower-case text, the source's name, and -log10 of the chance of this error.
Proposal = tuple[str, str, float]


class Candidate:
    """Replaces some words, of which `before` stand before the suspect.

    Most candidates fail the first n-gram query, so all that it does not need is worked out late.
    """

    __slots__ = (
        "key", "source", "cost", "replaced", "before", "after", "tokens", "offset", "prior", "credit",
        "features", "_vocabulary", "_text", "_words",
    )  # fmt: skip

    def __init__(
        self, vocabulary: Vocabulary, key: str, source: str, cost: float, replaced: list[Word], before: int
    ) -> None:
        self.key, self.source, self.cost, self.replaced = key, source, cost, replaced
        self.before, self.after = before, len(replaced) - 1 - before
        # Its tokens in the lower-case view, and what to add to their log probability there.
        self.tokens, offset, frequency = vocabulary.sketches[key]
        self.offset = offset - cost
        for word in replaced:
            frequency -= word.zipf - 9
        self.prior = frequency - cost  # the log odds against keeping the original, out of context
        self.credit = 0.0  # added to its odds when deciding whether it is worth ranking
        self.features: tuple[float, ...] | None = None  # those that need no context
        self._vocabulary = vocabulary
        self._text: str | None = None
        self._words: list[Word] | None = None

    @property
    def origin(self) -> str:
        """The source's name, telling apart the kinds of edit that one search finds together."""
        if self.source != "edit":
            return self.source
        return _kind_of_edit(self._vocabulary.pack.language.keyboard, self.replaced[0].key, self.key)

    @property
    def text(self) -> str:
        """The replacement with its capitals; empty if it must not be offered."""
        if self._text is None:
            self._text = offered_text(self._vocabulary, self.key, self.source, self.replaced)
        return self._text

    @property
    def words(self) -> list[Word]:
        if self._words is None:
            self._words = [self._vocabulary.words[part] for part in self.text.split(" ")]
        return self._words


def _kind_of_edit(keyboard: set[str], typed: str, meant: str) -> str:
    if len(typed) != len(meant):
        return "apostrophe" if typed.replace("'", "") == meant.replace("'", "") else "edit"
    changed = [a + b for a, b in zip(typed, meant, strict=True) if a != b]
    if len(changed) == 1 and changed[0] in keyboard and changed[0].isascii():
        return "keyboard"
    return "accent" if unaccented(typed) == unaccented(meant) else "edit"


class Case(NamedTuple):
    """A suspect and its candidates."""

    place: int
    candidates: list[Candidate]
