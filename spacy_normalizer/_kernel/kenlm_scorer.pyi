from typing import Any

from .ngrams import Scorer

class KenlmScorer(Scorer):
    def __init__(self, model: Any, view: int) -> None: ...
