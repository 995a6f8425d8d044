"""sounds.bin.gz: the frequent words, indexed by how they sound."""

import zlib
from bisect import bisect_left, bisect_right
from pathlib import Path

from .arrays import read_arrays


def sound_hash(sound_key: str) -> int:
    return zlib.crc32(sound_key.encode(errors="replace"))


class SoundIndex:
    def __init__(self, path: Path, lexicon_size: int) -> None:
        _, arrays = read_arrays(path)
        self._hashes, self._numbers = arrays["hashes"].data, arrays["numbers"].data
        if len(self._hashes) != len(self._numbers) or arrays["numbers"].max(initial=0) >= lexicon_size:
            raise ValueError("the sound index does not match the lexicon")

    def numbers(self, sound_key: str, count: int) -> list[int]:
        """Return the numbers of the words with this key, the most frequent first."""
        wanted = sound_hash(sound_key)
        start = bisect_left(self._hashes, wanted)
        return self._numbers[start : min(start + count, bisect_right(self._hashes, wanted))].tolist()
