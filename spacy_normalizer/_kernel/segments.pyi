from collections.abc import Sequence

from .automaton import Automaton

def segmentations(
    automaton: Automaton, section: int, word: str, dearest: Sequence[float]
) -> list[list[str]]: ...
