"""The findings that a project already knows of, so that `check` fails only on new ones."""

import json
import os
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from .files.atomic import Draft
from .files.finding import STANDARD_INPUT
from .files.records import Placed
from .user_files import read_text

_VERSION_KEY, _VERSION = "spacy-normalizer-baseline", 1
_NEAR = 60  # characters in which a neighbour is looked for
_LINE_END = re.compile(r"[\r\n]")
_WORD = re.compile(r"\w+")


class Entry(NamedTuple):
    """A finding's text between its neighbours on the line. It has no line number, so its line may move."""

    before: str
    text: str
    after: str

    @classmethod
    def of(cls, placed: Placed) -> "Entry":
        text, (start, end) = placed.field.text, placed.correction[:2]
        before = _WORD.findall(_LINE_END.split(text[max(0, start - _NEAR) : start])[-1])
        after = _WORD.findall(_LINE_END.split(text[end : end + _NEAR])[0])
        return cls("".join(before[-1:]), " ".join(text[start:end].split()), "".join(after[:1]))


class Baseline:
    """Files are named in it relative to its own folder."""

    def __init__(self, path: str, is_to_be_written: bool) -> None:
        self._path, self._folder = path, os.path.dirname(os.path.abspath(path))
        self._entries: dict[str, list[Entry]] = {}
        self.known = self.gone = 0
        if not is_to_be_written:
            self._entries = _read(path)
        elif os.path.isfile(path) and os.path.getsize(path) and not _is_baseline(path):
            raise ValueError(f"{path}: the file is no baseline, so it is not overwritten.")

    def add(self, file: str, entries: Iterable[Entry]) -> None:
        if found := sorted(entries, key=lambda entry: (entry.text, entry)):
            self._entries[self._name(file)] = found
            self.known += len(found)

    def new_among(self, file: str, found: Sequence[Entry]) -> set[int]:
        """Return the indices of the findings that no entry accounts for. Each entry serves once."""
        unused = defaultdict[str, list[Entry]](list)
        for entry in self._entries.get(self._name(file), ()):
            unused[entry.text].append(entry)
        new = set(range(len(found)))
        for is_same in _CLOSEST_FIRST:
            for index in sorted(new):
                entries = unused[found[index].text]
                if match := next((entry for entry in entries if is_same(entry, found[index])), None):
                    entries.remove(match)
                    new.remove(index)
        self.known += len(found) - len(new)
        self.gone += sum(map(len, unused.values()))
        return new

    def write(self) -> None:
        """Write a finding a line, in a fixed order, so that a change to it is easy to review."""
        files = ",\n".join(
            f"    {_json(name)}: [\n" + ",\n".join(f"      {_json(one)}" for one in entries) + "\n    ]"
            for name, entries in sorted(self._entries.items())
        )
        with Draft(self._path) as draft:
            text = f'{{\n  "{_VERSION_KEY}": {_VERSION},\n  "files": {{\n{files}\n  }}\n}}\n'
            draft.write(text.encode("utf-8", "backslashreplace"))
            draft.commit()

    def _name(self, file: str) -> str:
        return file if file == STANDARD_INPUT else Path(os.path.relpath(file, self._folder)).as_posix()


def _shares_a_neighbour(old: Entry, new: Entry) -> bool:
    return bool(old.before and old.before == new.before or old.after and old.after == new.after)


def _has_no_other_neighbour(old: Entry, new: Entry) -> bool:
    """As when a paragraph was wrapped anew, and the word went from the end of a line to the start of one."""
    return not (old.before and new.before or old.after and new.after)


_CLOSEST_FIRST: tuple[Callable[[Entry, Entry], bool], ...] = (
    Entry.__eq__,
    _shares_a_neighbour,
    _has_no_other_neighbour,
)


def _json(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _is_baseline(path: str) -> bool:
    return bool(re.match(rf'\s*\{{\s*"{_VERSION_KEY}"', read_text(Path(path))))


def _read(path: str) -> dict[str, list[Entry]]:
    text = read_text(Path(path))
    try:
        stored = json.loads(text)
        if stored[_VERSION_KEY] == _VERSION:
            return {name: [Entry(*map(str, one)) for one in some] for name, some in stored["files"].items()}
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise ValueError(
            f"{path}: the file is damaged or is no baseline; make one with --write-baseline."
        ) from None
    raise ValueError(f"{path}: the baseline is in a format of a later release; upgrade spacy-normalizer.")
