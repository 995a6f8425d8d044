"""What `check` finds, and the forms in which it prints one on a line."""

import json
import os
from collections.abc import Mapping
from typing import NamedTuple

from .files.records import Placed, Position, Record
from .inputs import FAILED, Notice
from .terminal import one_line

_GITHUB_MESSAGE = str.maketrans({"%": "%25"})
_GITHUB_PROPERTY = str.maketrans({"%": "%25", ":": "%3A", ",": "%2C"})


class Finding(NamedTuple):
    file: str
    placed: Placed
    end: Position
    shows_ids: bool

    @classmethod
    def of(cls, file: str, record: Record, placed: Placed, shows_ids: bool) -> "Finding":
        return cls(file, placed, placed.position.after(record.raw[placed.start : placed.end]), shows_ids)

    @property
    def label(self) -> str:
        correction = self.placed.correction
        return correction.kind if correction.applied else f"possible {correction.kind}"

    @property
    def description(self) -> str:
        """The change and, if they are wanted, its rule and the reason that it is not applied."""
        correction = self.placed.correction
        named = ("rule", correction.rule), ("reason", correction.reason)
        ids = ", ".join(f"{name}: {value}" for name, value in named if value and self.shows_ids)
        return f"{self._change}  ({ids})" if ids else self._change

    @property
    def _change(self) -> str:
        correction, shown = self.placed.correction, self.placed.field.syntax.shown
        original, replacement = shown(correction.original), shown(correction.replacement)
        if replacement == original:
            return f'"{original}"  {correction.message}'.rstrip()
        # Where the message only repeats the replacement, it would double the line and add nothing.
        is_repetition = correction.kind != "grammar" and f"“{replacement}”" in correction.message
        note = "" if is_repetition else correction.message
        return f'"{original}" -> "{replacement}"  {note}'.rstrip()


def as_text(finding: Finding) -> str:
    start = finding.placed.position
    return one_line(f"{finding.file}:{start.line}:{start.column}: {finding.label}: {finding.description}")


def as_json(finding: Finding) -> str:
    correction, field, start = finding.placed.correction, finding.placed.field.name, finding.placed.position
    shift = start.offset - correction.start_char if field is None else 0
    return json.dumps(
        {"file": finding.file, "line": start.line, "column": start.column, "field": field}
        | correction._asdict()
        | {
            "start_char": correction.start_char + shift,
            "end_char": correction.end_char + shift,
            "suggestions": [suggestion._asdict() for suggestion in correction.suggestions],
        }
    )


def as_github(finding: Finding) -> str:
    """Return a workflow command, which GitHub Actions shows as an annotation."""
    start, end = finding.placed.position, finding.end
    properties: dict[str, object] = {"file": os.path.relpath(finding.file), "line": start.line}
    if end.line == start.line:  # GitHub takes columns only within a line, and counts the last one in
        properties |= {"col": start.column, "endColumn": max(start.column, end.column - 1)}
    else:
        properties["endLine"] = end.line
    properties["title"] = finding.label
    level = "error" if finding.placed.correction.applied else "notice"
    return _workflow_command(level, properties, finding.description)


def notice_for_github(notice: Notice) -> str:
    properties = {"file": notice.file and os.path.relpath(notice.file), "line": notice.line}
    return _workflow_command("error" if notice.status == FAILED else "warning", properties, notice.text)


def _workflow_command(level: str, properties: Mapping[str, object], message: str) -> str:
    listed = ",".join(
        f"{name}={one_line(str(value)).translate(_GITHUB_PROPERTY)}"
        for name, value in properties.items()
        if value is not None
    )
    return f"::{level} {listed}::{one_line(message).translate(_GITHUB_MESSAGE)}"
