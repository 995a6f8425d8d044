"""A unified diff written as the text streams by, where `difflib`'s needs both texts whole."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from tempfile import SpooledTemporaryFile
from typing import IO

_CONTEXT = 3
_HUNK_IN_MEMORY = 1 << 20
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def unified_diff(name: str, pieces: Iterable[tuple[str, str]]) -> Iterator[str]:
    """Compare a file given as consecutive pieces, each before and after correction."""
    # `patch` ends a name with spaces at a tab.
    name += "\t" * (" " in name)
    header = f"--- {name}\n+++ {name}\n"
    with SpooledTemporaryFile(
        _HUNK_IN_MEMORY, "w+", encoding="utf-8", errors="surrogatepass", newline="\n"
    ) as body:
        for extent in _hunks(_marked_lines(pieces), body):
            yield header + extent
            header = ""
            body.seek(0)
            yield from body
            body.seek(0)
            body.truncate()


def _hunks(lines: Iterable[tuple[str, str]], body: IO[str]) -> Iterator[str]:
    """Write each hunk to `body`, then yield its first line, which counts the others."""
    unchanged: deque[str] = deque(maxlen=2 * _CONTEXT + 1)
    old = new = 0  # the lines read so far
    first: tuple[int, int] | None = None

    def finish(first_old: int, first_new: int) -> str:
        body.writelines(_line(" ", line) for line in list(unchanged)[:_CONTEXT])
        beyond = max(0, len(unchanged) - _CONTEXT)
        return (
            f"@@ -{first_old + 1},{old - beyond - first_old} +{first_new + 1},{new - beyond - first_new} @@\n"
        )

    for mark, line in lines:
        if mark == " ":
            unchanged.append(line)
        else:
            before = list(unchanged) if first else list(unchanged)[-_CONTEXT:]
            first = first or (old - len(before), new - len(before))
            body.writelines([*(_line(" ", other) for other in before), _line(mark, line)])
            unchanged.clear()
        old, new = old + (mark != "+"), new + (mark != "-")
        if first and len(unchanged) > 2 * _CONTEXT:
            yield finish(*first)
            first = None
    if first:
        yield finish(*first)


def _marked_lines(pieces: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str]]:
    olds: list[str] = []
    news: list[str] = []
    for old, new in pieces:
        olds.append(old)
        news.append(new)
        # A piece may end inside a line; what lies before that line need not wait.
        old_end, new_end = old.rfind("\n"), new.rfind("\n")
        if old_end >= 0 and new_end >= 0:
            olds[-1], news[-1] = old[: old_end + 1], new[: new_end + 1]
            yield from _compare("".join(olds), "".join(news))
            olds, news = [old[old_end + 1 :]], [new[new_end + 1 :]]
    yield from _compare("".join(olds), "".join(news))


def _compare(old_text: str, new_text: str) -> Iterator[tuple[str, str]]:
    olds, news = _LINE.findall(old_text), _LINE.findall(new_text)
    if len(olds) == len(news):
        for old, new in zip(olds, news, strict=True):
            yield from [(" ", old)] if old == new else [("-", old), ("+", new)]
        return
    for tag, old_start, old_end, new_start, new_end in SequenceMatcher(None, olds, news).get_opcodes():
        yield from ((" " if tag == "equal" else "-", line) for line in olds[old_start:old_end])
        yield from (("+", line) for line in news[new_start:new_end] if tag != "equal")


def _line(mark: str, line: str) -> str:
    return mark + line if line.endswith("\n") else f"{mark}{line}\n\\ No newline at end of file\n"
