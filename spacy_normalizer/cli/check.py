"""`spacy-normalizer check`: list the errors, with an exit status for CI."""

import argparse
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator

from ..text.markup.layout import is_layout
from ..text.spelling import composed
from .baseline import Baseline, Entry
from .files.encoding import Encoding
from .files.records import Record
from .files.source import Source
from .findings import Finding, as_github, as_json, as_text, notice_for_github
from .inputs import FAILED, NEEDS_A_LOOK, Inputs, add_input_options
from .sarif import print_sarif
from .terminal import emit, one_line, show, warn

_LINE_FORMATS = {"text": as_text, "json": as_json, "github": as_github}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_mutually_exclusive_group().add_argument
    add("--format", choices=(*_LINE_FORMATS, "sarif"), help="how to list the errors (default: text)")
    add("--json", action="store_true", help="print a JSON object a line, with offsets; as --format json")
    add("--unknown-words", action="store_true", help="list the unknown words by count, for --words")
    add("--write-baseline", metavar="FILE", help="save the errors in this file, for --baseline")
    parser.add_argument("--baseline", metavar="FILE", help="list only the errors that are not in this file")
    parser.add_argument(
        "--all",
        action="store_true",
        help="also list doubts, which `fix` leaves and which do not fail the check, and show rule ids",
    )
    add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    if args.baseline and (args.write_baseline or args.unknown_words):
        raise ValueError("--baseline does not go with --write-baseline or --unknown-words.")
    inputs = Inputs(args)
    if args.unknown_words:
        _print_unknown_words(inputs)
    elif args.write_baseline:
        _write_baseline(inputs, args.write_baseline)
    elif args.format == "sarif":
        findings: list[Finding] = []
        _check(inputs, args, findings.append)
        print_sarif(findings, inputs)
    else:
        describe = _LINE_FORMATS["json" if args.json else args.format or "text"]
        _check(inputs, args, lambda finding: show(f"{describe(finding)}\n", sys.stdout))
    if args.format == "github":
        show("".join(f"{notice_for_github(notice)}\n" for notice in inputs.notices), sys.stdout)
    return inputs.status


def _check(inputs: Inputs, args: argparse.Namespace, take: Callable[[Finding], None]) -> None:
    baseline = Baseline(args.baseline, is_to_be_written=False) if args.baseline else None
    # A longer underline is no error, but a program that applies the corrections needs it.
    with_layout = not baseline and (args.json or args.format in ("json", "sarif"))

    def check(source: Source, records: Iterator[Record]) -> None:
        findings = _findings(source, records, args.all, with_layout)
        for finding in _new(baseline, source, list(findings)) if baseline else findings:
            if finding.placed.correction.applied:
                inputs.status = max(inputs.status, NEEDS_A_LOOK)
            take(finding)

    inputs.run(check)
    if baseline:
        gone = f" No longer found: {baseline.gone:,}; --write-baseline drops those." if baseline.gone else ""
        warn(f"Errors in the baseline, and so not listed: {baseline.known:,}.{gone}")


def _findings(
    source: Source, records: Iterator[Record], with_doubts: bool = False, with_layout: bool = False
) -> Iterator[Finding]:
    for record in records:
        for placed in record.placed_corrections():
            if (with_doubts or placed.correction.applied) and (
                with_layout or not is_layout(placed.correction)
            ):
                yield Finding.of(source.name, record, placed, with_doubts)


def _new(baseline: Baseline, source: Source, findings: list[Finding]) -> Iterator[Finding]:
    errors = [index for index, finding in enumerate(findings) if finding.placed.correction.applied]
    new = baseline.new_among(source.path, [Entry.of(findings[index].placed) for index in errors])
    known = {index for count, index in enumerate(errors) if count not in new}
    return (finding for index, finding in enumerate(findings) if index not in known)


def _write_baseline(inputs: Inputs, path: str) -> None:
    baseline, files_read = Baseline(path, is_to_be_written=True), []

    def add(source: Source, records: Iterator[Record]) -> None:
        baseline.add(source.path, (Entry.of(one.placed) for one in _findings(source, records)))
        files_read.append(source.path)

    inputs.run(add)
    if not files_read and inputs.status == FAILED:
        raise ValueError("No file could be read, so the baseline is not written.")
    baseline.write()
    warn(f"Errors written to {path}: {baseline.known:,}.")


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
