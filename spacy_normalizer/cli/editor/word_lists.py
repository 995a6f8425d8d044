"""Add a word to the user's own: to a list in a file of its own, or to the one in a settings file."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import tomlkit

from ..files.atomic import Draft
from ..files.encoding import detect
from ..settings_file import table_in
from ..user_files import read_text, read_words


def add_to_list(path: Path, word: str) -> None:
    def added(text: str) -> str:
        return text + "\n" * bool(text and not text.endswith(("\n", "\r"))) + f"{word}\n"

    if word not in read_words(path):
        _rewrite(path, added)


def add_to_settings(path: Path, word: str) -> None:
    """The file is made if there is none. Its comments and layout stay."""
    words = table_in(path, tomlkit.parse(read_text(path))).get("words") if path.exists() else None

    def added(text: str) -> str:
        document = tomlkit.parse(text)
        table: Any = table_in(path, document)
        if "words" in table:
            table["words"].append(word)
        else:
            table["words"] = [word]
        return tomlkit.dumps(document)

    if isinstance(words, str):
        add_to_list(path.parent / str(words), word)
    elif word not in (words or ()):
        _rewrite(path, added)


def _rewrite(path: Path, change: Callable[[str], str]) -> None:
    """Keep the file's encoding and line ends."""
    status, content, text = (
        (path.stat(), path.read_bytes(), read_text(path)) if path.exists() else (None, b"", "")
    )
    encoding = detect(content, [content])
    changed = change(text.replace("\r\n", "\n"))
    if not encoding.holds(changed):
        raise ValueError(f"{path}: {encoding.name} cannot hold the word; save the file as UTF-8.")
    with Draft(str(path)) as draft:
        draft.write(
            encoding.mark + encoding.encode(changed.replace("\n", "\r\n") if "\r\n" in text else changed)
        )
        draft.commit(status)
