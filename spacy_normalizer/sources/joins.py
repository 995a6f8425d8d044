"""Words broken apart."""

from .._kernel import WHOLE_WORDS, Origin, Word
from .source import PairSource, Proposal, Trigger

JOIN = Origin("join", "join")
_COST = 3.2


class Joins(PairSource):
    origins = (JOIN,)
    trigger = Trigger(joined=True)

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        is_word = self.pack.lexicon.automaton.has_joined(WHOLE_WORDS, first.key, second.key)
        return [(first.key + second.key, JOIN, _COST)] if is_word else []
