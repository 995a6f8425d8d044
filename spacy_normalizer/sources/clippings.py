"""Words with their end cut off, as "anniv" for "anniversary"."""

from .._kernel import FORM, Origin
from .source import Draft, WordSource

_COST = 3.0
_SHORTEST, _LEAST_CUT = 3, 3
_LOOKED_AT, _MOST = 6, 2


class Clippings(WordSource):
    origins = (Origin("clipping", "abbreviation"),)

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if draft.word.level < FORM and len(draft.spelling) >= _SHORTEST:
                found = self.pack.lexicon.completions(draft.spelling, _LOOKED_AT)
                whole = [
                    key for key in found if len(key) >= len(draft.spelling) + _LEAST_CUT and key.isalpha()
                ]
                draft.proposals += [(key, self.origins[0], _COST) for key in whole[:_MOST]]
