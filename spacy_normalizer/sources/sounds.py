"""Words that sound alike."""

from .._kernel import Origin, distance
from ..packs.pack import Pack
from .far_words import FarWords
from .source import Proposal

_LOOKED_AT = 24
_MOST = 8


class Sounds(FarWords):
    origins = (Origin("sound"),)

    def similar(self, keys: list[str]) -> list[list[str]]:
        sounds = self.pack.language.all_pronounced(keys)
        return [_sounding(self.pack, key, sound) for key, sound in zip(keys, sounds, strict=True)]

    def proposals(self, typed: str, keys: list[str]) -> list[Proposal]:
        """Whoever spells by ear makes several edits as one mistake."""
        return [
            (key, origin, min(cost, 3 + cost / 2)) for key, origin, cost in super().proposals(typed, keys)
        ]


def sound_alikes(pack: Pack, key: str) -> list[str]:
    """Return frequent words with the same consonant sounds, those spelt most like the word first."""
    return _sounding(pack, key, pack.language.pronounced(key))


def _sounding(pack: Pack, key: str, sound: str) -> list[str]:
    numbers = pack.sounds.numbers(pack.language.sound_key(sound), _LOOKED_AT)
    words = map(pack.lexicon.word, numbers)
    ranked = sorted([(distance(key, word, 6) + rank / 8, word) for rank, word in enumerate(words)])
    return [word for _, word in ranked[:_MOST]]
