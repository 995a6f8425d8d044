"""New spellings of a known informal word, as "bkoz" beside "bcoz": they stand for what it stands for."""

from .._kernel import FORM, Origin, WordList
from .confusions import meanings
from .source import Draft, Tools, WordSource
from .word_lists import closest

_COST = 1.5  # beyond that of the known word
_USUALLY = 0.4


class InformalVariants(WordSource):
    origins = (Origin("variant", "informal", bonus=2.0, phrase_bonus=2.0),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        errors, language = self.error_model, self.pack.language
        self._meant = {
            key: (full.lower(), _COST) for key, full in (language.slang | language.abbreviations).items()
        }
        for key in errors.pairs:
            if errors.rate(key) > _USUALLY and key.isalpha() and (seen := meanings(errors, key)):
                self._meant.setdefault(key, seen[0])
        self._keys = WordList(sorted(self._meant))

    def for_words(self, drafts: list[Draft]) -> None:
        unknown = [one for one in drafts if one.word.level < FORM and one.word.key not in self._meant]
        asked = [(draft, near) for draft in unknown if (near := closest(draft.spelling, self._keys))]
        language = self.pack.language
        words = list({word for draft, near in asked for word in (draft.spelling, *near)})
        sounds = dict(zip(words, map(language.sound_key, language.all_pronounced(words)), strict=True))
        for draft, near in asked:
            for meant, cost in [self._meant[key] for key in near if sounds[key] == sounds[draft.spelling]]:
                draft.proposals.append((meant, self.origins[0], cost + _COST))
