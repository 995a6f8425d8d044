"""Words with the same skeleton: the same letters, first met in the same order."""

from operator import itemgetter

from .._kernel import LISTED_WORDS, Origin, with_skeleton
from .far_words import FarWords

_MOST = 4
_LETTERS_APART = 3


class Skeletons(FarWords):
    origins = (Origin("skeleton"),)

    def similar(self, keys: list[str]) -> list[list[str]]:
        return list(map(self._with_skeleton, keys))

    def _with_skeleton(self, key: str) -> list[str]:
        automaton, vowels = self.pack.lexicon.automaton, self.pack.language.vowels
        found = sorted(
            with_skeleton(automaton, LISTED_WORDS, key, vowels, len(key) + _LETTERS_APART), key=itemgetter(1)
        )
        return [word for word, _ in found if len(word) + _LETTERS_APART >= len(key)][:_MOST]
