"""What a rule is. A profile lists its rules, revisions and guards."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from .._kernel import Candidate, Passage, Suspects, Verdict
from ..packs.error_model import ErrorModel
from ..packs.pack import Pack
from ..records import Correction
from ..settings import Settings
from ..text.medium import Medium


class Scene:
    """A passage, and all that a rule may know of it."""

    def __init__(
        self,
        suspects: Suspects,
        settings: Settings,
        medium: Medium,
        error_model: ErrorModel,
        verdicts: list[Verdict],
    ) -> None:
        self.error_model, self.verdicts = error_model, verdicts
        self.suspects, self.settings, self.medium = suspects, settings, medium
        self.passage: Passage = suspects.passage
        self.shielded, self.vocabulary = suspects.shielded, self.passage.vocabulary
        self.pack: Pack = self.vocabulary.pack
        self.notes: dict[object, Any] = {}  # what a revision has worked out for the whole passage


# A rule finds corrections of its own.
Rule = Callable[[Scene], Iterable[Correction]]
# A revision rewords a ranker's correction, given its suspect's place and its candidate.
Revision = Callable[[Scene, int, Candidate, Correction], Correction]
Objection = Callable[[Scene, int, Candidate, Correction], bool]


class Guard(NamedTuple):
    """Where it holds for a ranker's correction, the gate demotes that, and gives the id as the reason."""

    id: str
    note: str
    holds: Objection


def guard(reason: str, note: str) -> Callable[[Objection], Guard]:
    return lambda holds: Guard(reason, note, holds)
