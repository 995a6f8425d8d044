"""Ask a profile's sources on the kernel's behalf."""

from array import array
from collections.abc import Sequence
from functools import partial

from .. import _kernel
from .._kernel import FORM, LEAST_ODDS, Candidate, CandidatePool, Suspects, Word
from .offer import is_allowed, is_delicate, spell
from .source import (
    Draft,
    KeptProposals,
    PairSource,
    PassageSource,
    Placed,
    Proposal,
    Recent,
    Source,
    Tools,
    Trigger,
    WordSource,
)

_FURTHER_IF_UNTIDY = 0.5  # in log10 odds; the cloze model sifts the further candidates cheaply

StoredCandidate = tuple[str, str, float, int, int]  # key, origin, cost, words before and after the suspect


class Generator:
    def __init__(
        self,
        tools: Tools,
        source_types: Sequence[type[Source]],
        floors: dict[str, dict[str, float]],
    ) -> None:
        sources, pack = [source_type(tools) for source_type in source_types], tools.vocabulary.pack
        pair_sources = [source for source in sources if isinstance(source, PairSource)]
        self._passage_sources = [source for source in sources if isinstance(source, PassageSource)]
        self._origins = {origin.name: origin for source in sources for origin in source.origins}
        allows = partial(is_allowed, pack.language, tools.expands_obscenities)
        delicate = partial(is_delicate, pack.language)
        self.word_sources = [source for source in sources if isinstance(source, WordSource)]
        self.word_origins = list(dict.fromkeys(one for source in self.word_sources for one in source.origins))
        is_stored = tools.screen and tools.screen.origins == [origin.name for origin in self.word_origins]
        self.pool = CandidatePool(tools.vocabulary, tools.error_model, spell, allows, delicate)
        self._kernel = _kernel.Generator(
            self.pool,
            partial(_for_words, self.word_sources, tools.recent),
            partial(_for_pair, pair_sources),
            trigger=_any_of([source.trigger for source in pair_sources]),
            lattice=tools.tags.lattice if tools.tags else None,
            further_if_untidy=_FURTHER_IF_UNTIDY if pack.cloze else 0,
            prunes=tools.prunes,
            screen=tools.screen,
            stored_origins=self.word_origins if is_stored else None,
            floors=floors,
        )
        self.of_words = self._kernel.of_words

    @property
    def size(self) -> int:
        return len(self.pool) + self._kernel.size + sum([source.size for source in self._passage_sources])

    def generate(self, batch: list[Suspects]) -> None:
        placed = []
        if self._passage_sources:
            self._kernel.search_unknown(batch)
            placed = [self._placed(suspects) for suspects in batch]
        self._kernel.generate(batch, placed)

    def _placed(self, suspects: Suspects) -> list[Placed]:
        found: list[Placed] = []
        for source in self._passage_sources:
            for place, first, last, proposals in source.in_passage(suspects, self.of_words):
                # A source may pass on another's proposals, which an older ranker does not know.
                if known := [proposal for proposal in proposals if proposal[1].name in self._origins]:
                    found.append((place, first, last, known))
        if found:
            suspects.add([place for place, *_ in found])
        return found

    def candidates(self, suspects: Suspects) -> list[tuple[int, list[Candidate]]]:
        return self._kernel.candidates(suspects)

    def restore(self, suspects: Suspects, stored: dict[int, list[StoredCandidate]]) -> None:
        origins = self._origins
        rows = {
            place: [(row[0], origins[row[1]], *row[2:]) for row in found if row[1] in origins]
            for place, found in stored.items()
        }
        suspects.add(rows)
        self._kernel.restore(suspects, rows)


def _for_words(
    sources: list[WordSource], recent: Recent | None, words: list[Word], least_odds: list[float]
) -> list[tuple[list[Proposal], float]]:
    """An unknown word's search costs the most and goes all the way, so its result outlasts a corrector."""
    kept = [recent.get(word.surface) if recent and word.level < FORM else None for word in words]
    drafts = [Draft(word, odds) for word, odds, one in zip(words, least_odds, kept, strict=True) if not one]
    for source in sources:
        source.for_words(drafts)
    for draft in drafts:
        if recent and draft.word.level < FORM:
            recent.put(draft.word.surface, _packed(draft.proposals))
    new = ((draft.proposals, draft.least_odds) for draft in drafts)
    return [(_unpacked(one), LEAST_ODDS) if one else next(new) for one in kept]


def _packed(proposals: list[Proposal]) -> KeptProposals:
    keys, origins, costs = zip(*proposals, strict=True) if proposals else ((), (), ())
    return "\n".join(keys), origins, array("d", costs).tobytes()


def _unpacked(kept: KeptProposals) -> list[Proposal]:
    keys, origins, costs = kept
    return list(zip(keys.split("\n"), origins, array("d", costs), strict=False))


def _for_pair(sources: list[PairSource], first: Word, second: Word, suspect: int) -> list[Proposal]:
    return [proposal for source in sources for proposal in source.for_pair(first, second, suspect)]


def _any_of(triggers: list[Trigger]) -> Trigger:
    return Trigger(
        any(trigger.joined for trigger in triggers),
        any(trigger.doubled for trigger in triggers),
        [pair for trigger in triggers for pair in trigger.listed],
    )
