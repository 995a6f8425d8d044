"""`spacy-normalizer check`: list the errors, with an exit status for CI."""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator

from ..text.spelling import composed
from .files.encoding import Encoding
from .files.records import Record
from .files.source import Source
from .findings import Finding, as_github, as_json, as_text, notice_for_github
from .inputs import NEEDS_A_LOOK, Inputs, add_input_options
from .sarif import print_sarif
from .terminal import emit, one_line, show

_LINE_FORMATS = {"text": as_text, "json": as_json, "github": as_github}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--format", choices=(*_LINE_FORMATS, "sarif"), help="how to list the errors (default: text)")
    add("--json", action="store_true", help="print a JSON object a line, with offsets; as --format json")
    add("--unknown-words", action="store_true", help="list the unknown words by count, for --words")
    parser.add_argument(
        "--all",
        action="store_true",
        help="also list doubts, which `fix` leaves and which do not fail the check, and show rule ids",
    )
    add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    inputs = Inputs(args)
    if args.unknown_words:
        _print_unknown_words(inputs)
    elif args.format == "sarif":
        findings: list[Finding] = []
        _check(inputs, args.all, findings.extend)
        print_sarif(findings, inputs)
    else:
        describe = _LINE_FORMATS["json" if args.json else args.format or "text"]
        _check(
            inputs, args.all, lambda found: show("".join(f"{describe(one)}\n" for one in found), sys.stdout)
        )
    if args.format == "github":
        show("".join(f"{notice_for_github(notice)}\n" for notice in inputs.notices), sys.stdout)
    return inputs.status


def _check(inputs: Inputs, with_doubts: bool, take: Callable[[list[Finding]], None]) -> None:
    def check(source: Source, records: Iterator[Record]) -> None:
        for record in records:
            wanted = [one for one in record.placed_corrections() if with_doubts or one.correction.applied]
            if any(placed.correction.applied for placed in wanted):
                inputs.status = max(inputs.status, NEEDS_A_LOOK)
            if wanted:
                take([Finding.of(source.name, record, placed, with_doubts) for placed in wanted])

    inputs.run(check)


def _print_unknown_words(inputs: Inputs) -> None:
    """Count a word's spellings together, and print it in lower case if the text ever has it so."""
    spellings: defaultdict[str, Counter[str]] = defaultdict(Counter)

    def count(_: Source, records: Iterator[Record]) -> None:
        for record in records:
            for word in (composed(one.replacement) for field in record.fields for one in field.corrections):
                spellings[word.lower()][word] += 1

    inputs.run(count, finds_unknown_words=True)
    for key, counts in sorted(spellings.items(), key=lambda item: (-item[1].total(), item[0])):
        word = key if key in counts else counts.most_common(1)[0][0]
        emit(f"{one_line(word)}\t{counts.total()}\n", Encoding("utf-8"))
