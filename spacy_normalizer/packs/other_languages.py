"""languages.bin.gz: the commonest words of many languages, by which text in one of them is recognised.

All packs share the file. It has each word's CRC-32, in order, and its frequency in each language.
"""

from functools import cache, lru_cache
from typing import Any
from zlib import crc32

from numpy.typing import NDArray

from .arrays import read_arrays
from .pack import BUILT_IN, Pack

FILE = "languages.bin.gz"
STEPS = 10  # of a stored frequency, in one Zipf unit
_SAME_LANGUAGE = 0.7  # the share of a language's commonest words that a pack for it has about as often
_AS_OFTEN = 1.0


def checksum(key: str) -> int:
    return crc32(key.encode("utf-8", "replace"))


class OtherLanguages:
    def __init__(self, pack: Pack) -> None:
        header, arrays = _table()
        self.checksums, self.zipfs = arrays["checksums"], arrays["zipfs"]
        self.columns = [
            column
            for column, (lang, commonest) in enumerate(header["commonest"].items())
            if lang != pack.lang and not _is_language_of(pack, commonest)
        ]


def _is_language_of(pack: Pack, commonest: dict[str, float]) -> bool:
    """A user's pack may be for the same language under another code, or for a very close one."""
    listings = ((pack.lexicon.listing(key), zipf) for key, zipf in commonest.items())
    shared = sum(1 for listing, zipf in listings if listing and listing.zipf > zipf - _AS_OFTEN)
    return shared > _SAME_LANGUAGE * len(commonest)


@cache
def _table() -> tuple[dict[str, Any], dict[str, NDArray[Any]]]:
    return read_arrays(BUILT_IN / FILE)


@lru_cache(maxsize=8)
def other_languages(pack: Pack) -> OtherLanguages:
    with pack.reading():
        return OtherLanguages(pack)
