"""Find runs of words that pass a row of tests, starting from the one test that the fewest words pass."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .._kernel import Word
from .word_tests import WordTest, WordTests

_MOST_REPEATS = 4
_COUNTS = {"?": range(2), "*": range(_MOST_REPEATS + 1)}
_ONCE = range(1, 2)


class Slot(NamedTuple):
    test: WordTest
    counts: range


class Match(NamedTuple):
    whole: range  # of tokens
    marked: list[range]  # for each slot between the brackets

    @property
    def tokens(self) -> range:
        return range(self.marked[0].start, self.marked[-1].stop)


class Pattern:
    def __init__(self, text: str, tests: WordTests, frequency: Callable[[str], float]) -> None:
        parts = text.split()
        self._marked = range(parts.index("["), parts.index("]") - 1)
        slots = [_slot(part, tests) for part in parts if part not in ("[", "]")]
        anchors = [
            (sum(map(frequency, slot.test.keys)), index, slot.test.keys)
            for index, slot in enumerate(slots)
            if slot.test.keys and slot.counts == _ONCE
        ]
        if not anchors:
            raise ValueError(f"the pattern {text!r} has no slot that lists its words")
        _, anchor, self.keys = min(anchors)
        self._before, self._after = slots[:anchor][::-1], slots[anchor:]

    def match(self, words: Sequence[Word], token: int) -> Match | None:
        """`token` has one of the `keys`."""
        ends = _edges(words, self._after, 0, token, 1)
        starts = ends and _edges(words, self._before, 0, token - 1, -1)
        if not ends or not starts:
            return None
        edges = [start + 1 for start in starts[:0:-1]] + ends
        return Match(range(edges[0], edges[-1]), [range(*edges[slot : slot + 2]) for slot in self._marked])


def _slot(text: str, tests: WordTests) -> Slot:
    if len(text) > 1 and text[-1] in _COUNTS:
        return Slot(tests.parse(text[:-1]), _COUNTS[text[-1]])
    return Slot(tests.parse(text), _ONCE)


def _edges(words: Sequence[Word], slots: list[Slot], index: int, token: int, step: int) -> list[int] | None:
    """Return where each slot from this one on begins, and the token beyond the last. Shorter runs win."""
    if index == len(slots):
        return [token]
    (holds, _), counts = slots[index]
    onward = token
    for count in range(counts.stop):
        if count:
            if not 0 <= onward < len(words) or not holds(words[onward]):
                return None
            onward += step
        if count >= counts.start and (rest := _edges(words, slots, index + 1, onward, step)):
            return [token, *rest]
    return None
