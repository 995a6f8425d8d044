"""Words run together, and words broken apart."""

import re

from ..packs.lexicon import LISTED, WHOLE_WORDS, Lexicon
from ..text.casing import LOWER
from ..text.chunks import WORD
from ..text.passage import Passage
from .candidate import Proposal

SPLIT_COST = 3.2
JOIN_COST = 3.2
NEVER_SPLIT_ZIPF = 4.8
_LINE_END = re.compile(r"[ \t]*\r?\n[ \t]*")
_HYPHENS = ("-", "\u00ad", "‐", "¬")
# By length: a short part must be a very common word, as nearly any short string is some word.
_DEAREST_PART = {1: 3.2, 2: 4.0, 3: 5.2}
_DEAREST_LONG_PART = 6.5


def splits(lexicon: Lexicon, key: str) -> list[Proposal]:
    return [
        (f"{key[:cut]} {key[cut:]}", "split", SPLIT_COST)
        for cut, first_cost, second_cost in lexicon.automaton.cuts(LISTED, key)
        if first_cost <= _DEAREST_PART.get(cut, _DEAREST_LONG_PART)
        and second_cost <= _DEAREST_PART.get(len(key) - cut, _DEAREST_LONG_PART)
    ]


def joins(lexicon: Lexicon, first: str, second: str) -> list[Proposal]:
    is_word = lexicon.automaton.has_joined(WHOLE_WORDS, first, second)
    return [(first + second, "join", JOIN_COST)] if is_word else []


def is_hyphenated(passage: Passage, first: int) -> bool:
    """Tell whether a word, a hyphen at the end of a line, and the rest of a word begin at this place."""
    words = passage.words
    return (
        words[first].kind == WORD
        and words[first + 1].key in _HYPHENS
        and passage.is_glued(first + 1)
        and words[first + 2].kind == WORD
        and (words[first + 2].shape == LOWER or words[first].surface.isupper())
        and bool(_LINE_END.fullmatch(passage.gap_before(first + 2)))
    )
