"""The slang, abbreviations and laughter that a language's facts list."""

from .._kernel import Origin
from .source import ALWAYS_RANKED, Draft, WordSource

# An expansion is longer, and so less probable, than what it stands for.
ABBREVIATION = Origin("abbreviation", "abbreviation", bonus=ALWAYS_RANKED)
_SLANG = Origin("slang", "informal", bonus=ALWAYS_RANKED)
_LAUGHTER = Origin("laughter", "informal", bonus=ALWAYS_RANKED)
_COST = 1.5


class Slang(WordSource):
    origins = (_LAUGHTER, _SLANG, ABBREVIATION)

    def for_words(self, drafts: list[Draft]) -> None:
        language = self.pack.language
        for draft in drafts:
            key = draft.word.key
            for origin, table in (_SLANG, language.slang), (ABBREVIATION, language.abbreviations):
                if key in table:
                    draft.proposals.append((table[key].lower(), origin, _COST))
            for pattern, laugh in language.laughter:
                if pattern.fullmatch(key):
                    draft.proposals.append((laugh, _LAUGHTER, _COST))
