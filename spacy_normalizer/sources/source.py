"""What a source of candidates is. It takes one or more of three roles, and a profile lists it."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import ClassVar, NamedTuple

from .._kernel import ATTESTED, FORM, LOWER, Candidate, Origin, Screen, Suspects, Word
from ..packs.error_model import ErrorModel
from ..packs.tags import Tags
from ..pool import RecentCache
from ..text.words import Vocabulary

# Lower-case text, where it comes from, and -log10 of the chance of making this error for it.
Proposal = tuple[str, Origin, float]
KeptProposals = tuple[str, tuple[Origin, ...], bytes]  # the same for several, in less memory
Recent = RecentCache[str, KeptProposals]  # by an unknown word's surface; all threads share it
# A suspect's place, the first and last place of what is replaced, and the proposals.
Placed = tuple[int, int, int, Sequence[Proposal]]
OfWords = Callable[[list[Word], int], list[list[Candidate]]]  # at most so many each, the likeliest first

ALWAYS_RANKED = 99.0  # as a bonus


class Tools(NamedTuple):
    vocabulary: Vocabulary
    error_model: ErrorModel
    tags: Tags | None
    expands_obscenities: bool
    # Leave out what a fitted ranker all but never accepts. Fitting needs it, to learn just that.
    prunes: bool = False
    screen: Screen | None = None
    recent: Recent | None = None


class Draft:
    """A word, and what the sources before this one have proposed for it."""

    __slots__ = ("is_real", "is_settled", "least_odds", "proposals", "spelling", "word")

    def __init__(self, word: Word, least_odds: float) -> None:
        self.word = word
        self.proposals: list[Proposal] = []
        self.is_real = word.level >= FORM or word.level == ATTESTED and word.shape != LOWER
        self.least_odds = least_odds  # out of context, of a candidate that is still of use
        self.spelling = word.key  # what to search for
        self.is_settled = False  # one proposal is so likely that no farther one need be sought


class Trigger(NamedTuple):
    """The pairs of words that a source wants to see. The kernel finds them, and passes over the rest."""

    joined: bool = False  # they make a word together
    doubled: bool = False
    listed: Collection[str] = ()  # with a space between


class Source:
    origins: ClassVar[tuple[Origin, ...]] = ()

    def __init__(self, tools: Tools) -> None:
        self.vocabulary, self.error_model, self.pack = (
            tools.vocabulary,
            tools.error_model,
            tools.vocabulary.pack,
        )

    @property
    def size(self) -> int:
        """How many things it has kept that no word or candidate accounts for."""
        return 0

    def priced(self, typed: str, origin: Origin, keys: list[str]) -> list[Proposal]:
        """Propose words at the cost of the edits that lead from them to the typed one."""
        costs = self.error_model.edits.costs(typed, keys) if keys else []
        return [(key, origin, cost) for key, cost in zip(keys, costs, strict=True)]


class WordSource(Source):
    def for_words(self, drafts: list[Draft]) -> None:
        """Add to the drafts' proposals, whatever the context. The result for a word is kept."""
        raise NotImplementedError

    def is_fixed(self, word: Word) -> bool:
        """Tell whether a word's proposals hold whatever the user's settings, in any case in which it is real.

        The word is in lower case, unless only a capital makes it real.
        """
        return True


class PairSource(Source):
    trigger = Trigger()

    def for_pair(self, first: Word, second: Word, suspect: int) -> Iterable[Proposal]:
        """Propose what may replace two words, of which the suspect is 0 or 1. The result is kept."""
        raise NotImplementedError


class PassageSource(Source):
    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterable[Placed]:
        """Propose what depends on the place, which becomes a suspect. It replaces the same change."""
        raise NotImplementedError
