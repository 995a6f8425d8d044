"""The KenLM models of a pack."""

from pathlib import Path
from typing import Any

import kenlm

from .._kernel.vocabulary import Word

# In the order of the kernel's constants. Tags have a model of their own, because a word has several.
VIEWS = ("lower", "truecase", "lemma", "class", "domain")


class Ngrams:
    def __init__(self, path: Path) -> None:
        config = kenlm.Config()
        config.show_progress = False
        config.arpa_complain = kenlm.ARPALoadComplain.NONE
        config.load_method = kenlm.LoadMethod.LAZY
        self.model: Any = kenlm.Model(str(path), config)

    def score(self, tokens: str) -> float:
        """Return the log10 probability of tokens with spaces between them, out of any sentence."""
        return float(self.model.score(tokens, False, False))

    def has_bigram(self, first: Word, second: Word) -> bool:
        _, (_, order, _) = self.model.full_scores(f"{first.token} {second.token}", False, False)
        return bool(order > 1)


def model_path(folder: Path, name: str) -> Path | None:
    return next((path for suffix in (".klm", ".arpa") if (path := folder / (name + suffix)).exists()), None)
