"""Whole words that people were seen to write for one another."""

from math import log10

from .._kernel import Origin
from ..packs.error_model import ErrorModel
from .source import ALWAYS_RANKED, Draft, WordSource

_MOST = 8


class Confusions(WordSource):
    origins = (Origin("confusion"),)

    def for_words(self, drafts: list[Draft]) -> None:
        (origin,), error_model = self.origins, self.error_model
        for draft in drafts:
            if draft.word.key in error_model.pairs:
                draft.proposals += [
                    (meant, origin, cost) for meant, cost in meanings(error_model, draft.word.key)
                ]


class ChatConfusions(Confusions):
    # An expansion is longer, and so less probable, than what it stands for.
    origins = (Origin("confusion", phrase_bonus=ALWAYS_RANKED),)


def meanings(error_model: ErrorModel, key: str) -> list[tuple[str, float]]:
    """Return what the word was seen to stand for, the commonest first, with costs."""
    seen = sorted(error_model.pairs.get(key, {}).items(), key=lambda item: (-item[1], item[0]))
    return [(meant, max(1.0, 3.2 - log10(count))) for meant, count in seen[:_MOST] if meant]
