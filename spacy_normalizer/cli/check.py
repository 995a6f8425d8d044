"""`spacy-normalizer check`: list the errors, with an exit status for CI."""

import argparse
import json
import sys
from collections.abc import Iterator

from .files.records import Placed, Record
from .files.source import Source
from .inputs import NEEDS_A_LOOK, Inputs, add_input_options
from .terminal import one_line, show


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print a JSON object a line, with offsets")
    parser.add_argument(
        "--all",
        action="store_true",
        help="also list doubts, which `fix` leaves and which do not fail the check",
    )
    add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    inputs, describe = Inputs(args), _as_json if args.json else _as_message

    def check(source: Source, records: Iterator[Record]) -> None:
        for record in records:
            lines = []
            for placed in record.placed_corrections():
                if placed.correction.applied:
                    inputs.status = max(inputs.status, NEEDS_A_LOOK)
                if placed.correction.applied or args.all:
                    lines.append(f"{describe(source, record, placed)}\n")
            if lines:
                show("".join(lines), sys.stdout)

    inputs.run(check)
    return inputs.status


def _as_message(source: Source, record: Record, placed: Placed) -> str:
    correction, position = placed.correction, placed.position
    label = correction.kind if correction.applied else f"possible {correction.kind}"
    change = f'"{correction.original}"'
    if correction.replacement != correction.original:
        change += f' -> "{correction.replacement}"'
    # Where the message only repeats the replacement, it would double the line and add nothing.
    note = (
        "" if f"“{correction.replacement}”" in correction.message and " -> " in change else correction.message
    )
    return one_line(f"{source.name}:{position.line}:{position.column}: {label}: {change}  {note}".rstrip())


def _as_json(source: Source, record: Record, placed: Placed) -> str:
    correction, field = placed.correction, placed.field.name
    shift = record.position.offset if field is None else 0
    return json.dumps(
        {"file": source.name, "line": placed.position.line, "column": placed.position.column, "field": field}
        | correction._asdict()
        | {
            "start_char": correction.start_char + shift,
            "end_char": correction.end_char + shift,
            "suggestions": [suggestion._asdict() for suggestion in correction.suggestions],
        }
    )
