from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from numpy.typing import NDArray

class KeySet:
    def __init__(self, keys: Iterable[str]) -> None: ...

class KeyMap:
    def __init__(self, numbers: dict[str, int]) -> None: ...

class WordList:
    def __init__(self, keys: Iterable[str]) -> None: ...
    def __len__(self) -> int: ...
    def nearest(self, typed: str, edits: int, most: int) -> list[str]: ...

def has_digit(text: str) -> bool: ...
def shape_of(word: str) -> int: ...
def unaccented(word: str) -> str: ...
def shorten_runs(word: str, longest: int) -> str: ...
def skeleton(word: str, vowels: str) -> str: ...
def distance(first: str, second: str, bound: int) -> int: ...

class TokenTexts:
    size: int  # in letters
    def join(self, tokens: Any, strings: Any) -> str: ...

class Automaton:
    def __init__(self, arcs: NDArray[Any], alphabet: str, sections: Iterable[Sequence[int]]) -> None: ...
    def count_numbered(self, section: int) -> int: ...
    def find(self, section: int, word: str) -> tuple[int, float] | None: ...
    def cuts(self, section: int, word: str) -> list[tuple[int, float, float]]: ...
    def has_joined(self, sections: int, first: str, second: str) -> bool: ...
    def numbers(self, section: int, start: str) -> range: ...
    def word(self, section: int, number: int) -> str: ...
    def words(self, section: int) -> Iterator[tuple[str, float]]: ...

class Builder:
    def __init__(self, alphabet: str) -> None: ...
    def add(self, weighted_words: Iterable[tuple[str, float]], numbered: bool = False) -> int: ...
    def to_bytes(self) -> bytes: ...

class Endings:
    def __init__(self, automaton: Automaton, section: int) -> None: ...

class EditCosts:
    automaton: Automaton
    def __init__(
        self,
        automaton: Automaton,
        replace: float,
        omit: float,
        extra: float,
        swap: float,
        rules: Iterable[Sequence[Any]] = (),
        endings: Endings | None = None,
    ) -> None: ...
    def costs(self, typed: str, meanings: Iterable[str]) -> list[float]: ...

class Query:
    def __init__(
        self,
        typed: str,
        sections: int,
        edits: int,
        edit_limit: float,
        count: int,
        scale: float = 1,
        bound: float = ...,
        beams: Sequence[float] = (),
        first_limit: float = ...,
        ramp: float = 0,
        deep_sections: int = -1,
        with_typed: bool = False,
    ) -> None: ...

def search_all(costs: EditCosts, queries: list[Query]) -> list[list[tuple[str, float, float]]]: ...
def search(costs: EditCosts, *query: Any, **settings: Any) -> list[tuple[str, float, float]]: ...
def decode_all(
    costs: EditCosts,
    section: int,
    strings: Iterable[tuple[str, float]],
    width: int,
    count: int,
    phrases: bool,
) -> list[list[tuple[str, float, float]]]: ...
def segmentations(
    automaton: Automaton, section: int, word: str, dearest: Sequence[float]
) -> list[list[str]]: ...
def with_skeleton(
    automaton: Automaton, section: int, word: str, vowels: str, longest: int
) -> list[tuple[str, float]]: ...

# ext/lexicon/lexicon.pxd explains these.
LISTED_WORDS: int
RARE_FORMS: int
MODIFIERS: int
ENDINGS: int
SEEN_STRINGS: int
FOREIGN: int
MISSPELT: int
WITNESSED: int
WHOLE_WORDS: int
ALL_WORDS: int
IN_DICTIONARY: int
IN_DICTIONARY_AS_NAME: int
IN_RARE_WORDS: int
ALWAYS_RIGHT: int
ZIPF_STEPS: int

class Listing:
    number: int
    zipf: float
    flags: int
    capital_share: float  # of its uses inside a sentence, those that begin with a capital
    upper_share: float  # and those that are all capitals

class Lexicon:
    automaton: Automaton
    endings: Endings
    plain_edits: EditCosts  # each costs 1
    def __init__(self, automaton: Automaton, attributes: NDArray[Any]) -> None: ...
    def usual_form(self, key: str) -> str: ...
    def listing(self, key: str) -> Listing | None: ...
    def zipf_in(self, section: int, key: str) -> float | None: ...
    def word(self, number: int) -> str: ...
