"""Compulsory contractions, as Spanish "al": made where they are due, and undone where they are not."""

from .._kernel import Origin, Word
from .source import GRAMMAR_BONUS, Draft, PairSource, Proposal, Tools, Trigger, WordSource

# Training text has too few of these to teach a ranker how sure they are.
_CONTRACTION = Origin("contraction", "grammar", bonus=GRAMMAR_BONUS, trust=4.5)
_COST, _UNDOING_COST = 1.0, 2.5


class Contractions(WordSource, PairSource):
    origins = (_CONTRACTION,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._contractions = self.pack.language.contractions
        self._parts = {contraction: words.split() for words, contraction in self._contractions.items()}
        self.trigger = Trigger(listed=self._contractions)

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if draft.word.key in self._parts:
                first, second = self._parts[draft.word.key]
                others = self.pack.language.classmates.get(second, ())
                draft.proposals += [(f"{first} {other}", _CONTRACTION, _UNDOING_COST) for other in others]

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        contraction = self._contractions.get(f"{first.key} {second.surface}")
        return [(contraction, _CONTRACTION, _COST)] if contraction and not suspect else []
