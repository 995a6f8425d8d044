"""Turn the paths on a command line into the files to read."""

import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path

from .formats import CSV, JSON_LINES, SOURCE_CODE, TEXT, WORD, reader_in_folder, suffixes_read_by
from .gitignore import Patterns, ignored_above, ignored_in, is_ignored

STANDARD_INPUT = "-"

_EXCLUDED, _IGNORED, _LINK, _OTHER_FORMAT = "excluded", "in .gitignore", "link", "other format"
_CODE, _NEEDS_EXTRA = "needs --code", "needs the docx extra"


class Finder:
    """A path that yields nothing goes to `faults`, and does not stop the others."""

    def __init__(
        self,
        with_fields: bool,
        is_excluded: Callable[[Path, bool], bool],
        takes_code: Callable[[str], bool] = lambda _: False,
        heeds_gitignore: bool = True,
    ) -> None:
        self._readers = (CSV, JSON_LINES) if with_fields else (TEXT, WORD, SOURCE_CODE)
        self._is_excluded, self._takes_code = is_excluded, takes_code
        self._heeds_gitignore = heeds_gitignore
        self._skipped: dict[Path, tuple[str, bool]] = {}  # why, and whether it is a folder
        self._has_walked = False
        self._named_files = set[Path]()
        self.faults: list[str] = []

    def find(self, paths: Sequence[str]) -> list[str]:
        """Return each file once, in the order given; a folder stands for its text files, or its tables."""
        files: dict[str, str] = {}
        for path in paths or [STANDARD_INPUT]:
            for file in self._named(path):
                files.setdefault(os.path.realpath(file), file)
        for file in files.values():
            self._skipped.pop(absolute(file), None)
        return list(files.values())

    def skip_if_not_named(self, path: str) -> bool:
        """A folder's file whose content shows another format is skipped, like one whose name does."""
        if path == STANDARD_INPUT or absolute(path) in self._named_files:
            return False
        self._skipped[absolute(path)] = _OTHER_FORMAT, False
        return True

    def summary(self, files_read: int) -> str | None:
        """Say what was skipped, unless the user named every file and each was taken."""
        if not self._has_walked and not self._skipped:
            return None
        folders = sum(is_folder for _, is_folder in self._skipped.values())
        skipped = _count(len(self._skipped) - folders, "file")
        if folders:
            skipped += f" and {_count(folders, 'folder')}"
        if reasons := Counter(reason for reason, _ in self._skipped.values()):
            skipped += f" ({', '.join(f'{reason}: {count:,}' for reason, count in sorted(reasons.items()))})"
        return f"Read {_count(files_read, 'file')}; skipped {skipped}."

    def _named(self, path: str) -> list[str]:
        if path == STANDARD_INPUT:
            return [path]
        if not os.path.exists(path):
            self.faults.append(f"{path}: no such file or folder.")
            return []
        place, is_folder = absolute(path), os.path.isdir(path)
        if self._is_excluded(place, is_folder):
            self._skipped[place] = _EXCLUDED, is_folder
            return []
        if not is_folder:
            self._named_files.add(place)
            return [path]
        self._has_walked, faults = True, len(self.faults)
        found = list(self._walk(Path(path), ignored_above(place)))
        if not found and len(self.faults) == faults and not self._has_unwanted(place):
            self.faults.append(f"{path}: the folder has no file that ends in {self._wanted}.")
        return found

    @property
    def _wanted(self) -> str:
        suffixes = ", ".join(suffixes_read_by(*(one for one in self._readers if one != SOURCE_CODE)))
        return suffixes + ", and no source code that --code asks for" * (SOURCE_CODE in self._readers)

    def _has_unwanted(self, folder: Path) -> bool:
        return any(
            reason in (_EXCLUDED, _IGNORED) and path.is_relative_to(folder)
            for path, (reason, _) in self._skipped.items()
        )

    def _walk(self, folder: Path, ignored: list[Patterns]) -> Iterator[str]:
        try:
            entries = sorted(entry for entry in folder.iterdir() if not entry.name.startswith("."))
            ignored = ignored + ignored_in(absolute(folder))
        except OSError as error:
            self.faults.append(f"{error.filename}: {error.strerror}")
            return
        for entry in entries:
            is_folder = os.path.isdir(entry)
            if reason := self._reason_to_skip(absolute(entry), is_folder, ignored):
                self._skipped[absolute(entry)] = reason, is_folder
            elif is_folder:
                yield from self._walk(entry, ignored)
            else:
                yield str(entry)

    def _reason_to_skip(self, path: Path, is_folder: bool, ignored: list[Patterns]) -> str | None:
        if os.path.islink(path):  # it may lead out of the folder
            return _LINK
        reader = None if is_folder else reader_in_folder(path)
        if not is_folder and not (reader in self._readers and os.path.isfile(path)):
            return _OTHER_FORMAT
        if reader == SOURCE_CODE and not self._takes_code(str(path)):
            return _CODE
        if reader == WORD and not find_spec("lxml"):
            return _NEEDS_EXTRA
        if self._heeds_gitignore and is_ignored(path, is_folder, ignored):
            return _IGNORED
        return _EXCLUDED if self._is_excluded(path, is_folder) else None


def absolute(path: str | Path) -> Path:
    """Unlike `Path.resolve`, keep links: a file belongs to the project in which it is named."""
    return Path(os.path.abspath(path))


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
