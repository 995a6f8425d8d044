"""Write users' text so that a terminal shows it and does not obey it."""

import re
import sys
from typing import TextIO

from tqdm import tqdm

from .files.encoding import Encoding

# Control characters but tab and line feed, those that turn the direction of text, and undecoded bytes.
_UNSAFE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_LINE_END = re.compile(r"\r\n?")


def visible(text: str) -> str:
    """Spell out control characters; line ends become line feeds."""
    return _UNSAFE.sub(lambda match: ascii(match[0])[1:-1], _LINE_END.sub("\n", text))


def one_line(text: str) -> str:
    return visible(text).replace("\n", "\\n")


def show(text: str, stream: TextIO) -> None:
    """Write for a person, in the stream's encoding and clear of the progress bar."""
    encoding = stream.encoding or "utf-8"
    shown = visible(text).encode(encoding, "backslashreplace").decode(encoding)
    if stream.isatty():
        tqdm.write(shown, stream, end="")
        stream.flush()
    else:
        stream.write(shown)


def warn(message: str) -> None:
    show(f"{one_line(message)}\n", sys.stderr)


def emit(text: str, encoding: Encoding) -> None:
    """Write to standard output: exact bytes for a file or a pipe."""
    if sys.stdout.isatty():
        show(text, sys.stdout)
    else:
        sys.stdout.buffer.write(encoding.encode(text))
