from .automaton import Automaton

class Endings:
    def __init__(self, automaton: Automaton, section: int) -> None: ...
