"""tagger.bin.gz: a network that reads a sentence, and says which words to replace, drop, swap or add."""

from array import array
from math import exp
from typing import NamedTuple

from .._kernel import BOUNDARY, END, MARK, START, TaggerModel, Word
from ..packs.pack import Pack
from ..text.words import Vocabulary
from .tags import WORDLESS, ConfusionSets, Inputs, edit_traits, uncased

FILE = "tagger.bin.gz"
_LEAST_ODDS = -4.0  # of a doubt, in natural logarithms


class Doubt(NamedTuple):
    """A word that may be wrong, or a gap before it that may lack one."""

    token: int
    is_gap: bool
    chance: float
    vector: bytes


class Tagger:
    def __init__(self, pack: Pack) -> None:
        header, arrays = pack.table(FILE)
        self.model, self.inputs = TaggerModel(arrays), Inputs(header)
        self.confusion_sets = ConfusionSets(pack, header["pairs"], header["changes"])
        self.edit_rows = {trait: row for row, trait in enumerate(header["edit_traits"])}
        self.small_words: list[str] = header["small_words"]  # that may be missing
        if self.model.sizes != (self.inputs.size, len(self.edit_rows), len(self.small_words)):
            raise ValueError("the tagger's weights do not match its words")


class Tagging(dict[Word, bytes]):
    """Runs a tagger for one thread, and keeps the rows of each word that it meets."""

    def __init__(self, tagger: Tagger, vocabulary: Vocabulary) -> None:
        self.tagger, self._vocabulary = tagger, vocabulary
        self._edges = [self[vocabulary.get(key, BOUNDARY)] for key in (START, END)]
        self._gaps = tagger.small_words, [[row] for row in range(len(tagger.small_words))]
        self._edits: dict[Word, tuple[list[str], list[list[int]]]] = {}
        # What the network said of this text's sentences, for when it is read again.
        self.known: dict[bytes, list[tuple[int, bool, float, bytes]]] = {}

    def __missing__(self, word: Word) -> bytes:
        rows = self[word] = array("i", self.tagger.inputs.rows(self._vocabulary.pack, word)).tobytes()
        return rows

    def doubts(self, sentence: list[Word], start: int) -> list[Doubt]:
        """`start` is the token index of the sentence's first word."""
        rows = [self._edges[0], *map(self.__getitem__, sentence), self._edges[1]]
        for index, word in enumerate(sentence, 1):
            if word.kind != MARK:
                rows[index] = self[uncased(self._vocabulary, word)]
                break
        if (key := b"".join(rows)) not in self.known:
            self.known[key] = self.tagger.model.doubts(key, _LEAST_ODDS)
        return [
            Doubt(start + index - 1, is_gap, 1 / (1 + exp(-odds)), vector)
            for index, is_gap, odds, vector in self.known[key]
            if 0 < index <= len(sentence)
        ]

    def edits(self, doubt: Doubt, word: Word) -> dict[str, float]:
        """Return the share of the doubt that each edit has. An edit is a word, or one of WORDLESS."""
        keys, rows = self._gaps if doubt.is_gap else self._edits_of(word)
        scores = self.tagger.model.scores(doubt.vector, doubt.is_gap, rows)
        best = max(scores)
        weights = [exp(score - best) for score in scores]
        total = sum(weights)
        return {key: weight / total for key, weight in zip(keys, weights, strict=True)}

    def _edits_of(self, word: Word) -> tuple[list[str], list[list[int]]]:
        if word not in self._edits:
            vocabulary, rows = self._vocabulary, self.tagger.edit_rows
            keys = self.tagger.confusion_sets.of(vocabulary, word)
            traits = [[edit, "", ""] for edit in WORDLESS]
            traits += [edit_traits(vocabulary, word.key, key) for key in keys]
            self._edits[word] = [*WORDLESS, *keys], [[rows.get(trait, 0) for trait in one] for one in traits]
        return self._edits[word]
