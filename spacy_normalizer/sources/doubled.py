"""A word written twice."""

from .._kernel import FORM, LOWER, Origin, Word
from .source import PairSource, Proposal, Trigger

_COST = 3.5


class Doubled(PairSource):
    origins = (Origin("doubled", "grammar"),)
    trigger = Trigger(doubled=True)

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        is_doubled = first.key == second.key and second.shape == LOWER and first.level >= FORM
        return [(first.key, self.origins[0], _COST)] if is_doubled and not suspect else []
