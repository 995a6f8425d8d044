"""A file as records which, laid end to end, are its whole text."""

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...limits import LONGEST_RECORD
from ...records import Correction, Unread

TOO_LONG = f"the record is longer than the limit of {LONGEST_RECORD:,} characters"
SIZE_LIMIT = "size_limit"


class Position(NamedTuple):
    """A place in a file: line and column from 1, and characters from 0."""

    line: int = 1
    column: int = 1
    offset: int = 0

    def after(self, text: str) -> "Position":
        line_ends = text.count("\n") + text.count("\r") - text.count("\r\n")
        column = len(text) - max(text.rfind("\n"), text.rfind("\r")) if line_ends else self.column + len(text)
        return Position(self.line + line_ends, column, self.offset + len(text))


class Syntax:
    """How a text is written in a file; by default, as it is."""

    escape: re.Pattern[str] | None = None  # each match stands for one character
    paragraph_end = re.compile(r"(?:\r\n|\n|\r(?!\n))(?:[ \t]*(?:\r\n|\n|\r))+")
    is_in_file = True  # or else the text was extracted, and its offsets are not the file's

    def write(self, replacement: str, only_ascii: bool) -> str:
        return replacement

    def shown(self, written: str) -> str:
        """Return what a correction replaces, or its replacement, as a person should see it."""
        return written

    def typed(self, text: str, original: str) -> str | None:
        """Return a replacement that the user typed, unless nothing typed can stand for the original."""
        return text

    def enclose(self, text: str, written: str) -> str:
        """Return a whole corrected field, with any quotes that it now needs."""
        return written

    def objection(self, text: str, corrected: str) -> str | None:
        """Return why the corrected text must not be written here, if so."""
        return None


@dataclass(slots=True)
class Field:
    """A text to correct, written in its record from `start` to `end`. Plain text has no name."""

    name: str | None
    start: int
    end: int
    text: str
    syntax: Syntax
    corrections: list[Correction] = field(default_factory=list)
    spared: list[tuple[int, int]] = field(default_factory=list)  # stretches of the text to leave alone
    unread: list[Unread] = field(default_factory=list)

    def accept(self, corrections: list[Correction], unread: list[Unread]) -> None:
        """Take the corrections that touch nothing spared, and the unread parts that are not spared."""
        self.corrections, self.unread = corrections, unread
        if self.spared:
            mask = bytearray(len(self.text) + 1)
            for start, end in self.spared:
                mask[start:end] = b"\1" * (min(end, len(mask)) - start)
            self.corrections = [
                one
                for one in corrections
                if 1 not in mask[one.start_char : max(one.end_char, one.start_char + 1)]
            ]
            self.unread = [
                one._replace(start_char=start)
                for one in unread
                if (start := mask.find(0, one.start_char, one.end_char)) >= 0
            ]


class Placed(NamedTuple):
    """A correction, and where it is written in its record and its file."""

    correction: Correction
    field: Field
    start: int
    end: int
    position: Position


@dataclass(slots=True)
class Record:
    raw: str
    fields: list[Field] = field(default_factory=list)
    problem: str | None = None
    position: Position = Position()
    unread_reason: str | None = None  # if the problem is a limit or markup, and not a bad record
    note: str | None = None  # a guess that the user should know of
    # For --output-field: builds the record from a function that corrects a stretch of it.
    with_outputs: Callable[[Callable[[int, int], str]], str] | None = None

    @property
    def is_running_text(self) -> bool:
        return bool(self.fields) and self.fields[0].name is None

    def paragraphs(self) -> Iterator["Record"]:
        """Part corrected running text at blank lines, to be shown and compared in small pieces."""
        if not self.is_running_text:
            yield self
            return
        whole, position, start, taken = self.fields[0], self.position, 0, 0
        starts = [one.start_char for one in whole.corrections]
        for end in [*(match.end() for match in whole.syntax.paragraph_end.finditer(self.raw)), len(self.raw)]:
            count = bisect_left(starts, end) if end < len(self.raw) else len(starts)
            if end == start or count and whole.corrections[count - 1].end_char > end:
                continue
            text = self.raw[start:end]
            corrections = [
                one._replace(start_char=one.start_char - start, end_char=one.end_char - start)
                for one in whole.corrections[taken:count]
            ]
            yield Record(
                text, [Field(None, 0, len(text), text, whole.syntax, corrections)], position=position
            )
            position, start, taken = position.after(text), end, count

    def placed_corrections(self) -> Iterator[Placed]:
        position, done = self.position, 0
        for one in self.fields:
            if not one.corrections:
                continue
            in_record = self.offsets_of(one)
            for correction in one.corrections:
                start, end = in_record(correction.start_char), in_record(correction.end_char)
                position, done = position.after(self.raw[done:start]), start
                yield Placed(correction, one, start, end, position)

    def offsets_of(self, one: Field) -> Callable[[int], int]:
        """Return the way from an offset in a field's text to one in the record."""
        places, shifts = [], [0]  # where it has escapes, and how much longer the first so many have made it
        for match in one.syntax.escape.finditer(self.raw, one.start, one.end) if one.syntax.escape else ():
            places.append(match.start() - one.start - shifts[-1])
            shifts.append(shifts[-1] + len(match[0]) - 1)
        return lambda offset: one.start + offset + shifts[bisect_left(places, offset)]
