from typing import Any

class Word:
    surface: str
    key: str  # in lower case
    kind: int
    shape: int
    level: int
    number: int
    zipf: float
    foreign_zipf: float
    capital_share: float
    upper_share: float
    tag: int
    lemma: int
    is_non_word: bool
    token: str  # in the lower-case view
    unigram: float  # the log probability of that token

class Vocabulary:
    pack: Any
    own: dict[str, str]  # the user's words as written, by their keys
    size: int
    def __init__(self, pack: Any, own: dict[str, str]) -> None: ...
    def __getitem__(self, surface: str) -> Word: ...
    def get(self, surface: str, kind: int) -> Word: ...
    def usual_form(self, key: str) -> str: ...
    def token(self, word: Word, view: int) -> str: ...
    def worst_letter(self, key: str) -> float: ...
