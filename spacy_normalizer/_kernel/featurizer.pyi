from collections.abc import Iterable

from .agreement import Agreement
from .candidates import Candidate, CandidatePool
from .context import Context
from .tags import TagLattice

class Featurizer:
    def __init__(
        self,
        pool: CandidatePool,
        sources: Iterable[str],
        wanted: Iterable[int],
        lattice: TagLattice | None,
        agreement: Agreement | None,
    ) -> None: ...
    def rows(self, context: Context, place: int, shortlist: Iterable[tuple[float, Candidate]]) -> bytes: ...
