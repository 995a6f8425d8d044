"""The inline marks `normalizer: ignore`, `normalizer: off` and `normalizer: on`."""

import re
from collections import deque
from collections.abc import Iterable, Iterator

from .source import has_line_end

_MARK = re.compile(r"(?<!\w)(?<!\w-)(?:spacy-)?normalizer:[ \t]*(ignore|off|on)(?!-?\w)", re.IGNORECASE)
# A mark begins a comment or ends one, which “the normalizer: off we go” does not.
_OPENER = re.compile(r"(?:<!--|/\*|//|[%#{]|^\s*\.\.|^NOTE)[ \t]*$")
_CLOSER = re.compile(r"[ \t]*(?:-->|\*/|[)}\]]|[\r\n]|$)")
_END_OF_COMMENT = re.compile(r"-->|\*/|\}")
_WORD = re.compile(r"\w")
_NEAR = 200  # how far to look around a mark, so that a line of very many takes linear time

Span = tuple[int, int]


class Marks:
    """Watches a text's lines go by, and notes the stretches that must be left alone."""

    def __init__(self) -> None:
        self._spans: deque[Span] = deque()
        self._is_off = self._spares_next_line = False

    def watch(self, lines: Iterable[str]) -> Iterator[str]:
        offset = 0
        for line in lines:
            self._spans.extend((offset + start, offset + end) for start, end in self._spared(line))
            offset += len(line)
            yield line

    def take(self, start: int, end: int) -> list[Span]:
        """Return the stretches in the next part of the text, counted from that part's start."""
        found: list[Span] = []
        for first, last in self._spans:
            if first >= end:
                break
            if found and found[-1][1] == first - start:  # the next line of a stretch
                first = start + found.pop()[0]
            found.append((max(0, first - start), last - start))
        while self._spans and self._spans[0][1] <= end:
            self._spans.popleft()
        return found

    def _spared(self, line: str) -> list[Span]:
        end = len(line) + (not has_line_end(line))  # nothing may be added at the end of the text either
        is_ignored = self._spares_next_line
        self._spares_next_line &= line.isspace()
        spans, done = [], 0
        for mark in filter(_is_in_comment, _MARK.finditer(line)):
            spans.append((done if self._is_off else mark.start(), mark.end()))
            done, order = mark.end(), mark[1].lower()
            if order == "ignore":
                is_ignored, self._spares_next_line = True, _stands_alone(mark)
            else:
                self._is_off = order == "off"
        if is_ignored:
            return [(0, end)]
        return [*spans, (done, end)] if self._is_off else spans


def _around(mark: re.Match[str]) -> tuple[str, str]:
    line, start, end = mark.string, mark.start(), mark.end()
    return line[max(0, start - _NEAR) : start], line[end : end + _NEAR]


def _is_in_comment(mark: re.Match[str]) -> bool:
    before, after = _around(mark)
    is_quoted_as_code = before.count("`") % 2 == 1 and "`" in after
    return not is_quoted_as_code and bool(_OPENER.search(before) or _CLOSER.match(after))


def _stands_alone(mark: re.Match[str]) -> bool:
    before, after = _around(mark)
    beyond_comment = _END_OF_COMMENT.split(after, maxsplit=1)[1:]
    return not _WORD.search("".join([before.removeprefix("NOTE"), *beyond_comment]))
