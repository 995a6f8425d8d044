"""Which settings govern a file: the flags, over those of the nearest settings file."""

import argparse
from pathlib import Path

from ..settings import CODE, SCANNED_MARKUPS
from .choices import Setup, overlaid, setup_for
from .files.finding import STANDARD_INPUT, absolute
from .files.formats import format_of_file
from .files.gitignore import Patterns
from .options import chosen_by_flags
from .settings_file import SettingsFile, read_settings_file, settings_file_in


class Project:
    def __init__(self, args: argparse.Namespace) -> None:
        self._flags, self._has_fields = chosen_by_flags(args), bool(args.field)
        self._code: bool | None = args.code
        self._excluded = Patterns.to_exclude(Path.cwd(), args.exclude)
        self._given = [read_settings_file(absolute(args.config))] if args.config else []
        self._searches = not args.config and not args.no_config
        self._files_above: dict[Path, list[SettingsFile]] = {}
        self._setups: dict[tuple[SettingsFile | None, str | None], Setup] = {}

    def is_excluded(self, path: Path, is_folder: bool) -> bool:
        """A folder's own settings file does not undo an `exclude` from above it."""
        patterns = [self._excluded, *(file.excluded for file in self._settings_files(path.parent))]
        return any(one.covers(path, is_folder) for one in patterns)

    def takes_code(self, path: str) -> bool:
        if self._code is not None:
            return self._code
        file = self.nearest(path)
        return bool(file and file.takes_code)

    def setup(self, path: str) -> Setup:
        file = self.nearest(path)
        named = None if self._has_fields else format_of_file(path)
        markup = named.markup if named else None
        if markup == "notebook" and self.takes_code(path):
            markup = CODE + markup
        if (file, markup) not in self._setups:
            # A project has files of many formats, so its `markup` is for those whose name tells none.
            choices = (file.choices if file else {}) | ({"markup": markup} if markup else {})
            choices = overlaid(choices, self._flags)
            is_scanned = choices.get("markup") in SCANNED_MARKUPS
            self._setups[file, markup] = setup_for({"profile": "ocr"} | choices if is_scanned else choices)
        return self._setups[file, markup]

    def nearest(self, path: str) -> SettingsFile | None:
        folder = Path.cwd() if path == STANDARD_INPUT else absolute(path).parent
        return next(iter(self._settings_files(folder)), None)

    def _settings_files(self, folder: Path) -> list[SettingsFile]:
        """Return those in and above a folder, the nearest first."""
        if not self._searches:
            return self._given
        if folder not in self._files_above:
            own = settings_file_in(folder)
            above = self._settings_files(folder.parent) if folder != folder.parent else []
            self._files_above[folder] = [own, *above] if own else above
        return self._files_above[folder]
