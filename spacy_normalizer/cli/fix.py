"""`spacy-normalizer fix`: print or save the corrected text."""

import argparse
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from functools import cache, partial
from itertools import chain
from tempfile import TemporaryFile

from ..text.edits import shifted
from .diff import unified_diff
from .files.atomic import Draft, SaveError
from .files.encoding import Encoding
from .files.finding import STANDARD_INPUT
from .files.formats import WORD, format_by_name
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
        "--track-changes",
        action="store_true",
        help="in a Word document, write each correction as a revision with a comment",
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
    _check_word_files(args, inputs.files)
    questioner, settings_of = Questioner(), cache(lambda setup: setup.settings)
    write = _save if args.in_place else _print_diff if args.diff else _print

    def review(source: Source, record: Record) -> None:
        questioner.review(source.name, record, settings_of(inputs.setups[source.path]).kinds)

    def fix(source: Source, records: Iterator[Record]) -> None:
        if source.word_document and not args.diff:
            _write_word_file(source, records, args)
        else:
            rewriter = Rewriter(source, partial(inputs.left_as_is, source))
            write(source, ((record.raw, rewriter.rewrite(record)) for record in records))

    shares_the_screen = args.interactive or write is _print and sys.stdout.isatty()
    inputs.run(fix, not shares_the_screen, review=review if args.interactive else None)
    return inputs.status


def _check_word_files(args: argparse.Namespace, files: list[str]) -> None:
    others = [path for path in files if not ((named := format_by_name(path)) and named.reader == WORD)]
    if args.track_changes and (others or args.diff):
        cause = f"{others[0]} is not one" if others else "--diff writes none"
        raise ValueError(f"--track-changes is for Word documents, and {cause}.")
    is_printed = len(others) < len(files) and not (args.in_place or args.diff or args.field)
    if is_printed and (len(files) > 1 or sys.stdout.isatty()):
        raise ValueError(
            "A Word document cannot be printed to a terminal or among other files; "
            "use --in-place or --diff, or send one to a file, as in `> corrected.docx`."
        )


def _write_word_file(source: Source, records: Iterator[Record], args: argparse.Namespace) -> None:
    from .files.word.editing import edit  # it needs the `docx` extra

    corrections = [
        shifted(one, record.position.offset)
        for record in records
        for field in record.fields
        for one in field.corrections
        if one.applied
    ]
    document = source.word_document
    assert document
    if args.in_place and not corrections:
        return
    if corrections and document.package.is_signed:
        raise SaveError(source.name, "a change would break its digital signature")
    with TemporaryFile() as archive:
        try:
            edit(document, corrections, args.track_changes)
            document.package.write(archive)
        except ValueError as error:
            raise SaveError(source.name, str(error).rstrip(".")) from None
        archive.seek(0)
        blocks = iter(partial(archive.read, 1 << 20), b"")
        if not args.in_place:
            sys.stdout.buffer.writelines(blocks)
            return
        with Draft(source.path) as draft:
            for block in blocks:
                draft.write(block)
            draft.commit(source.status)
    warn(f"{source.name}: corrected")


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
