"""A project's settings, in .spacy-normalizer.toml or in pyproject.toml."""

import sys
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from ..settings import NAMES
from .choices import Choices, check_choices
from .files.gitignore import Patterns
from .user_files import read_replacements, read_text, read_words

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

OWN_NAME, _PYPROJECT, _TABLE = ".spacy-normalizer.toml", "pyproject.toml", "spacy-normalizer"
_KEYS = ("lang", "exclude", "code", *NAMES)


class SettingsFile:
    """Paths and patterns in it are relative to its folder."""

    def __init__(self, path: Path, table: Any) -> None:
        self.path = path
        try:
            self.choices = _choices(table, path.parent)
            self.excluded = _patterns(self.choices.pop("exclude", []), path.parent)
            self.takes_code = self.choices.pop("code", False)
            if not isinstance(self.takes_code, bool):
                raise ValueError(f"`code` must be true or false, not {self.takes_code!r}.")
            check_choices(self.choices)
        except ValueError as error:
            raise ValueError(f"{path}: {error}") from None
        except OSError as error:
            raise ValueError(f"{path}: {error.filename}: {error.strerror}") from None


def read_settings_file(path: Path) -> SettingsFile:
    if (table := _table(path)) is None:
        raise ValueError(f"{path}: there is no [tool.{_TABLE}] table.")
    return SettingsFile(path, table)


def settings_file_in(folder: Path) -> SettingsFile | None:
    for path in folder / OWN_NAME, folder / _PYPROJECT:
        if path.is_file() and (table := _table(path)) is not None:
            return SettingsFile(path, table)
    return None


def _table(path: Path) -> Any:
    if path.name == _PYPROJECT and _TABLE.encode() not in path.read_bytes().replace(b"\0", b""):
        return None  # not ours to fault, as when it is a template
    try:
        document = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise ValueError(f"{path}: invalid TOML: {error}.") from None
    return table_in(path, document)


def table_in(path: Path, document: Any) -> Any:
    """Return the part of a parsed file that has the settings, if any."""
    is_pyproject, tools = path.name == _PYPROJECT, document.get("tool")
    table = tools.get(_TABLE) if isinstance(tools, dict) else None
    return table if is_pyproject or table is not None and len(document) == 1 else document


def _choices(table: Any, folder: Path) -> Choices:
    if not isinstance(table, dict):
        raise ValueError(f"`tool.{_TABLE}` must be a table.")
    choices = {key.replace("-", "_"): value for key, value in table.items()}
    for key in choices:
        if key not in _KEYS:
            hint = ", ".join(get_close_matches(key, _KEYS, 1) or _KEYS)
            raise ValueError(f"Unknown setting {key!r}; try {hint}.")
    for key, read in ("words", read_words), ("replacements", read_replacements):
        if isinstance(choices.get(key), str):
            choices[key] = read(folder / choices[key])
    for key in "pack", "language_model":
        if isinstance(name := choices.get(key), str) and name:
            path = folder / Path(name).expanduser()
            choices[key] = str(path) if key == "pack" or path.is_dir() else name  # a model may go by name
    return choices


def _patterns(lines: Any, folder: Path) -> Patterns:
    if not isinstance(lines, list) or not all(isinstance(line, str) for line in lines):
        raise ValueError(f"`exclude` must be a list of strings, not {lines!r}.")
    return Patterns.to_exclude(folder, lines)
