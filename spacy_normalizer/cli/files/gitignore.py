"""Patterns in Git's syntax, and the .gitignore files that bear on a folder."""

import codecs
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from .wildcards import parse


class Patterns:
    """Patterns that are relative to a folder. All paths are absolute."""

    def __init__(self, folder: Path, lines: Iterable[bytes]) -> None:
        self._folder, self._last_first = folder, list(filter(None, map(parse, lines)))[::-1]

    @classmethod
    def to_exclude(cls, folder: Path, lines: Sequence[str]) -> "Patterns":
        for line in lines:
            if line.strip() == "!" or line.replace("\\\\", "").endswith("\\"):
                raise ValueError(f"The pattern {line!r} to exclude is not complete.")
        return cls(folder, map(os.fsencode, lines))

    def verdict(self, path: Path, is_folder: bool) -> bool | None:
        """Return whether the path itself is left out, or None if no pattern speaks of it."""
        if not self._last_first or path == self._folder or not path.is_relative_to(self._folder):
            return None
        name = os.fsencode(path.relative_to(self._folder).as_posix())
        for pattern in self._last_first:
            if (is_folder or not pattern.is_for_folders) and pattern.path.fullmatch(name):
                return not pattern.is_negated
        return None

    def covers(self, path: Path, is_folder: bool) -> bool:
        """Tell whether the path or a folder above it is left out."""
        return self.verdict(path, is_folder) or any(self.verdict(above, True) for above in path.parents)


def is_ignored(path: Path, is_folder: bool, outermost_first: Sequence[Patterns]) -> bool:
    verdicts = (patterns.verdict(path, is_folder) for patterns in reversed(outermost_first))
    return next((verdict for verdict in verdicts if verdict is not None), False)


def ignored_in(folder: Path) -> list[Patterns]:
    """Return the patterns that a folder adds to those from above it."""
    files = folder / ".git" / "info" / "exclude", folder / ".gitignore"
    contents = (file.read_bytes().removeprefix(codecs.BOM_UTF8) for file in files if file.is_file())
    return [Patterns(folder, content.splitlines()) for content in contents]


def ignored_above(folder: Path) -> list[Patterns]:
    """Go up to the repository's root or, outside a repository, to the current folder."""
    lineage = [folder, *folder.parents]
    root = next((one for one in lineage if (one / ".git").exists()), Path.cwd())
    above = lineage[1 : lineage.index(root) + 1] if root in lineage else []
    found = [patterns for one in reversed(above) for patterns in ignored_in(one)]
    # Who names an ignored folder wants it read.
    return [] if any(is_ignored(one, True, found) for one in lineage) else found
