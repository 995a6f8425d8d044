"""A file as records which, laid end to end, are its whole text."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ...limits import LONGEST_RECORD
from ...records import Correction

TOO_LONG = f"the record is longer than the limit of {LONGEST_RECORD:,} characters"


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

    def write(self, replacement: str, only_ascii: bool) -> str:
        return replacement

    def enclose(self, written: str) -> str:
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

    def placed_corrections(self) -> Iterator[Placed]:
        position, done = self.position, 0
        for one in self.fields:
            places, shifts = self._escapes(one) if one.corrections else ([], [])
            for correction in one.corrections:
                start, end = (
                    one.start + offset + shifts[bisect_left(places, offset)]
                    for offset in (correction.start_char, correction.end_char)
                )
                position, done = position.after(self.raw[done:start]), start
                yield Placed(correction, one, start, end, position)

    def _escapes(self, one: Field) -> tuple[list[int], list[int]]:
        """Return where a field's text has escapes, and how much longer the first so many have made it."""
        places, shifts = [], [0]
        for match in one.syntax.escape.finditer(self.raw, one.start, one.end) if one.syntax.escape else ():
            places.append(match.start() - one.start - shifts[-1])
            shifts.append(shifts[-1] + len(match[0]) - 1)
        return places, shifts
