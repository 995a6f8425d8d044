"""Plain text as paragraphs of bounded length."""

import re
from collections.abc import Iterable, Iterator

from ...limits import LONGEST_PARAGRAPH
from .encoding import UNDECODED
from .records import Field, Record, Syntax

_PLAIN = Syntax()
_FENCE = re.compile(r"[ \t]*(`{3,}(?=[^`]*$)|~{3,})")
_STOP = r"[.!?…][\"'”’»)]?"
_LINE_END = r"(?:\n|\r\n|\r(?=[^\n]))"
# Where to cut a long paragraph, best first. Each matches up to the last such place.
_CUTS = [
    re.compile(rf".*{place}", re.DOTALL)
    for place in (
        rf"{_STOP} ?{_LINE_END}",
        rf"{_STOP} ",
        rf"[^-\u00ad\s] ?{_LINE_END}",
        r"(?:[^\S\r]|\r(?=[^\n]))",
    )
]
_RUN = re.compile(r"\S*")


def read_plain(lines: Iterable[str], is_markdown: bool) -> Iterator[Record]:
    paragraph, fence, after_blank = _Paragraph(), "", False
    for line in lines:
        marker = _FENCE.match(line) if is_markdown else None
        if fence or marker:
            yield from paragraph.close()
            yield Record(line)
            if marker and not fence:
                fence = marker[1]
            elif marker and marker[1].startswith(fence) and line.strip() == marker[1]:
                fence = ""
        elif UNDECODED.search(line):  # on its own, so that the lines around it are still corrected
            yield from paragraph.close()
            yield _record(line)
        else:
            if after_blank and not line.isspace():
                yield from paragraph.close()
            yield from paragraph.add(line)
        after_blank = line.isspace()
    yield from paragraph.close()


class _Paragraph:
    def __init__(self) -> None:
        self._text = ""
        self._is_in_run = False  # the last piece ended inside a run without spaces, which is no word

    def add(self, line: str) -> Iterator[Record]:
        text, start = self._text + line, 0
        while start < len(text) and (self._is_in_run or len(text) - start > LONGEST_PARAGRAPH):
            end = None if self._is_in_run else _cut(text, start)
            if end is None:
                end = _RUN.match(text, start).end()  # type: ignore[union-attr]
                self._is_in_run = end == len(text)
                yield Record(text[start:end])
            else:
                yield _record(text[start:end])
            start = end
        self._text = text[start:]

    def close(self) -> Iterator[Record]:
        if self._text:
            yield _record(self._text)
        self._text, self._is_in_run = "", False


def _cut(text: str, start: int) -> int | None:
    """Return a place in the second half of the longest paragraph, or failing that at any space."""
    end = start + LONGEST_PARAGRAPH
    for pattern in _CUTS:
        if match := pattern.match(text, end - LONGEST_PARAGRAPH // 2, end):
            return match.end()
    match = _CUTS[-1].match(text, start, end)
    return match.end() if match else None


def _record(text: str) -> Record:
    return Record(text, [] if text.isspace() else [Field(None, 0, len(text), text, _PLAIN)])
