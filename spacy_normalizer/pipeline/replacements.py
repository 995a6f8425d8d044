"""The user's own table of replacements."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .._kernel import PROTECTED
from ..limits import LONGEST_CHUNK
from ..records import Correction, Suggestion
from ..text.casing import cased_like
from ..text.chunks import cut
from ..text.edits import outside

_RULE = "replacements"
_LETTER = r"[\w\u0300-\u036f]"
_TOKEN = re.compile(rf"{_LETTER}+|\S")
_APOSTROPHE = "['’]"
_SPACE = r"(?=\s)[^\S\n]*\n?[^\S\n]*"  # a phrase runs over a line's end, not a paragraph's
_WORD_START = rf"(?<!{_LETTER})(?<!\w['’])"
_WORD_END = rf"(?!{_LETTER}|['’](?![sS]\b)\w)"
_CODE = re.compile(r"(?<![\w`])(?:```[^`]+```|(``?)[^`\n]+\1)")
_CHUNK_SO_FAR, _REST_OF_CHUNK = re.compile(r"(?<!\S)\S*\Z"), re.compile(r"\S*")


class _Row(NamedTuple):
    rank: int  # of the rows that match at one place, the lowest wins
    written: str
    wanted: str


class _Node:
    """A node of a trie over tokens in lower case. Its rows are those whose key ends here."""

    __slots__ = ("children", "rows")

    def __init__(self) -> None:
        self.children: dict[str, _Node] = {}
        self.rows: list[_Row] = []


class Table:
    """A key in lower case matches in any case. One with a capital, such as "US", matches only as written."""

    def __init__(self, pairs: Sequence[tuple[str, str]]) -> None:
        rows = {written.strip(): wanted for written, wanted in pairs}
        # What the user wants is right, whatever the pack thinks of it.
        rows = {wanted.strip(): wanted.strip() for wanted in rows.values()} | rows
        self._keys = {written.strip() for written, _ in pairs}
        self._root = _Node()
        self._patterns: dict[str, re.Pattern[str]] = {}
        ranked = sorted(rows, key=lambda key: (-len(key), key not in self._keys, key.islower()))
        for rank, written in enumerate(ranked):
            for path in {tuple(map(_key, _TOKEN.findall(form))) for form in (written, *_forms(written))}:
                node = self._root
                for key in path:
                    node = node.children.setdefault(key, _Node())
                node.rows.append(_Row(rank, written, rows[written]))

    def find(self, text: str) -> list[Correction]:
        """Return each whole word or phrase of the table; where it is already as wanted, as no change."""
        found = list(self._matches(text))
        return outside(found, [code.span() for code in _CODE.finditer(text)]) if found else found

    def _matches(self, text: str) -> Iterator[Correction]:
        done, firsts = 0, self._root.children
        for token in _TOKEN.finditer(text):
            if token.start() < done or (node := firsts.get(_key(token[0]))) is None:
                continue
            # The trie knows only the tokens. A row's pattern checks their case, spacing and surroundings.
            for _, written, wanted in sorted(_rows_along(node, text, token.end())):
                match = self._pattern(written).match(text, token.start())
                if match and not _is_part_of_protected(text, *match.span()):
                    done = match.end()
                    yield self._correction(match, written, wanted)
                    break

    def _correction(self, match: re.Match[str], written: str, wanted: str) -> Correction:
        new = cased_like(match[0], wanted) if wanted == wanted.lower() else wanted
        if written not in self._keys:
            new = match[0]
        suggestions, message = (Suggestion(new, 1.0, _RULE),), f"Your table has “{wanted}” for “{written}”."
        return Correction(*match.span(), match[0], new, "custom", 1.0, True, suggestions, message, _RULE)

    def _pattern(self, written: str) -> re.Pattern[str]:
        if written not in self._patterns:
            either = "|".join(_SPACE.join(map(re.escape, form.split())) for form in _forms(written))
            start = _WORD_START if written[0].isalnum() else r"(?<!\w)" * written[-1].isalnum()
            end = _WORD_END if any(map(str.isalnum, written)) else ""
            pattern = f"{start}(?:{re.sub(_APOSTROPHE, _APOSTROPHE, either)}){end}"
            self._patterns[written] = re.compile(pattern, re.I if written == written.lower() else 0)
        return self._patterns[written]


class _Same:
    """Equal only for the same object, as hashing a long table would cost more than searching a short text."""

    def __init__(self, pairs: Sequence[tuple[str, str]]) -> None:
        self.pairs = pairs

    def __hash__(self) -> int:
        return id(self.pairs)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.pairs is self.pairs


def table_of(pairs: tuple[tuple[str, str], ...]) -> Table:
    return _table_of_same(_Same(pairs))


@lru_cache(maxsize=64)
def _table_of_same(same: _Same) -> Table:
    return _table_of_equal(same.pairs)


_table_of_equal = lru_cache(maxsize=16)(Table)


def _rows_along(node: _Node, text: str, start: int) -> Iterator[_Row]:
    """Yield the rows of a node, and of those that the text's next tokens lead to."""
    yield from node.rows
    for token in _TOKEN.finditer(text, start) if node.children else ():
        if (child := node.children.get(_key(token[0]))) is None:
            return
        yield from child.rows
        node = child


def _forms(written: str) -> set[str]:
    return {unicodedata.normalize(form, written) for form in ("NFC", "NFD")}


def _key(token: str) -> str:
    return token.lower() if token.isascii() else unicodedata.normalize("NFC", token.lower()).replace("’", "'")


def _is_part_of_protected(text: str, start: int, end: int) -> bool:
    """Tell whether an address, a path or a name in code runs on past either end of a match."""
    for edge in start, end:
        head = _CHUNK_SO_FAR.search(text, max(0, edge - LONGEST_CHUNK), edge)
        tail = _REST_OF_CHUNK.match(text, edge, edge + LONGEST_CHUNK)
        if head is None or tail is None:
            return True
        pieces = cut(head[0] + tail[0]) if head[0] and tail[0] else ()
        if any(kind == PROTECTED and first < len(head[0]) < last for first, last, kind in pieces):
            return True
    return False
