from collections.abc import Iterable, Sequence

from .candidates import Candidate
from .context import Context
from .featurizer import Featurizer
from .forest import Forest
from .margins import Margins
from .shortlister import Shortlister

class Verdict:
    place: int  # of the suspect
    ranking: list[tuple[float, Candidate]]
    confidence: float
    best: Candidate
    places: range  # those that the best replaces
    def rerank(self, ranking: Sequence[tuple[float, Candidate]]) -> None: ...
    def suggestions(self, most: int) -> list[tuple[float, Candidate]]: ...

class Ranker:
    def __init__(
        self,
        shortlister: Shortlister,
        featurizer: Featurizer,
        margins: Margins,
        forest: Forest,
        applies_trust: bool,
        prunes: bool,
    ) -> None: ...
    def judge(self, contexts: Iterable[Context], least: float) -> list[list[Verdict]]: ...
    def judge_again(self, verdict: Verdict) -> Verdict | None: ...
