"""Other words of a closed class, such as another preposition."""

from .._kernel import Origin
from .source import GRAMMAR_BONUS, Draft, WordSource

WORD_CLASS = Origin("word_class", "grammar", bonus=GRAMMAR_BONUS)
_COST = 2.5


class WordClasses(WordSource):
    origins = (WORD_CLASS,)

    def for_words(self, drafts: list[Draft]) -> None:
        language = self.pack.language
        for draft in drafts:
            for others in language.classmates, language.alternatives:
                draft.proposals += [(other, WORD_CLASS, _COST) for other in others.get(draft.word.key, ())]
