"""One file, or standard input, as a stream of lines."""

import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from importlib.util import find_spec
from itertools import chain
from typing import TYPE_CHECKING, BinaryIO

from ...limits import LONGEST_RECORD
from .documents import declared_encoding
from .encoding import Encoding, detect
from .finding import STANDARD_INPUT

if TYPE_CHECKING:
    from .word.document import Document

_BLOCK_SIZE = 1 << 16


class Source:
    """`encoding`, `head` and `status` are known once the first line has been read."""

    def __init__(self, path: str, given_encoding: str | None = None, markup: str | None = None) -> None:
        self.path, self.markup = path, markup
        self.name = "<stdin>" if path == STANDARD_INPUT else path
        self.encoding = Encoding("utf-8")
        self.head = ""
        self.document = ""  # if it is a page of one, the folder that has them all
        self.status: os.stat_result | None = None
        self.failure: ValueError | OSError | None = None
        self.word_document: Document | None = None
        self._given_encoding = given_encoding

    def open_in_word_format(self) -> "Document":
        if not find_spec("lxml"):
            raise ValueError(
                "is a Word document; to read it, install spacy-normalizer with its `docx` extra."
            )
        from .word.document import Document

        with open(self.path, "rb") as stream:
            self.status, self.word_document = os.fstat(stream.fileno()), Document(stream)
        return self.word_document

    def lines(self) -> Iterator[str]:
        """Yield the lines with their ends; one longer than a record may come in pieces."""
        is_file = self.path != STANDARD_INPUT
        with open(self.path, "rb") if is_file else nullcontext(sys.stdin.buffer) as stream:
            self.status = os.fstat(stream.fileno()) if is_file else None
            head = stream.read(_BLOCK_SIZE)
            # A terminal would wait for a second end of input.
            is_whole = len(head) < _BLOCK_SIZE
            ahead = () if is_whole or not stream.seekable() else _blocks(stream)
            place = stream.tell() if ahead else 0
            declared = declared_encoding(head, self.markup)
            self.encoding = detect(head, chain([head], ahead), self._given_encoding, declared)
            if ahead:
                stream.seek(place)
            blocks = chain([head.removeprefix(self.encoding.mark)], () if is_whole else _blocks(stream))
            texts = self.encoding.decode(blocks)
            self.head = next(texts)
            yield from _lines(chain([self.head], texts))


def split_lines(text: str) -> list[str]:
    """Split at LF, CRLF and CR only, unlike `str.splitlines`."""
    return io.StringIO(text, newline="").readlines()


def has_line_end(text: str) -> bool:
    return text.endswith(("\n", "\r"))


def _blocks(stream: BinaryIO) -> Iterator[bytes]:
    return iter(lambda: stream.read(_BLOCK_SIZE), b"")


def _lines(texts: Iterable[str]) -> Iterator[str]:
    pending = ""
    for text in texts:
        *lines, pending = split_lines(pending + text) or [""]
        yield from lines
        if len(pending) > LONGEST_RECORD and not pending.endswith("\r"):
            yield pending
            pending = ""
    if pending:
        yield pending
