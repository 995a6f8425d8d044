"""Words with the same skeleton: the same letters, first met in the same order."""

from ..packs.lexicon import LISTED
from ..packs.pack import Pack


def same_skeleton(pack: Pack, key: str, count: int = 4) -> list[str]:
    found = pack.lexicon.automaton.with_skeleton(LISTED, key, pack.language.vowels, len(key) + 3)
    return [word for word, _ in sorted(found, key=lambda pair: pair[1]) if len(word) + 3 >= len(key)][:count]
