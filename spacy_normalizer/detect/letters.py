"""How plausible a word's letters are, by the n-grams of letters in the lexicon."""

from typing import NamedTuple

from ..packs.ngrams import Ngrams

_IMPLAUSIBLE = -3.0


class LetterScore(NamedTuple):
    """Log10 probabilities of the word's letters, and of its end."""

    total: float
    mean: float
    worst: float

    @property
    def is_implausible(self) -> bool:
        return self.worst < _IMPLAUSIBLE


def score_letters(letters: Ngrams, key: str) -> LetterScore:
    logs = [log for log, _, _ in letters.model.full_scores(" ".join(key.replace(" ", "")))]
    total = sum(logs)
    return LetterScore(total, total / len(logs), min(logs))
