"""Name the rule of a date's correction by what it changes, so that all languages share the ids."""

import re

_NOT_WORDS = re.compile(r"[\W_]+")
_COMMAS_AND_SPACES = re.compile(r"[,\s]+")


def rule_of(original: str, replacement: str) -> str:
    """Of several changes the deepest counts, so that skipping a slight one never hides a graver one."""
    old, new = (_NOT_WORDS.sub("", text) for text in (original, replacement))
    if old.lower() != new.lower():
        return "date.form"
    if old != new:
        return "date.capital"
    is_comma = _COMMAS_AND_SPACES.sub("", original) == _COMMAS_AND_SPACES.sub("", replacement)
    return "date.comma" if is_comma and "," in original + replacement else "date.punctuation"
