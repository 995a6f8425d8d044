"""The text for `train --adapt`: the prose of every format that `check` reads."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from ..records import OTHER_LANGUAGE
from ..text.edits import merged
from ..text.files import read_lines
from ..text.markup import read_prose
from ..text.markup.prose import BREAK
from .files.finding import Finder
from .files.reading import read_records
from .files.records import Field, Record
from .files.source import Source
from .inputs import add_input_options
from .project import Project
from .terminal import warn
from .utf8_copies import Utf8Copies

READING_OPTIONS = ("field", "markup", "code", "encoding", "exclude")
_COMPRESSED = (".txt.gz", ".txt.xz")


def write_domain_text(args: argparse.Namespace, lang: str, copies: Utf8Copies, target: Path) -> None:
    """Write a paragraph a line. A file in a folder may be unreadable, but not one that the user has named."""
    project, paths = _project(args, lang), list(map(str, args.text))
    files, has_text = _files(paths, project, bool(args.field)), False
    with target.open("w", encoding="utf-8", errors="replace") as output:
        for path in files:
            try:
                is_compressed = path.lower().endswith((".gz", ".xz"))
                for line in (
                    read_lines(copies.file(Path(path))) if is_compressed else _lines(path, project, args)
                ):
                    has_text |= bool(line.strip())
                    output.write(f"{line}\n")
            except (ValueError, OSError) as error:
                if path in paths:
                    raise
                warn(str(error))
    if not has_text:
        raise ValueError(f"No text could be read from {', '.join(paths)}.")


def _project(args: argparse.Namespace, lang: str) -> Project:
    """Settings files are not read: what they keep from `check`, such as a corpus, is often what is wanted."""
    parser = argparse.ArgumentParser()
    add_input_options(parser)
    chosen = {name: getattr(args, name) for name in READING_OPTIONS}
    parser.set_defaults(lang=lang, pack=args.pack and str(args.pack), no_config=True, **chosen)
    return Project(parser.parse_args([]))


def _files(paths: list[str], project: Project, has_fields: bool) -> list[str]:
    files: dict[Path, str] = {}
    for path in paths:
        inside = [] if has_fields else sorted(Path(path).rglob("*")) if Path(path).is_dir() else []
        compressed = [str(one) for one in inside if one.name.lower().endswith(_COMPRESSED)]
        for heeds_gitignore in True, False:  # a corpus is often kept out of Git as a whole
            finder = Finder(has_fields, project.is_excluded, project.takes_code, heeds_gitignore)
            if len(found := finder.find([path, *compressed])) > len(compressed):
                break
        if finder.faults and not found:
            raise ValueError(finder.faults[0])
        for fault in finder.faults if len(found) > len(compressed) else ():
            warn(fault)
        if summary := finder.summary(len(found)):
            warn(summary)
        files |= {Path(one).resolve(): one for one in found}
    return list(files.values())


def _lines(path: str, project: Project, args: argparse.Namespace) -> Iterator[str]:
    setup = project.setup(path)
    markup = setup.settings.markup
    source = Source(path, args.encoding, None if args.field else markup)
    for record in read_records(source, dict.fromkeys(args.field), args.markup):
        if record.problem:
            warn(f"{source.name}:{record.position.line}: not read: {record.problem}")
        for field in record.fields:
            yield from _prose(source, record, field, markup, setup.lang) if markup else _plain(field)
    if source.failure:
        raise ValueError(f"{source.name}: {getattr(source.failure, 'strerror', None) or source.failure}")
    if source.encoding.is_guess:
        warn(f"{source.name}: not UTF-8; read as {source.encoding.name} (if wrongly, use --encoding).")


def _plain(field: Field) -> Iterator[str]:
    return (line for part in _outside(field.text, field.spared) for line in part.splitlines())


def _prose(source: Source, record: Record, field: Field, markup: str, lang: str) -> Iterator[str]:
    prose = read_prose(field.text, markup, lang)
    for part in prose.unread:
        if part.reason != OTHER_LANGUAGE:
            line = record.position.after(record.raw[: record.offsets_of(field)(part.start_char)]).line
            warn(f"{source.name}:{line}: not read: {part.message}")
    spared = [(prose.offset_of(start), prose.offset_of(end)) for start, end in field.spared]
    for text in _outside(prose.text, spared):
        yield from (" ".join(paragraph.split()) for paragraph in text.split(BREAK))


def _outside(text: str, spans: list[tuple[int, int]]) -> Iterator[str]:
    done = 0
    for start, end in merged(spans):
        yield text[done:start]
        done = end
    yield text[done:]
