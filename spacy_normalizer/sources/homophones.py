"""Real words, and pairs of them, that sound like the typed ones."""

from .._kernel import Origin, Word, unaccented
from .source import Draft, PairSource, Proposal, Tools, Trigger, WordSource

_COST, _BONUS = 2.5, 0.8
_HOMOPHONE = Origin("homophone", bonus=_BONUS)
_PHRASE = Origin("homophone", bonus=_BONUS, is_always_tried=True)  # likelier than its words' frequencies say
_ACCENT = Origin("accent", bonus=_BONUS, restores_accents=True)


class Homophones(WordSource, PairSource):
    origins = (_PHRASE, _HOMOPHONE, _ACCENT)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self.trigger = Trigger(listed=[typed for typed in self.pack.rivals if " " in typed])

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if draft.word.key in self.pack.rivals:
                draft.proposals += self._rivals(draft.word.key)

    def for_pair(self, first: Word, second: Word, suspect: int) -> list[Proposal]:
        return self._rivals(f"{first.key} {second.key}")

    def _rivals(self, typed: str) -> list[Proposal]:
        return [(rival, _origin(typed, rival), _COST) for rival in self.pack.rivals.get(typed, ())]


def _origin(typed: str, rival: str) -> Origin:
    return _ACCENT if unaccented(rival) == unaccented(typed) else _PHRASE if " " in rival else _HOMOPHONE
