from .candidates import Candidate
from .detector import Suspects
from .passage import Passage

class Context:
    suspects: Suspects
    passage: Passage
    unseen_words: int
    def shortlists(self) -> list[tuple[int, list[tuple[float, Candidate]]]]: ...
    def assume(self, place: int, candidate: Candidate) -> bool: ...
