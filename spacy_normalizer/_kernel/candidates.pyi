from collections.abc import Callable
from typing import Any

from .vocabulary import Vocabulary, Word

EDIT_KINDS: tuple[str, ...]

class Origin:
    name: str  # as users and rankers know the source
    kind: str  # of its corrections; if empty, that follows from the words
    drops_word: bool
    adds_word: bool
    def __init__(
        self,
        name: str,
        kind: str = "",
        *,
        bonus: float = 0,  # log10 odds that are added when deciding whether a candidate is worth ranking
        phrase_bonus: float = 0,  # the same, for a candidate of several words
        trust: float = 1,  # how many times likelier its candidates are than the ranker thinks
        is_edit: bool = False,
        is_always_tried: bool = False,  # however unlikely out of context
        restores_accents: bool = False,  # so it is tried more readily where a text has none
        drops_word: bool = False,  # the suspect, of a pair
        adds_word: bool = False,  # before the suspect
        is_attested: bool = False,  # its words count as listed ones
    ) -> None: ...

class Candidate:
    key: str  # in lower case
    origin: Origin
    source: str  # the origin's name, or the kind of edit
    cost: float
    prior: float
    replaced: list[Word]
    before: int  # how many of those stand before the suspect
    after: int
    usual: list[Word]  # the replacement with its usual capitals
    words: list[Word]  # and with those that it takes here
    text: str
    is_allowed: bool

class CandidatePool:
    def __init__(
        self,
        vocabulary: Vocabulary,
        error_model: Any,
        spell: Callable[[Candidate], str],
        is_allowed: Callable[[Candidate], bool],
    ) -> None: ...
    def __len__(self) -> int: ...
