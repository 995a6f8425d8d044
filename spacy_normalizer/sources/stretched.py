"""Words with their letters stretched."""

import re
from collections.abc import Iterator
from itertools import product

from .._kernel import LISTED_WORDS, Origin
from ..text.spelling import squeezed, without_repeats
from .confusions import meanings
from .slang import ABBREVIATION
from .source import Draft, Proposal, WordSource

_STRETCH = Origin("stretch", "informal")
_RUN = re.compile(r"(.)\1*")
_MOST_RUNS = 6
_COST = 1.5


class Stretched(WordSource):
    origins = (_STRETCH, ABBREVIATION)

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if without_repeats(draft.word.key) != draft.word.key:
                draft.proposals += self._unstretched(draft.word.key)

    def _unstretched(self, key: str) -> Iterator[Proposal]:
        """Yield the words that the string is with its runs of letters cut short, and what those stand for."""
        runs = [[run[1]] if len(run[0]) == 1 else [run[1], run[1] * 2] for run in _RUN.finditer(key)]
        if sum(len(options) > 1 for options in runs) > _MOST_RUNS:
            return
        cost = _COST if squeezed(key) != key else 2 * _COST
        for word in map("".join, product(*runs)):
            if word != key and self.pack.lexicon.automaton.find(LISTED_WORDS, word):
                yield word, _STRETCH, cost
            if word != key and self.error_model.rate(word) > 0.5:
                for meant, more in meanings(self.error_model, word)[:1]:
                    yield meant, ABBREVIATION if " " in meant else _STRETCH, cost + more
