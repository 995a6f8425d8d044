from collections.abc import Iterable

from .candidates import CandidatePool
from .context import Context
from .detector import Suspects

class Shortlister:
    def __init__(
        self, pool: CandidatePool, usual_floors: tuple[float, float], doubtful_floors: tuple[float, float]
    ) -> None: ...
    def shortlist(self, batch: Iterable[Suspects]) -> list[Context]: ...
