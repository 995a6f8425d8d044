"""Name a file for KenLM, which hands UTF-8 to a call that Windows reads in its local code page."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import PackError

_IS_WINDOWS = sys.platform == "win32"


@contextmanager
def narrow_path(path: Path) -> Iterator[bytes]:
    """Yield a name under which the file can be opened for now. On Windows it is all ASCII."""
    path = path.absolute()
    if not _IS_WINDOWS or str(path).isascii():
        yield os.fsencode(path)
    elif (short := _short_name(path)).isascii():
        yield os.fsencode(short)
    else:
        with _linked(path) as link:
            yield os.fsencode(link)


@contextmanager
def _linked(path: Path) -> Iterator[Path]:
    """Reach the file through a link to its folder, as a drive need not keep short names."""
    places = tempfile.gettempdir(), os.environ.get("PUBLIC"), os.environ.get("PROGRAMDATA")
    for place in filter(None, places):
        link = Path(_short_name(Path(place)), f"spacy-normalizer-{os.urandom(8).hex()}", path.name)
        if not str(link).isascii():
            continue
        try:
            _link_folder(path.parent, link.parent)
        except OSError:
            continue
        try:
            if link.exists():  # a link cannot lead to a network drive
                yield link
                return
        finally:
            with suppress(OSError):
                link.parent.unlink()
    raise PackError(f"KenLM cannot open {path} on Windows. Move it to a path that has only ASCII characters.")


def _short_name(path: Path) -> str:
    """Return the 8.3 name, such as C:\\Users\\JOS~1, or else the path as it is."""
    if sys.platform == "win32":
        import ctypes

        name = ctypes.create_unicode_buffer(32_768)
        if ctypes.windll.kernel32.GetShortPathNameW(str(path), name, len(name)):
            return name.value
    return str(path)


def _link_folder(folder: Path, link: Path) -> None:
    if sys.platform == "win32":
        import _winapi

        _winapi.CreateJunction(str(folder), str(link))  # unlike a symbolic link, it needs no privilege
    else:
        link.symlink_to(folder)
