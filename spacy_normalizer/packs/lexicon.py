"""lexicon.bin: which strings are words, how frequent they are, and how they are capitalised."""

from functools import cached_property
from pathlib import Path

from .. import _kernel
from .._kernel import ENDINGS, LISTED_WORDS, MISSPELT, MODIFIERS, WHOLE_WORDS, Automaton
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


class Lexicon(_kernel.Lexicon):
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

    @cached_property
    def lists_misspellings(self) -> bool:
        return self.sections > MISSPELT and any(self.automaton.words(MISSPELT))

    def completions(self, start: str, count: int) -> list[str]:
        """Return the commonest listed words that begin so."""
        numbers = self.automaton.numbers(LISTED_WORDS, start)
        if len(numbers) <= 1:
            return list(map(self.word, numbers))[:count]
        order = (~self.attributes[numbers.start : numbers.stop, 0]).argsort(kind="stable")
        return [self.word(numbers[index]) for index in order[:count].tolist()]

    def by_frequency(self) -> list[int]:
        """Return the words' numbers, the most frequent first."""
        return list((255 - self.attributes[:, 0]).argsort(kind="stable").tolist())
