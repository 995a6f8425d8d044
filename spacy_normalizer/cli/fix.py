"""`spacy-normalizer fix`: print or save the corrected text."""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import cache, partial
from itertools import chain

from .diff import unified_diff
from .files.atomic import Draft, SaveError
from .files.encoding import Encoding
from .files.finding import STANDARD_INPUT
from .files.records import Record
from .files.rewriting import Rewriter
from .files.source import Source
from .inputs import Inputs, add_input_options
from .interactive import Questioner
from .terminal import emit, one_line, warn

_Pieces = Iterable[tuple[str, str]]  # each record before and after correction


def configure(parser: argparse.ArgumentParser) -> None:
    output = parser.add_mutually_exclusive_group()
    output.add_argument("--diff", action="store_true", help="print a unified diff, not the corrected text")
    output.add_argument(
        "--in-place", action="store_true", help="replace each file once it is wholly corrected"
    )
    parser.add_argument(
        "--interactive", action="store_true", help="pick among the suggestions for each error"
    )
    parser.add_argument(
        "--output-field",
        action="append",
        default=[],
        metavar="NAME",
        help="put the corrected text in this new column or key, and keep the original; one for each --field",
    )
    add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    outputs = args.output_field
    if outputs and not len(outputs) == len(set(outputs)) == len(args.field) == len(set(args.field)):
        raise ValueError(
            "Give one --output-field for each --field, in the same order and each with its own name."
        )
    if not all(map(str.strip, outputs)):
        raise ValueError("--output-field needs a name.")
    inputs = Inputs(args, outputs)
    if STANDARD_INPUT in inputs.files and args.in_place:
        raise ValueError("--in-place needs files; it cannot replace standard input.")
    if STANDARD_INPUT in inputs.files and args.interactive:
        raise ValueError(
            "--interactive reads your answers from standard input, so the text must be in a file."
        )
    questioner, settings_of = Questioner(), cache(lambda setup: setup.settings)
    write = _save if args.in_place else _print_diff if args.diff else _print

    def review(source: Source, record: Record) -> None:
        questioner.review(source.name, record, settings_of(inputs.setups[source.path]).kinds)

    def pieces(source: Source, records: Iterator[Record]) -> _Pieces:
        rewriter = Rewriter(source, partial(inputs.left_as_is, source))
        return ((record.raw, rewriter.rewrite(record)) for record in records)

    shares_the_screen = args.interactive or write is _print and sys.stdout.isatty()
    inputs.run(
        lambda source, records: write(source, pieces(source, records)),
        not shares_the_screen,
        review=review if args.interactive else None,
    )
    return inputs.status


def _print(source: Source, pieces: _Pieces) -> None:
    if not sys.stdout.isatty():
        sys.stdout.buffer.write(source.encoding.mark)
    for _, corrected in pieces:
        emit(corrected, source.encoding)


def _print_diff(source: Source, pieces: _Pieces) -> None:
    """Use the file's own bytes, so that `patch` can apply them; it cannot apply UTF-16 in any form."""
    encoding, name = source.encoding, one_line(source.name)
    if encoding.is_wide:
        encoding = Encoding("utf-8")
    elif not sys.stdout.isatty():
        name = os.fsencode(source.name if source.name.isprintable() else name).decode(
            "ascii", "surrogateescape"
        )
        pieces = chain([("\ufeff", "\ufeff")] if encoding.mark else [], pieces)
    for line in unified_diff(name, pieces):
        emit(line, encoding)


def _save(source: Source, pieces: _Pieces) -> None:
    is_changed = False
    with ExitStack() as stack:
        try:
            draft = stack.enter_context(Draft(source.path))
        except SaveError:  # which is no fault if there is nothing to save
            if any(corrected != raw for raw, corrected in pieces):
                raise
            return
        draft.write(source.encoding.mark)
        for raw, corrected in pieces:
            draft.write(source.encoding.encode(corrected))
            is_changed |= corrected != raw
        if is_changed:
            draft.commit(source.status)
            warn(f"{source.name}: corrected")
