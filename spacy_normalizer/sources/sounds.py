"""Words that sound alike."""

from .._kernel import Origin, distance
from ..packs.pack import Pack
from .far_words import FarWords
from .source import Proposal

_LOOKED_AT = 24
_MOST = 8


class Sounds(FarWords):
    origins = (Origin("sound"),)

    def similar(self, key: str) -> list[str]:
        return sound_alikes(self.pack, key)

    def proposals(self, typed: str, keys: list[str]) -> list[Proposal]:
        """Whoever spells by ear makes several edits as one mistake."""
        return [
            (key, origin, min(cost, 3 + cost / 2)) for key, origin, cost in super().proposals(typed, keys)
        ]


def sound_alikes(pack: Pack, key: str) -> list[str]:
    """Return frequent words with the same consonant sounds, those spelt most like the word first."""
    language = pack.language
    numbers = pack.sounds.numbers(language.sound_key(language.pronounced(key)), _LOOKED_AT)
    words = map(pack.lexicon.word, numbers)
    ranked = sorted([(distance(key, word, 6) + rank / 8, word) for rank, word in enumerate(words)])
    return [word for _, word in ranked[:_MOST]]
