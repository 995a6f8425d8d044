from .automaton import Automaton

def with_skeleton(
    automaton: Automaton, section: int, word: str, vowels: str, longest: int
) -> list[tuple[str, float]]: ...
