"""Bound the work that one text can cause. Only a very long text that is mostly errors reaches the bound."""

from .._kernel import FORM, Suspects
from ..text.medium import Medium

# What a suspect costs, and what its search adds the first time that the word is met.
_UNKNOWN, _NEW_UNKNOWN = 10, 25
_REAL, _NEW_REAL = 1, 2
_SHORT, _COMMON_ZIPF, _SHORT_AND_RARE = 3, 5.8, 7  # such a word is one edit from many commoner ones
_PER_MILLION_CHARACTERS = {Medium.TYPED: 2_000_000, Medium.CHAT: 2_000_000, Medium.SCAN: 2_500_000}


def first_beyond_budget(suspects: Suspects, medium: Medium) -> int | None:
    """Return the token index from which the text is to be left unread, if there is one."""
    passage = suspects.passage
    budget = _PER_MILLION_CHARACTERS[medium] * max(1.0, len(passage.text) / 1e6)
    if len(passage) * (_UNKNOWN + _NEW_UNKNOWN) <= budget:
        return None
    seen = set[str]()
    for place in suspects.places:
        word = passage[place]
        each, new = (_UNKNOWN, _NEW_UNKNOWN) if word.level < FORM else (_REAL, _NEW_REAL)
        if len(word.key) <= _SHORT and word.zipf < _COMMON_ZIPF:
            each = max(each, _SHORT_AND_RARE)
        budget -= each + new * (word.key not in seen)
        seen.add(word.key)
        if budget < 0:
            return place
    return None
