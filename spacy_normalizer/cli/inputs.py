"""What `fix`, `check` and `report` share: their input, and the run over it file by file."""

import argparse
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing
from itertools import chain, groupby

from tqdm import tqdm

from .files.atomic import SaveError
from .files.finding import STANDARD_INPUT, find_files
from .files.reading import read_records
from .files.records import Position, Record
from .files.source import Source
from .options import add_pipeline_options, pipeline_config
from .terminal import warn

FINE, NEEDS_A_LOOK, FAILED = 0, 1, 2


def add_input_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what to read").add_argument
    add("paths", nargs="*", metavar="PATH", help="files or folders (default: standard input)")
    add(
        "--field",
        action="append",
        default=[],
        metavar="NAME",
        help="read CSV or JSONL, and correct this column or key; may be repeated",
    )
    add(
        "--encoding",
        type=_encoding,
        metavar="NAME",
        help="of files with no byte-order mark (default: detected)",
    )
    add("--jobs", type=_jobs, default=1, metavar="N", help="processes to correct in (default: 1)")
    add_pipeline_options(parser)


class Inputs:
    """The files of one command, and the exit status that they have earned so far."""

    def __init__(self, args: argparse.Namespace) -> None:
        self._args = args
        self.lang, self.config = pipeline_config(args)
        self.files = find_files(args.paths, with_fields=bool(args.field))
        self.status = FINE

    def run(self, handle: Callable[[Source, Iterator[Record]], None], with_progress: bool = True) -> None:
        """Hand over each file's corrected records. A file that fails does not stop the others."""
        from .workers import with_corrections  # late, so that --help and refusals need not wait for spaCy

        args = self._args
        sources = (Source(path, args.encoding) for path in self.files)
        items = ((source, record) for source in sources for record in read_records(source, args.field))
        corrected = with_corrections(items, self.lang, self.config, args.jobs)
        with closing(corrected), self._progress_bar(with_progress) as bar:
            for source, group in groupby(corrected, lambda item: item[0]):
                records = self._reported(source, (record for _, record in group), bar)
                try:
                    handle(source, chain([next(records)], records))
                except (ValueError, OSError) as error:
                    if error is not source.failure and not isinstance(error, SaveError):
                        raise
                    self.status = FAILED
                    cause = getattr(error, "strerror", None) or error
                    warn(str(error) if isinstance(error, SaveError) else f"{source.name}: {cause}")

    def left_as_is(self, source: Source, position: Position, cause: str) -> None:
        self.status = max(self.status, NEEDS_A_LOOK)
        warn(f"{source.name}:{position.line}: left as it is: {cause}")

    def _reported(self, source: Source, records: Iterable[Record], bar: tqdm) -> Iterator[Record]:
        if source.encoding.is_guess:
            warn(f"{source.name}: not UTF-8; read as {source.encoding.name} (if wrongly, use --encoding).")
        for record in records:
            if record.problem:
                self.left_as_is(source, record.position, record.problem)
            if record.raw or not source.failure:
                yield record
            if not bar.disable:
                bar.update(len(source.encoding.encode(record.raw)))
        if source.failure:
            raise source.failure

    def _progress_bar(self, is_wanted: bool) -> tqdm:
        is_typed = STANDARD_INPUT in self.files and sys.stdin.isatty()
        is_shown = is_wanted and sys.stderr.isatty() and not is_typed
        is_sized = is_shown and all(map(os.path.isfile, self.files))
        tqdm.monitor_interval = 0  # its thread would make forking unsafe
        total = sum(map(os.path.getsize, self.files)) if is_sized else None
        return tqdm(total=total, unit="B", unit_scale=True, miniters=1, leave=False, disable=not is_shown)


def _encoding(name: str) -> str:
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        raise argparse.ArgumentTypeError(
            f"unknown encoding {name!r}; try utf-8, cp1252 or mac-roman"
        ) from None
    return name


def _jobs(value: str) -> int:
    if not value.isdecimal() or int(value) < 1:
        raise argparse.ArgumentTypeError(f"must be a whole number from 1 up, not {value!r}")
    return int(value)
