"""The n-gram models of a pack: KenLM's, and the table of lower-case trigrams."""

from pathlib import Path
from typing import Any

import kenlm

from .._kernel import KenlmScorer, Lexicon, Scorer, Trigrams, Word
from .arrays import read_arrays
from .narrow_path import narrow_path

# In the order of the kernel's constants. Tags have a model of their own, because a word has several.
VIEWS = ("lower", "truecase", "lemma", "class", "domain")
TRIGRAMS = "lower.bin"


class Ngrams:
    table: Trigrams | None = None

    def __contains__(self, token: str) -> bool:
        raise NotImplementedError

    def predictions(self, tokens: str) -> list[tuple[float, int]]:
        """Return the log10 probability and the n-gram's size of each token, out of any sentence."""
        raise NotImplementedError

    def scorer(self, view: int) -> Scorer:
        raise NotImplementedError

    def score(self, tokens: str) -> float:
        return sum([log for log, _ in self.predictions(tokens)])

    def has_bigram(self, first: Word, second: Word) -> bool:
        return self.predictions(f"{first.token} {second.token}")[-1][1] > 1


class KenlmNgrams(Ngrams):
    def __init__(self, path: Path) -> None:
        config = kenlm.Config()
        config.show_progress = False
        config.arpa_complain = kenlm.ARPALoadComplain.NONE
        config.load_method = kenlm.LoadMethod.LAZY
        with narrow_path(path) as name:
            self._model: Any = kenlm.Model(name, config)

    def __contains__(self, token: str) -> bool:
        return token in self._model

    def predictions(self, tokens: str) -> list[tuple[float, int]]:
        return [(log, order) for log, order, _ in self._model.full_scores(tokens, False, False)]

    def scorer(self, view: int) -> Scorer:
        return KenlmScorer(self._model, view)

    def score(self, tokens: str) -> float:
        return float(self._model.score(tokens, False, False))


class TableNgrams(Ngrams):
    table: Trigrams

    def __init__(self, path: Path, lexicon: Lexicon) -> None:
        header, arrays = read_arrays(path)
        self.table = Trigrams(lexicon, header["unlisted"], arrays)

    def __contains__(self, token: str) -> bool:
        return self.table.find(token) >= 0

    def predictions(self, tokens: str) -> list[tuple[float, int]]:
        return self.table.predictions(tokens.split())

    def scorer(self, view: int) -> Scorer:
        return self.table.scorer()


def model_path(folder: Path, name: str) -> Path | None:
    return next((path for suffix in (".klm", ".arpa") if (path := folder / (name + suffix)).exists()), None)


def remove_model(folder: Path, name: str) -> None:
    for suffix in ".klm", ".arpa", ".bin":
        (folder / (name + suffix)).unlink(missing_ok=True)
