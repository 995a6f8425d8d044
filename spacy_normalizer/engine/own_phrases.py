"""The user's `words`, as they stand in a text. A phrase is protected whole, with its marks and digits."""

import re
from collections import defaultdict
from functools import lru_cache

from ..records import Correction
from ..text.spelling import key_of

_TOKEN = re.compile(r"[\w'’\u0300-\u036f]+|\S")
_LONGEST = 200  # characters of a phrase on either side of a correction


def changes_own_phrase(text: str, correction: Correction, words: tuple[str, ...]) -> bool:
    """Tell whether a correction would change an entry in more than its capitals."""
    start, end = correction.start_char, correction.end_char
    if key_of(correction.original) == key_of(correction.replacement) and correction.rule == "case.own_word":
        return False
    entries = _entries(words)
    tokens = list(_TOKEN.finditer(text, max(0, start - _LONGEST), end + _LONGEST))
    keys = [key_of(token[0]) for token in tokens]
    for first, token in enumerate(tokens):
        if token.start() >= end:
            break
        for entry in entries.get(keys[first], ()):
            last = first + len(entry) - 1
            if keys[first : last + 1] == entry and tokens[last].end() > start:
                # A longer change may leave the entry as it is, as a date or a doubled word does.
                kept = text[token.start() : tokens[last].end()]
                is_inside = start <= token.start() and tokens[last].end() <= end
                if not (is_inside and kept in _stretches(correction.replacement, len(entry))):
                    return True
    return False


def _stretches(text: str, size: int) -> list[str]:
    tokens = list(_TOKEN.finditer(text))
    return [text[first.start() : last.end()] for first, last in zip(tokens, tokens[size - 1 :], strict=False)]


@lru_cache(maxsize=16)
def _entries(words: tuple[str, ...]) -> dict[str, list[list[str]]]:
    """Return the entries' tokens, by the first of them."""
    entries = defaultdict(list)
    for entry in words:
        if keys := [key_of(token) for token in _TOKEN.findall(entry)]:
            entries[keys[0]].append(keys)
    return dict(entries)
