"""Match a grammar's layouts outwards from a month's name.

Each match sees a bounded stretch of text, so finding all dates takes linear time.
"""

import re
import sys
import unicodedata
from typing import NamedTuple

REACH = 72
# Any space but a control character. A class that lists the wide spaces takes long to compile.
_BLANK = r"[^\S\t-\x1f\x85]"
_GAP = rf"(?:{_BLANK}{{1,3}}|{_BLANK}{{0,3}}\r?\n[^\S\n-\x1f\x85]{{0,8}})"
# A date is never part of a longer word, number, code or address.
LEFT_EDGE = r"(?<![^\W_])(?<![\u0300-\u036f\xad/\\#@$€£=])(?<!\d[.,:])(?<!\w_)(?!(?<=\w-)\d)"
RIGHT_EDGE = r"(?![^\W_]|[\u0300-\u036f\xad%°@]|[.,:/]\d|_\w|(?<=\d)[-'’][^\W\d]|\.(?-i:[a-z]{2}))"
# Escapes and character classes are matched whole, so that nothing inside them is expanded.
_PIECE = re.compile(r"\\.|\[(?:\\.|[^\]\\])+\]|[^!-~]")


class Placement(NamedTuple):
    """Where a date lies in the text, and its slots in reading order."""

    start: int
    end: int
    slots: dict[str, tuple[int, int]]


class Layout:
    def __init__(self, pattern: str) -> None:
        before, after = _expand(pattern).split("{month}")
        self._before = re.compile(rf"{LEFT_EDGE}(?:{before})\Z", re.I)
        self._after = re.compile(rf"(?:{after}){RIGHT_EDGE}", re.I)

    def place(
        self, text: str, month: tuple[int, int], earliest: int, latest: int = sys.maxsize
    ) -> Placement | None:
        """The date around the `month` span that lies between `earliest` and `latest`."""
        after = self._after.match(text, month[1], min(latest, month[1] + REACH))
        before = after and self._before.search(text, max(earliest, month[0] - REACH), month[0])
        if not (before and after):
            return None
        slots = slot_spans(before) | {"month": month}
        slots |= {name: span for name, span in slot_spans(after).items() if name not in slots}
        return Placement(before.start(), after.end(), slots)


def slot_spans(match: re.Match[str]) -> dict[str, tuple[int, int]]:
    return {name: match.span(name) for name, text in match.groupdict().items() if text is not None}


def _expand(pattern: str) -> str:
    """Let a space match any gap."""
    return _PIECE.sub(
        lambda piece: _GAP if piece[0][-1] == " " else piece[0], with_decomposed_accents(pattern)
    )


def with_decomposed_accents(pattern: str) -> str:
    """Let each accented letter match its decomposed form too."""

    def expand(match: re.Match[str]) -> str:
        piece = match[0]
        decomposed = unicodedata.normalize("NFD", piece)
        return f"(?:{piece}|{decomposed})" if len(piece) == 1 and decomposed != piece else piece

    return _PIECE.sub(expand, unicodedata.normalize("NFC", pattern))
