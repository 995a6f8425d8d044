"""Words within a few weighted edits: slips, neighbouring keys, accents and apostrophes."""

from typing import ClassVar, NamedTuple

from .._kernel import (
    ALL_WORDS,
    ATTESTED,
    COMPOUND,
    ENDINGS,
    LEAST_ODDS,
    LOWER,
    RARE_FORMS,
    WHOLE_WORDS,
    ZIPF_OFFSET,
    Origin,
    Query,
    Word,
    search_all,
    unaccented,
)
from ..packs.error_model import ErrorModel
from ..text.spelling import squeezed
from .source import Draft, Proposal, Tools, WordSource

EDIT = Origin("edit", is_edit=True)

Found = list[tuple[str, float, float]]  # words, with the cost of their edits and of their rarity

_UNBOUNDED = 99.0
_ONE_EDIT, _ONE_ACCENT = 4.7, 2.8
_LEAST_ODDS_IF_PLAUSIBLE = -2.0  # of a word for a name, a compound or a word that edited texts use
# Context can make up for rarity, so a word's frequency counts for less here than the edits do.
_FREQUENCY_SCALE = 0.75
NEAR_WORDS = 14
_NAME_SHARE = 0.9  # a known name with its capital may lack an accent, but is no slip for another word
# A long word that is one likely edit from another is seldom a third.
_SHORT_WORD = 6
_LIKELY_EDIT = 3.5
_COMPOUND_BEAM = 2.5


class Reach(NamedTuple):
    """How far to search: the most that edits may cost, and a Query's settings of these names."""

    limit: float
    beams: tuple[float, ...]
    first_limit: float = 3.6
    ramp: float = 1.0


MAYBE_RIGHT = Reach(7.0, (4.0, 2.0))  # names and compounds
WELL_FORMED = Reach(7.0, (4.0,))  # two slips seldom make a word that edited texts use
MISTYPED = Reach(10.5, (4.6, 2.4, 0.8))
SHORTENED = Reach(9.0, (4.6, 2.2, 0.5), ramp=0.8)


class Edits(WordSource):
    origins: ClassVar[tuple[Origin, ...]] = (EDIT,)
    spares_names = True
    least_odds_for_unknown = -3.0

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._prunes = tools.prunes

    def for_words(self, drafts: list[Draft]) -> None:
        self._for_real([draft for draft in drafts if draft.is_real])
        unknown = [draft for draft in drafts if not draft.is_real]
        for draft, found in zip(unknown, self.search(unknown), strict=True):
            draft.proposals += self.proposals(draft, found)
            draft.is_settled = (
                len(draft.spelling) > _SHORT_WORD and bool(found) and found[0][1] < _LIKELY_EDIT
            )

    def search(self, drafts: list[Draft]) -> list[Found]:
        asked = [(draft.spelling, self.reach(draft.word), self.bound(draft)) for draft in drafts]
        return distant_words(self.error_model, asked, self.pack.language.suggests_compounds)

    def proposals(self, draft: Draft, found: Found) -> list[Proposal]:
        return [(key, EDIT, cost) for key, cost, _ in found]

    def bound(self, draft: Draft) -> float:
        is_plausible = self._prunes and not draft.word.is_non_word
        least_odds = _LEAST_ODDS_IF_PLAUSIBLE if is_plausible else self.least_odds_for_unknown
        return ZIPF_OFFSET - draft.word.zipf - least_odds if draft.spelling == draft.word.key else _UNBOUNDED

    def reach(self, word: Word) -> Reach:
        if self._prunes and word.level == ATTESTED:
            return WELL_FORMED
        return MISTYPED if word.is_non_word else MAYBE_RIGHT

    def near(self, draft: Draft) -> Query:
        """Ask for the words for which a real word might be a slip, leaving out those far rarer than it."""
        limit = _ONE_ACCENT if self._prunes and self._is_spared(draft.word) else _ONE_EDIT
        bound = ZIPF_OFFSET - draft.word.zipf - draft.least_odds
        return Query(draft.spelling, WHOLE_WORDS, 1, limit, NEAR_WORDS, 1, bound)

    def is_fixed(self, word: Word) -> bool:
        return not self.spares_names or word.capital_share <= _NAME_SHARE or word.shape != LOWER

    def _is_spared(self, word: Word) -> bool:
        return self.spares_names and word.shape != LOWER and word.capital_share > _NAME_SHARE

    def _for_real(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            # Another source's bonus can save a less likely edit, and so can an own word's frequency.
            if draft.proposals or draft.spelling in self.error_model.pairs or self.vocabulary.own:
                draft.least_odds = LEAST_ODDS
        queries = [self.near(draft) for draft in drafts]
        for draft, found in zip(drafts, search_all(self.error_model.edits, queries), strict=True):
            if found and self._is_spared(draft.word):
                found = [one for one in found if unaccented(one[0]) == unaccented(draft.spelling)]
            if found:
                draft.proposals += [(key, EDIT, cost) for key, cost, _ in found]


class ChatEdits(Edits):
    def search(self, drafts: list[Draft]) -> list[Found]:
        for draft in drafts:
            draft.spelling = squeezed(draft.spelling)
        return super().search(drafts)

    def reach(self, word: Word) -> Reach:
        return SHORTENED if word.level < COMPOUND else MAYBE_RIGHT


def distant_words(
    error_model: ErrorModel, asked: list[tuple[str, Reach, float]], with_compounds: bool
) -> list[Found]:
    """Return the likeliest words for each string that is none."""
    found = search_all(error_model.edits, [_distant_query(*one) for one in asked])
    if with_compounds:
        long = [
            (key, bound, words)
            for (key, _, bound), words in zip(asked, found, strict=True)
            if len(key) >= _SHORT_WORD
        ]
        compounds = search_all(error_model.edits, [_compound_query(*one) for one in long])
        for (*_, words), more in zip(long, compounds, strict=True):
            words += more
    return found


def _distant_query(key: str, reach: Reach, bound: float) -> Query:
    return Query(
        key,
        sections=WHOLE_WORDS | (1 << ENDINGS if "'" in key else 0),
        edits=len(reach.beams),
        edit_limit=min(3.5 + 1.2 * len(key), reach.limit),
        count=24 if len(key) < 5 else 12,
        scale=_FREQUENCY_SCALE,
        bound=bound,
        beams=reach.beams,
        first_limit=reach.first_limit,
        ramp=reach.ramp,
        deep_sections=~(1 << RARE_FORMS),
    )


def _compound_query(key: str, bound: float, found: Found) -> Query:
    if found:
        bound = min(bound, found[0][1] + _FREQUENCY_SCALE * found[0][2] + _COMPOUND_BEAM)
    return Query(key, ALL_WORDS, 1, _ONE_EDIT, 5, _FREQUENCY_SCALE, bound, (_COMPOUND_BEAM,))
