"""An edit that the tagger proposes, and the change of the text that makes it."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from .._kernel import FORM, LOWER, MARK, NUMBER, WORD, Passage, Word
from ..text.casing import capitalized
from .sentences import first_word, is_always_capital, is_plain
from .tagger import Doubt, Tagging
from .tags import COMMA, DELETE, OTHER, SWAP, uncased

ACTIONS = REPLACES, INSERTS, DELETES, SWAPS = "replace", "insert", "delete", "swap"
_MOST_PER_DOUBT = 3
# The chance that a doubt's best edit needs to be worth the ranker's time, and the share that its others need.
_LEAST_CHANCE, _LEAST_SHARE = 0.1, 0.03
_COMMON_ZIPF = 6  # a word that always has a capital and is this common is no name


class Edit(NamedTuple):
    doubt: Doubt
    action: str
    share: float  # of the doubt
    unnamed_share: float  # that of the edits that the tagger has no tag for
    old: list[Word]  # from the doubt's token on
    new: list[Word]
    span: range  # the tokens of the correction, which takes in a neighbour where a word is added or dropped
    text: str


class Editor:
    """Proposes a sentence's edits. It leaves the `shielded` tokens alone, and changes no `settled` word."""

    def __init__(
        self,
        tagging: Tagging,
        passage: Passage,
        sentence: range,
        shielded: Container[int],
        settled: Container[int],
    ) -> None:
        self._tagging, self._passage, self._sentence = tagging, passage, sentence
        self._shielded, self._settled, self._first = shielded, settled, first_word(passage, sentence)

    def edits(self, doubt: Doubt) -> Iterator[Edit]:
        if doubt.chance < _LEAST_CHANCE:
            return
        vocabulary, token = self._passage.vocabulary, doubt.token
        word = self._word(token)
        if not doubt.is_gap and (token in self._settled or word.key != COMMA and not self._is_free(token)):
            return
        shares = self._tagging.edits(doubt, word)
        likely = [key for key, share in shares.items() if share >= _LEAST_SHARE and key != OTHER]
        likely.sort(key=shares.__getitem__, reverse=True)
        if not likely or shares[likely[0]] * doubt.chance < _LEAST_CHANCE:
            return
        for key in likely[:_MOST_PER_DOUBT]:
            if key == DELETE:
                action, old, new = DELETES, [word], []
            elif key == SWAP:
                action, old, new = SWAPS, [word, self._word(token + 1)], [self._word(token + 1), word]
            elif key == COMMA:
                action, old, new = INSERTS, [], [vocabulary.get(key, MARK)]
            else:
                new = [vocabulary[vocabulary.usual_form(part)] for part in key.split()]
                action, old = (INSERTS, []) if doubt.is_gap else (REPLACES, [word])
            is_offensive = action != SWAPS and any(
                vocabulary.pack.language.is_offensive(one.key) for one in new
            )
            if not is_offensive and (span := self._span(action, token, old + new)):
                text = self._written(span, range(token, token + len(old)), new)
                yield Edit(doubt, action, shares[key], shares[OTHER], old, new, span, text)

    def _word(self, token: int) -> Word:
        word = self._passage.words[token]
        return uncased(self._passage.vocabulary, word) if token == self._first else word

    def _is_open(self, token: int) -> bool:
        """Tell whether a correction may take in the token, and leave it as it is."""
        word = self._passage.words[token]
        is_text = word.kind == NUMBER or word.kind == WORD and not word.is_non_word
        return is_text and token in self._sentence and token not in self._shielded

    def _is_free(self, token: int) -> bool:
        """Tell whether the token is a valid word, and no name."""
        word = self._word(token)
        is_name = word.shape != LOWER and not (
            is_always_capital(self._passage, token) and word.zipf > _COMMON_ZIPF
        )
        is_valid = word.level >= FORM or "'" in word.key
        return (
            is_valid
            and not is_name
            and self._is_open(token)
            and is_plain(self._passage, token, token == self._first)
        )

    def _span(self, action: str, token: int, words: list[Word]) -> range | None:
        passage = self._passage
        if words[0].key == COMMA:
            is_after_word = self._is_open(token - 1) and passage.is_glued(token) == (action == DELETES)
            is_before_space = action == INSERTS or action == DELETES and not passage.is_glued(token + 1)
            return (
                range(token - 1, token + (action == DELETES)) if is_after_word and is_before_space else None
            )
        if action == REPLACES:
            return range(token, token + 1)
        if action == INSERTS:
            if token in self._shielded or token - 1 in self._shielded:
                return None
            at = token if self._is_free(token) else token - 1 if self._is_free(token - 1) else None
            return None if at is None else range(at, at + 1)
        is_spaced = passage.gap_before(token + 1) == " "
        if is_spaced and (self._is_free if action == SWAPS else self._is_open)(token + 1):
            return range(token, token + 2)
        is_after_word = action == DELETES and passage.gap_before(token) == " " and self._is_open(token - 1)
        return range(token - 1, token + 1) if is_after_word else None

    def _written(self, span: range, replaced: range, new: list[Word]) -> str:
        passage = self._passage

        def kept(tokens: range) -> list[str]:
            return [
                word.key
                if (word := self._word(token)) is not passage[token]
                else passage.source(token, token)
                for token in tokens
            ]

        before, after = kept(range(span.start, replaced.start)), kept(range(replaced.stop, span.stop))
        text = " ".join([*before, *[word.surface for word in new], *after]).replace(f" {COMMA}", COMMA)
        return capitalized(text) if span.start == self._first and passage[span.start].shape != LOWER else text
