"""Which corrections a comment must not get: programmers' names and jargon are no misspellings."""

import re
import string

from ...records import Correction

_WORD = re.compile(r"[^\W\d_]+")
_NAME = re.compile(r"\w+")
_PART = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
_LONE_NAME = re.compile(r"""\W{0,3}[\w./-]+\W{0,3}""")
# These might end a comment or a docstring, or begin a directive.
_UNSAFE_SIGNS = frozenset(string.punctuation + "\r\n\u2028\u2029") - frozenset("',.-+&")


class Terms:
    """The words that a program uses as names, or in them."""

    def __init__(self) -> None:
        self._seen, self._words = set[str](), set[str]()

    def add(self, code: str, is_string: bool) -> None:
        """Take a token. A string of one word is a key or an option, and so a name too."""
        if code in self._seen or is_string and not _LONE_NAME.fullmatch(code):
            return
        self._seen.add(code)
        for name in _NAME.findall(code):
            self._words.update(map(str.lower, [name, *_WORD.findall(name), *_PART.findall(name)]))

    def reason_to_withhold(self, correction: Correction) -> str:
        old, new = correction.original, correction.replacement
        changed = set(_WORD.findall(old.lower())) - set(_WORD.findall(new.lower()))
        adds_sign = not _UNSAFE_SIGNS.isdisjoint(set(new) - set(old))
        if adds_sign or new.endswith(("'", "-")):
            return "markup"
        is_name = any(word in self._words or word.removesuffix("s") in self._words for word in changed)
        has_prefix = correction.kind == "spelling" and old[1:].lower() == new.lower()  # as "mtime" has
        return "identifier" if is_name or has_prefix else ""
