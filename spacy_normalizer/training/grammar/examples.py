"""The tagger's training text as rows of its tables, with labels."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy

from ..._kernel import WORD, Word
from ...grammar.tags import MOST_EDITS, OTHER, WORDLESS, Inputs, edit_traits, input_traits
from .alignment import KEEP, UNLABELLED, Token
from .errors import RIGHT, UNKNOWN, Array, ErrorMaker, Tokens, by_chance

LONGEST_SENTENCE = 70
_EDIT_TRAITS = 1500
_HIDDEN, _RARE_ZIPF = 0.08, 4.2  # the share of rare words that are read as unknown ones


class Examples:
    """`embedding` is that of the cloze model, whose rows the tagger's table begins with."""

    def __init__(self, maker: ErrorMaker, embedding: dict[str, Any]) -> None:
        self.maker, words, vocabulary = maker, maker.words, maker.vocabulary
        self.header = embedding | {
            "input_traits": sorted(
                {trait for word in maker.typed + words[:5000] for trait in self._traits(word)}
            ),
            "edit_traits": self._number_edits(),
            "small_words": self.maker.small_words,
            "pairs": maker.rates.confusion_sets.pairs,
            "changes": maker.rates.confusion_sets.endings,
        }
        self.inputs = inputs = Inputs(self.header)
        self._is_rare = numpy.array([word.kind == WORD and word.zipf < _RARE_ZIPF for word in words])
        # The second half has each word as if it were unknown.
        self.rows = numpy.array(
            [
                inputs.rows(vocabulary.pack, word, known or word.kind != WORD)
                for known in (True, False)
                for word in words
            ]
        )

    def labelled(self, sentences: Iterable[Sequence[Token]]) -> Tokens:
        rows = [
            (
                self.maker.numbers[word],
                _label(edit, [*WORDLESS, *self.maker.options.get(word, ())]) if edit else RIGHT,
                _label(before, self.maker.small_words),
            )
            for sentence in sentences
            if len(sentence) <= LONGEST_SENTENCE
            for word, edit, before in sentence
        ]
        words, edits, gaps = numpy.array(rows, numpy.int32).reshape(-1, 3).T
        return Tokens(self.maker.without_first_capitals(words), edits, gaps)

    def hide_some(self, tokens: Tokens, rng: numpy.random.Generator) -> Array:
        """Return the tokens' indices in `rows`. Other texts have more unknown words than this one."""
        is_hidden = self._is_rare[tokens.words] & (tokens.edits < 0) & by_chance(_HIDDEN, tokens.words, rng)
        return tokens.words + is_hidden * len(self.maker.words)  # type: ignore[no-any-return]

    def _traits(self, word: Word) -> list[str]:
        pack = self.maker.vocabulary.pack
        return input_traits(pack, word) + input_traits(pack, word, is_known=False)

    def _number_edits(self) -> list[str]:
        """Return the commonest traits of edits, and note in `edit_rows` which each word's edits have."""
        traits = {
            (word, key): edit_traits(self.maker.vocabulary, word.key, key)
            for word, options in self.maker.options.items()
            for key in options
        }
        counts = Counter[str]()
        for meant, chances in self.maker.chances.items():
            for typed, chance in zip(self.maker.typed_for[meant], chances, strict=True):
                for trait in traits[typed, meant.key]:
                    counts[trait] += chance * self.maker.uses[meant]  # type: ignore[assignment]
        phrases = sorted({one[0] for (_, key), one in traits.items() if " " in key})
        known = list(
            dict.fromkeys(
                ["", *WORDLESS, *phrases, *(trait for trait, _ in counts.most_common(_EDIT_TRAITS))]
            )
        )
        rows = {trait: row for row, trait in enumerate(known)}
        self.edit_rows = numpy.full((len(self.maker.options) + 1, MOST_EDITS, 3), -1, numpy.int16)
        self.edit_rows[:, : len(WORDLESS)] = [[rows[edit], 0, 0] for edit in WORDLESS]
        self.edits_of = numpy.zeros(len(self.maker.words), numpy.int32)
        for index, (word, options) in enumerate(self.maker.options.items(), 1):
            self.edits_of[self.maker.numbers[word]] = index
            if options:
                found = [[rows.get(trait, 0) for trait in traits[word, key]] for key in options]
                self.edit_rows[index, len(WORDLESS) : len(WORDLESS) + len(options)] = found
        return known


def _label(edit: str, options: list[str]) -> int:
    return (
        RIGHT
        if edit == KEEP
        else UNKNOWN
        if edit == UNLABELLED
        else options.index(edit if edit in options else OTHER)
    )
