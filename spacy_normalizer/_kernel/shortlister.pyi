from collections.abc import Iterable

from .candidates import CandidatePool
from .context import Context
from .detector import Suspects

class Shortlister:
    def __init__(
        self,
        pool: CandidatePool,
        usual_floors: tuple[float, float],
        doubtful_floors: tuple[float, float],  # for a text that is untidy or lacks its accents
        reads_lattice: bool,  # real words and stretches of words are read together too, with the cloze model
        counts_edits: bool,
    ) -> None: ...
    def shortlist(self, batch: Iterable[Suspects]) -> list[Context]: ...
