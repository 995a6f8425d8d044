"""Match a grammar's layouts outwards from a month's name.

Each match sees a bounded stretch of text, so finding all dates takes linear time.
"""

import re
import unicodedata
from typing import NamedTuple

_REACH = 72
_BLANK = r"[ \xa0\u2009\u202f]"
_GAP = rf"(?:{_BLANK}{{1,3}}|{_BLANK}{{0,3}}\r?\n(?:{_BLANK}|\t){{0,8}})"
# A date is never part of a longer word, number, code or address.
_LEFT_EDGE = r"(?<![^\W_])(?<![\u0300-\u036f\xad/\\#@$€£=])(?<!\d[.,:])(?<!\w_)(?!(?<=\w-)\d)"
_RIGHT_EDGE = r"(?![^\W_]|[\u0300-\u036f\xad%°@]|[.,:/]\d|_\w|(?<=\d)[-'’][^\W\d]|\.(?-i:[a-z]{2}))"


class Placement(NamedTuple):
    """Where a date lies in the text, and its slots in reading order."""

    start: int
    end: int
    slots: dict[str, tuple[int, int]]


class Layout:
    def __init__(self, pattern: str) -> None:
        before, after = _expand(pattern).split("{month}")
        self._before = re.compile(rf"{_LEFT_EDGE}(?:{before})\Z", re.I)
        self._after = re.compile(rf"(?:{after}){_RIGHT_EDGE}", re.I)

    def place(self, text: str, month: tuple[int, int], earliest: int) -> Placement | None:
        """The date around the `month` span that starts no sooner than `earliest`."""
        after = self._after.match(text, month[1], month[1] + _REACH)
        before = after and self._before.search(text, max(earliest, month[0] - _REACH), month[0])
        if not (before and after):
            return None
        slots = _slots(before) | {"month": month}
        slots |= {name: span for name, span in _slots(after).items() if name not in slots}
        return Placement(before.start(), after.end(), slots)


def _slots(match: re.Match[str]) -> dict[str, tuple[int, int]]:
    return {name: match.span(name) for name, text in match.groupdict().items() if text is not None}


def _expand(pattern: str) -> str:
    """Let a space match any gap, and an accented letter its decomposed form too."""

    def expand(match: re.Match[str]) -> str:
        piece = match[0]
        if piece.endswith(" "):
            return _GAP
        decomposed = unicodedata.normalize("NFD", piece)
        return f"(?:{piece}|{decomposed})" if len(piece) == 1 and decomposed != piece else piece

    # Escapes and character classes are matched whole, so that nothing inside them is expanded.
    return re.sub(r"\\.|\[(?:\\.|[^\]\\])+\]|[^!-~]", expand, unicodedata.normalize("NFC", pattern))
