"""Words that sound alike."""

from ..kernel.strings import distance
from ..packs.pack import Pack

_LOOKED_AT = 24


def sound_alikes(pack: Pack, key: str, count: int = 8) -> list[str]:
    """Return frequent words with the same consonant sounds, those spelt most like the word first."""
    language = pack.language
    numbers = pack.sounds.numbers(language.sound_key(language.pronounced(key)), _LOOKED_AT)
    words = [pack.lexicon.word(number) for number in numbers]
    ranked = sorted((distance(key, word, 6) + rank / 8, word) for rank, word in enumerate(words))
    return [word for _, word in ranked[:count]]
