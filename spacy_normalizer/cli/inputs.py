"""What `fix`, `check` and `report` share: their input, and the run over it file by file."""

import argparse
import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, groupby
from typing import NamedTuple

from tqdm import tqdm

from ..records import OTHER_LANGUAGE
from .files.atomic import SaveError
from .files.finding import STANDARD_INPUT, Finder
from .files.formats import Refusal
from .files.layout import refit
from .files.reading import read_records
from .files.records import Position, Record
from .files.source import Source
from .options import add_pipeline_options
from .project import Project
from .terminal import warn
from .unread import LanguageShare, unread_parts

FINE, NEEDS_A_LOOK, FAILED = 0, 1, 2
_MOST_NOTICES = 1000  # kept for a log, and as many more if they are failures; standard error gets them all

_Review = Callable[[Source, Record], None]


def add_input_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("what to read")
    add = group.add_argument
    add("paths", nargs="*", metavar="PATH", help="files or folders (default: standard input)")
    add(
        "--exclude",
        action="append",
        default=[],
        metavar="PATTERN",
        help="skip what this matches, as a line of .gitignore would; may be repeated",
    )
    add(
        "--code",
        action=argparse.BooleanOptionalAction,
        help="also read the comments and docstrings of the source code in folders and notebooks",
    )
    add(
        "--pages",
        action="store_true",
        help="read the files of each folder as the pages of one document, which share its names",
    )
    add(
        "--field",
        action="append",
        default=[],
        metavar="NAME",
        help="read CSV or JSON, and correct this column or key; may be repeated",
    )
    add(
        "--encoding",
        type=known_encoding,
        metavar="NAME",
        help="of files with no byte-order mark (default: detected)",
    )
    add("--jobs", type=_jobs, default=1, metavar="N", help="processes to correct in (default: 1)")
    add = group.add_mutually_exclusive_group().add_argument
    add("--config", metavar="FILE", help="settings file to use (default: the nearest above each file)")
    add("--no-config", action="store_true", help="use no settings file")
    add_pipeline_options(parser)


class Notice(NamedTuple):
    """What standard error was told of a path or a record that could not be done."""

    text: str
    status: int  # the exit status that it earns
    file: str | None = None
    line: int | None = None
    reason: str | None = None  # the id of why a part was not read


class Inputs:
    """The files of one command, and the exit status that they have earned so far."""

    def __init__(self, args: argparse.Namespace, output_fields: Sequence[str] = ()) -> None:
        if args.pages and args.field:
            raise ValueError("--pages is for running text, and does not go with --field.")
        self._args, project = args, Project(args)
        self._fields: dict[str, str | None] = dict.fromkeys(args.field)
        self._fields.update(zip(args.field, output_fields, strict=False))
        self._finder = Finder(bool(args.field), project.is_excluded, project.takes_code)
        self.files = self._finder.find(args.paths)
        self.setups = {path: project.setup(path) for path in self.files}
        self.status = FINE
        self.notices: list[Notice] = []
        self.notices_left_out = 0

    def run(
        self,
        handle: Callable[[Source, Iterator[Record]], None],
        with_progress: bool = True,
        finds_unknown_words: bool = False,
        review: _Review | None = None,
    ) -> None:
        """Hand over each file's records, corrected and reviewed. A file that fails stops no other."""
        from .workers import with_corrections  # late, so that --help and refusals need not wait for spaCy

        for fault in self._finder.faults:
            self._tell(Notice(fault, FAILED))
        corrected = with_corrections(self._items(), self.setups, self._args.jobs, finds_unknown_words)
        done = 0
        with closing(corrected), self._progress_bar(with_progress) as bar:
            for source, group in groupby(corrected, lambda item: item[0]):
                records = self._reported(source, (self._settled(*item, review) for item in group), bar)
                try:
                    handle(source, chain([next(records)], records))
                    done += 1
                except (ValueError, OSError) as error:
                    if error is not source.failure and not isinstance(error, SaveError):
                        raise
                    if isinstance(error, Refusal) and self._finder.skip_if_not_named(source.path):
                        self._tell(Notice(f"{source.name}: skipped: it {error}", FINE, source.name))
                        continue
                    cause = getattr(error, "strerror", None) or error
                    text = str(error) if isinstance(error, SaveError) else f"{source.name}: {cause}"
                    self._tell(Notice(text, FAILED, source.name))
        if summary := self._finder.summary(done):
            warn(summary)

    def left_as_is(self, source: Source, position: Position, cause: str) -> None:
        text = f"{source.name}:{position.line}: left as it is: {cause}"
        self._tell(Notice(text, NEEDS_A_LOOK, source.name, position.line))

    def _tell_problem(self, source: Source, record: Record) -> None:
        if record.unread_reason:
            text = f"{source.name}:{record.position.line}: not checked: {record.problem}"
            self._tell(Notice(text, FAILED, source.name, record.position.line, record.unread_reason))
        else:
            self.left_as_is(source, record.position, str(record.problem))

    def _tell(self, notice: Notice) -> None:
        self.status = max(self.status, notice.status)
        if len(self.notices) < _MOST_NOTICES * (2 if notice.status == FAILED else 1):
            self.notices.append(notice)
        else:
            self.notices_left_out += 1
        warn(notice.text)

    def _items(self) -> Iterator[tuple[Source, Record]]:
        markups = {setup: setup.config.get("markup") for setup in set(self.setups.values())}
        for path in self.files:
            source = Source(path, self._args.encoding, None if self._fields else markups[self.setups[path]])
            source.document = os.path.dirname(os.path.abspath(path)) if self._args.pages else ""
            for record in read_records(source, self._fields, self._args.markup):
                yield source, record

    def _settled(self, source: Source, record: Record, review: _Review | None) -> Record:
        if review:
            review(source, record)
        if source.markup and record.is_running_text and (review or record.fields[0].spared):
            for position, correction in refit(record, source.markup, self.setups[source.path].lang):
                self.left_as_is(
                    source, position, f"its table cell has no room for {correction.replacement!r}"
                )
        return record

    def _reported(self, source: Source, records: Iterable[Record], bar: tqdm) -> Iterator[Record]:
        if source.encoding.is_guess:
            warn(f"{source.name}: not UTF-8; read as {source.encoding.name} (if wrongly, use --encoding).")
        share = LanguageShare(source.markup, self.setups[source.path].lang)
        for record in records:
            for field in record.fields:
                share.add(field)
            if record.note:
                warn(f"{source.name}:{record.position.line}: {record.note}")
            if record.problem:
                self._tell_problem(source, record)
            for part in unread_parts(record):
                self._tell_problem(source, part)
                yield part
            if record.raw or not source.failure:
                yield from record.paragraphs()
            if not bar.disable:
                bar.update(len(source.encoding.encode(record.raw)))
        if source.failure:
            raise source.failure
        if share.is_mostly_other:
            text = (
                f"{source.name}: most of it is in another language, and that was left as it is (see --lang)."
            )
            self._tell(Notice(text, FINE, source.name, reason=OTHER_LANGUAGE))

    def _progress_bar(self, is_wanted: bool) -> tqdm:
        is_typed = STANDARD_INPUT in self.files and sys.stdin.isatty()
        is_shown = is_wanted and sys.stderr.isatty() and not is_typed
        is_sized = is_shown and all(map(os.path.isfile, self.files))
        tqdm.monitor_interval = 0  # its thread would make forking unsafe
        total = sum(map(os.path.getsize, self.files)) if is_sized else None
        return tqdm(total=total, unit="B", unit_scale=True, miniters=1, leave=False, disable=not is_shown)


def known_encoding(name: str) -> str:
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
