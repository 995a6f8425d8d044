from typing import Any

from numpy.typing import NDArray

from .automaton import Automaton
from .edit_costs import EditCosts
from .endings import Endings

# ext/lexicon.pxd explains these.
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
