"""The user's own table of replacements."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from .._kernel import PROTECTED
from ..limits import LONGEST_CHUNK
from ..records import Correction, Suggestion
from ..text.casing import cased_like
from ..text.chunks import cut
from ..text.edits import outside

_LETTER = r"[\w\u0300-\u036f]"
_TOKEN = re.compile(rf"{_LETTER}+|\S")
_APOSTROPHE = "['’]"
_SPACE = r"(?=\s)[^\S\n]*\n?[^\S\n]*"  # a phrase runs over a line's end, not a paragraph's
_WORD_START = rf"(?<!{_LETTER})(?<!\w['’])"
_WORD_END = rf"(?!{_LETTER}|['’](?![sS]\b)\w)"
_CODE = re.compile(r"(?<![\w`])(?:```[^`]+```|(``?)[^`\n]+\1)")
_CHUNK_SO_FAR, _REST_OF_CHUNK = re.compile(r"(?<!\S)\S*\Z"), re.compile(r"\S*")


class Table:
    """A key in lower case matches in any case. One with a capital, such as "US", matches only as written."""

    def __init__(self, pairs: Sequence[tuple[str, str]]) -> None:
        rows = {written.strip(): wanted for written, wanted in pairs}
        # What the user wants is right, whatever the pack thinks of it.
        rows = {wanted.strip(): wanted.strip() for wanted in rows.values()} | rows
        self._keys = {written.strip() for written, _ in pairs}
        self._rows: dict[str, list[tuple[str, str]]] = defaultdict(list)
        self._patterns: dict[str, re.Pattern[str]] = {}
        for written in sorted(rows, key=lambda key: (-len(key), key not in self._keys, key.islower())):
            self._rows[_first_token(written)].append((written, rows[written]))

    def find(self, text: str) -> list[Correction]:
        """Return each whole word or phrase of the table; where it is already as wanted, as no change."""
        found = list(self._matches(text))
        return outside(found, [code.span() for code in _CODE.finditer(text)]) if found else found

    def _matches(self, text: str) -> Iterator[Correction]:
        done = 0
        for token in _TOKEN.finditer(text):
            for written, wanted in self._rows.get(_key(token[0]), ()) if token.start() >= done else ():
                match = self._pattern(written).match(text, token.start())
                if match and not _is_part_of_protected(text, *match.span()):
                    new = cased_like(match[0], wanted) if wanted == wanted.lower() else wanted
                    if written not in self._keys:
                        new = match[0]
                    done, suggestions = match.end(), (Suggestion(new, 1.0, "replacements"),)
                    message = f"Your table has “{wanted}” for “{written}”."
                    yield Correction(*match.span(), match[0], new, "custom", 1.0, True, suggestions, message)
                    break

    def _pattern(self, written: str) -> re.Pattern[str]:
        if written not in self._patterns:
            forms = {unicodedata.normalize(form, written) for form in ("NFC", "NFD")}
            either = "|".join(_SPACE.join(map(re.escape, form.split())) for form in forms)
            start = _WORD_START if written[0].isalnum() else r"(?<!\w)" * written[-1].isalnum()
            end = _WORD_END if any(map(str.isalnum, written)) else ""
            pattern = f"{start}(?:{re.sub(_APOSTROPHE, _APOSTROPHE, either)}){end}"
            self._patterns[written] = re.compile(pattern, re.I if written == written.lower() else 0)
        return self._patterns[written]


@lru_cache(maxsize=16)
def table_of(pairs: tuple[tuple[str, str], ...]) -> Table:
    return Table(pairs)


def _key(token: str) -> str:
    return token.lower() if token.isascii() else unicodedata.normalize("NFC", token.lower()).replace("’", "'")


def _first_token(written: str) -> str:
    return _key(next(_TOKEN.finditer(written))[0])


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
