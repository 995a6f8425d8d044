"""Turn the paths on a command line into the files to read."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path

STANDARD_INPUT = "-"
TEXT_SUFFIXES = (".txt", ".md")
CSV_SUFFIXES = (".csv", ".tsv")
JSONL_SUFFIXES = (".jsonl", ".ndjson")


def find_files(paths: Sequence[str], with_fields: bool) -> list[str]:
    """Return each file once, in the order given; a folder stands for its text files, or its tables."""
    suffixes = CSV_SUFFIXES + JSONL_SUFFIXES if with_fields else TEXT_SUFFIXES
    files: dict[str, str] = {}
    for path in paths or [STANDARD_INPUT]:
        found = [path]
        if path != STANDARD_INPUT and not os.path.exists(path):
            raise ValueError(f"{path}: no such file or folder.")
        if path != STANDARD_INPUT and os.path.isdir(path) and not (found := list(_walk(path, suffixes))):
            raise ValueError(f"{path}: the folder has no file that ends in {' or '.join(suffixes)}.")
        for file in found:
            files.setdefault(os.path.realpath(file), file)
    return list(files.values())


def _walk(folder: str, suffixes: tuple[str, ...]) -> Iterator[str]:
    """Skip links, which may lead out of the folder, and what is hidden."""
    for entry in sorted(Path(folder).iterdir()):
        if entry.name.startswith(".") or entry.is_symlink():
            continue
        if entry.is_dir():
            yield from _walk(str(entry), suffixes)
        elif entry.suffix.lower() in suffixes and entry.is_file():
            yield str(entry)
