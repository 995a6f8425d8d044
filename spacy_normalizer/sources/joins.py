"""Words broken apart."""

from .._kernel.candidates import Origin
from .._kernel.generator import LEAST_ODDS
from .._kernel.lexicon import WHOLE_WORDS
from .._kernel.search import search_all
from .._kernel.vocabulary import Word
from ..limits import LONGEST_WORD
from .edits import near_query
from .source import PairSource, Proposal, Trigger

_JOIN = Origin("join", "join")
_COST = 3.2
_MISREADINGS = 3


class Joins(PairSource):
    origins = (_JOIN,)
    trigger = Trigger(joined=True)

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        is_word = self.pack.lexicon.automaton.has_joined(WHOLE_WORDS, first.key, second.key)
        return [(first.key + second.key, _JOIN, _COST)] if is_word else []


class ScanJoins(Joins):
    """The parts may be misread too."""

    trigger = Trigger(joined=True, non_word=True)

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        exact, whole = super().for_pair(first, second, suspect), first.key + second.key
        if exact or len(whole) > LONGEST_WORD or not (first.is_non_word or second.is_non_word):
            return exact
        (found,) = search_all(self.error_model.edits, [near_query(whole, 1.0, LEAST_ODDS)])
        return [(key, _JOIN, cost + _COST) for key, cost, _ in found[:_MISREADINGS]]
