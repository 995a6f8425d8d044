from collections.abc import Iterable

from .candidates import CandidatePool
from .context import Context
from .detector import Suspects

class Shortlister:
    def __init__(
        self,
        pool: CandidatePool,
        floors: dict[str, dict[str, float]],  # as FloorsByCare in floors.pxd
        reads_lattice: bool,  # real words and stretches of words are read together too, with the cloze model
        counts_edits: bool,
    ) -> None: ...
    def shortlist(self, batch: Iterable[Suspects]) -> list[Context]: ...
