"""The words of a pack, and the user's own."""

from collections.abc import Iterable

from .. import _kernel
from .._kernel import ENDINGS, LISTED_WORDS, search, unaccented
from ..packs.pack import Pack
from .spelling import composed, key_of

_IMPLAUSIBLE = -3.0  # the log10 probability of one letter, or of the word's end


class Vocabulary(_kernel.Vocabulary):
    composed = staticmethod(composed)

    def __init__(self, pack: Pack, own_words: Iterable[str] = ()) -> None:
        super().__init__(pack, {key_of(part): composed(part) for word in own_words for part in _parts(word)})

    def inflects_own_word(self, key: str) -> bool:
        cuts = (cut for cut in range(2, len(key)) if key[:cut] in self.own)
        if any(self.pack.lexicon.automaton.find(ENDINGS, key[cut:]) for cut in cuts):
            return True
        return any(lemma in self.own for lemma in self.pack.morphology.possible_lemmas(key))


def has_implausible_letters(words: _kernel.Vocabulary, key: str) -> bool:
    """Judge by the n-grams of letters in the lexicon."""
    return words.worst_letter(key) < _IMPLAUSIBLE


def _parts(own_word: str) -> list[str]:
    """Cut a phrase or hyphenated term as a text would be cut."""
    return [
        part.strip(".,") for part in own_word.replace("-", " ").replace("/", " ").split() if part.strip(".,")
    ]


def with_accents(pack: Pack, key: str, **limits: float) -> list[str]:
    """Return the listed words that are this one with at most one accent added."""
    near = search(pack.lexicon.plain_edits, key, 1 << LISTED_WORDS, 1, 1, 8, **limits)
    return [word for word, _, _ in near if unaccented(word) == key]
