"""What a format's reader writes its prose to. Whatever it does not mention is unseen, and stays."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...records import Unread
from .layout import Frame
from .prose import BREAK, OPAQUE, Escape, Guard, Prose, Run

NESTING_LIMIT, UNCLOSED_MARKUP, MALFORMED_MARKUP = "nesting_limit", "unclosed_markup", "malformed_markup"

_WORD = re.compile(r"[^\W\d_]{2}")
_NOT_IN_A_KEY = re.compile(r"[\W_]+")
_LINE = re.compile(r"([^\r\n]*)(?:\r\n?|\n|\Z)")


class Builder:
    def __init__(self, source: str, escape: Escape) -> None:
        self.source, self.escape = source, escape
        self.frames: list[Frame] = []
        self.referenced: list[tuple[int, int]] = []  # titles and the like that a link finds by their words
        self._unread: list[Unread] = []
        self._runs: list[Run] = []
        self._asides: list[Run] = []

    def keep(self, start: int, end: int, text: str | None = None) -> None:
        """Add prose as it stands, or as a text of the same length has it."""
        if start < end:
            self._runs.append(Run((text or self.source)[start:end], start, end, self.escape))

    def decoded(self, start: int, end: int, letter: str) -> None:
        """Add the character for which an entity or an escape stands."""
        if len(letter) == 1 and not "\ud800" <= letter <= "\udfff":
            self._runs.append(Run(letter, start, end, self.escape))
        else:
            self.opaque(start, end)

    def opaque(self, start: int, end: int) -> None:
        """Add a word that cannot be read, such as code or a formula."""
        self._runs.append(Run(OPAQUE, start, end, None))

    def gap(self, at: int, space: str = " ") -> None:
        """Part two words of one sentence."""
        self._runs.append(Run(space, at, at, None))

    def end_block(self, at: int) -> None:
        if self._runs and self._runs[-1].text != BREAK:
            self._runs.append(Run(BREAK, at, at, None))

    def unread(self, start: int, end: int, reason: str, message: str) -> None:
        """Report a part that is passed over though it may be prose, if it has a word."""
        if _WORD.search(self.source, start, end):
            self._unread.append(Unread(start, end, reason, message))

    def unclosed(self, start: int, end: int, what: str) -> None:
        self.unread(start, end, UNCLOSED_MARKUP, f"{what} is never closed.")

    def too_deep(self, start: int, end: int) -> None:
        self.unread(start, end, NESTING_LIMIT, "The markup is nested too deeply.")

    def ends_in_letter(self) -> bool:
        return bool(self._runs) and self._runs[-1].text[-1].isalnum()

    @contextmanager
    def aside(self, escape: Escape | None = None) -> Iterator[None]:
        """Set a footnote or an alt text apart, so that the sentence around it reads on."""
        outer = self._runs, self.escape
        self._runs, self.escape = [Run(BREAK, 0, 0, None)], escape or self.escape
        yield
        self._asides += self._runs
        self._runs, self.escape = outer

    def finish(self, guard: Guard | None = None) -> Prose:
        runs, unread = self._runs + self._asides, sorted(set(self._unread))
        return Prose(self.source, runs, sorted(self.frames), unread, self.referenced, guard)


def reference_key(name: str) -> str:
    """Return what a title has in common with each way of referring to it, an anchor among them."""
    return _NOT_IN_A_KEY.sub("", name).lower()


def line_spans(source: str) -> list[tuple[int, int]]:
    """Return where each line starts and ends, without its line end or a byte order mark."""
    return [match.span(1) for match in _LINE.finditer(source, source.startswith("\ufeff"))]
