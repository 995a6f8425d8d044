"""What the tagger and its ranker learn from."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...evaluation.examples import Example
from ..corpus import TextFile

# Held-out text: as it is, a sentence at a time; with errors put into it; and the plainer of those sentences.
LONE_RIGHT, MADE_UP, PLAIN_MADE_UP = "lone_right", "made_up", "plain_made_up"
_RUN, _RUNS = 50, 6  # of every so many runs of corrections, one is held out for the ranker


@dataclass
class GrammarData:
    texts: list[TextFile]
    words: int  # how many tokens the tagger learns from
    corrections: dict[str, list[Example]] = field(default_factory=dict)
    edited: Sequence[str] = ()  # the sets that are single errors cut out of long, right texts
    confused: Sequence[Sequence[str]] = ()  # groups of words that learners put for one another
    # For the ranker: the weight of each set, of "right" text and of those above. They set the error rate.
    weights: dict[str, float] = field(default_factory=dict)
    right_words: int = 600_000  # at most
    unlabelled: float = 0.1  # as in Tuning

    def for_tagger(self) -> dict[str, list[Example]]:
        return self._part(is_held_out=False)

    def for_ranker(self) -> dict[str, list[Example]]:
        return self._part(is_held_out=True)

    def _part(self, is_held_out: bool) -> dict[str, list[Example]]:
        """Neighbours may share an author, so stay together."""
        return {
            name: [
                one
                for index, one in enumerate(examples)
                if (index // _RUN % _RUNS == _RUNS - 1) == is_held_out
            ]
            for name, examples in self.corrections.items()
        }
