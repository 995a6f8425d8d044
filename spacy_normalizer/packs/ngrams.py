"""The KenLM models of a pack, and the token that stands for a word in each of them."""

from pathlib import Path
from typing import Any

import kenlm

from ..kernel.cache import Cache
from ..kernel.ngrams import Scorer
from ..kernel.words import Word
from ..text.casing import LOWER
from ..text.chunks import NUMBER, PROTECTED, WORD

# Melero et al.'s views, with word classes and a small model of corrected user text. Tags have a
# model of their own, because a word has several.
VIEWS = ("lower", "truecase", "lemma", "class", "domain")
START, END = "<s>", "</s>"


class Ngrams:
    def __init__(self, path: Path) -> None:
        config = kenlm.Config()
        config.show_progress = False
        config.arpa_complain = kenlm.ARPALoadComplain.NONE
        config.load_method = kenlm.LoadMethod.LAZY
        self.model: Any = kenlm.Model(str(path), config)
        self.scorer = Scorer(self.model)
        self.unigram: Cache[str, float] = Cache(self.scorer.unigram)
        self.unigram_if_listed: Cache[str, float | None] = Cache(self.scorer.unigram_if_listed)

    def has_bigram(self, first: Word, second: Word) -> bool:
        _, (_, order, _) = self.model.full_scores(f"{first.token} {second.token}", False, False)
        return bool(order > 1)


def model_path(folder: Path, name: str) -> Path | None:
    return next((path for suffix in (".klm", ".arpa") if (path := folder / (name + suffix)).exists()), None)


def stand_in(key: str, kind: int, shape: int) -> str:
    """Return the token for something that a model does not list by itself."""
    if kind == WORD:
        return ("_word" if shape == LOWER else "_name") + ("'s" if key.endswith("'s") else "")
    return "_number" if kind == NUMBER else "_code" if kind == PROTECTED else "_mark"


def view_tokens(surface: str, key: str, lemma: int, cluster: int, is_name: bool) -> list[str]:
    """Return a word's token in each of VIEWS. Without a cluster, its ending stands for its class."""
    word_class = f"_{cluster}" if cluster else "^" + key[-2:] if is_name else "-" + key[-3:]
    return [key, surface, f"_{lemma}", word_class, key]
