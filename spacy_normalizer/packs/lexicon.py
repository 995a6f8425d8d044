"""lexicon.bin: which strings are words, how frequent they are, and how they are capitalised."""

from bisect import bisect_left
from pathlib import Path

from .._kernel import lexicon
from .._kernel.automaton import Automaton
from .._kernel.lexicon import ENDINGS, MISSPELT, MODIFIERS, WHOLE_WORDS
from .arrays import read_arrays

# For each section: whether it may begin a word, whether it may end one, and what may follow it.
GRAMMAR = (
    (True, True, 1 << ENDINGS),
    (True, True, 1 << ENDINGS),
    (True, False, WHOLE_WORDS | 1 << MODIFIERS),
    (False, True, 0),
    *[(False, False, 0)] * 4,
)
_SECTIONS_IN_FORMAT_1 = MISSPELT


class Lexicon(lexicon.Lexicon):
    def __init__(self, path: Path) -> None:
        header, arrays = read_arrays(path)
        self.alphabet = frozenset(header["alphabet"])
        self.sections = len(header["roots"])
        if self.sections not in (_SECTIONS_IN_FORMAT_1, len(GRAMMAR)):
            raise ValueError("the lexicon lacks a section")
        sections = [(root, *rules) for root, rules in zip(header["roots"], GRAMMAR, strict=False)]
        self.attributes = arrays["attributes"]
        self.zipf_steps = self.attributes[:, 0].data
        self.size = len(self.attributes)
        super().__init__(Automaton(arrays["arcs"], header["alphabet"], sections), self.attributes)

    def completions(self, start: str, count: int) -> list[str]:
        """Return the commonest listed words that begin so. Their numbers follow one another."""
        first, end = (
            bisect_left(range(self.size), edge, key=self.word) for edge in (start, start + "\U0010ffff")
        )
        commonest = (255 - self.attributes[first:end, 0]).argsort(kind="stable")[:count]
        return [self.word(first + offset) for offset in commonest.tolist()]

    def by_frequency(self) -> list[int]:
        """Return the words' numbers, the most frequent first."""
        return list((255 - self.attributes[:, 0]).argsort(kind="stable").tolist())
