"""Training reads only UTF-8, so it is given scratch copies of files in UTF-16 or UTF-32."""

import gzip
import lzma
import shutil
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from typing import Any

from .files.encoding import Encoding, detect
from .user_files import read_words

_BLOCK_SIZE = 1 << 16


class Utf8Copies:
    def __init__(self, scratch: Path) -> None:
        self._scratch = scratch
        self.originals: dict[Path, Path] = {}

    def file(self, path: Path) -> Path:
        """Return the file itself if it needs no copy."""
        if not (encoding := _wide_encoding(path)):
            return path
        copy = self._new_folder(path.parent) / path.name
        _convert(path, encoding, copy)
        return copy

    def folder(self, folder: Path, files: Sequence[Path]) -> Path:
        """Return a folder that has the given files of this one."""
        encodings = {path: _wide_encoding(path) for path in files if path.is_file()}
        if not any(encodings.values()):
            return folder
        mirror = self._new_folder(folder)
        for path, encoding in encodings.items():
            copy = mirror / path.relative_to(folder)
            copy.parent.mkdir(parents=True, exist_ok=True)
            if encoding:
                _convert(path, encoding, copy)
            else:
                shutil.copyfile(path, copy)
        return mirror

    def word_list(self, paths: Sequence[Path]) -> Path:
        """Return one list with the words of all."""
        joined = self._scratch / "words.txt"
        joined.write_text("".join(f"{word}\n" for path in paths for word in self._words(path)), "utf-8")
        return joined

    def _words(self, path: Path) -> list[str]:
        with (
            _open(path, "rb") as packed,
            (plain := self._new_folder(path.parent) / path.name).open("wb") as copy,
        ):
            shutil.copyfileobj(packed, copy)
        return read_words(plain)

    def _new_folder(self, original: Path) -> Path:
        folder = Path(mkdtemp(dir=self._scratch))
        self.originals[folder] = original
        return folder


@contextmanager
def utf8_copies() -> Iterator[Utf8Copies]:
    """An error about a copy is made to name the user's own file."""
    with TemporaryDirectory(prefix="spacy-normalizer-") as scratch:
        copies = Utf8Copies(Path(scratch))
        try:
            yield copies
        except ValueError as error:
            message = str(error)
            for copy, original in copies.originals.items():
                message = message.replace(str(copy), str(original))
            raise ValueError(message) from error


def _open(path: Path, mode: str) -> Any:
    opener: Any = {".xz": lzma.open, ".gz": gzip.open}.get(path.suffix, open)
    return opener(path, mode)


def _wide_encoding(path: Path) -> Encoding | None:
    """Code pages are not guessed at: the text may be in any language. Training names what it cannot read."""
    if not path.is_file():
        return None
    try:
        with _open(path, "rb") as stream:
            encoding = detect(stream.read(_BLOCK_SIZE), ())
    except (ValueError, EOFError, gzip.BadGzipFile, lzma.LZMAError, zlib.error):
        return None
    return encoding if encoding.is_wide else None


def _convert(path: Path, encoding: Encoding, copy: Path) -> None:
    with _open(path, "rb") as source, _open(copy, "wb") as target:
        head = source.read(_BLOCK_SIZE).removeprefix(encoding.mark)
        try:
            for text in encoding.decode(chain([head], iter(partial(source.read, _BLOCK_SIZE), b""))):
                target.write(text.encode())
        except ValueError:
            raise ValueError(
                f"{path} is cut short, or is not valid {encoding.name}; save it as UTF-8"
            ) from None
