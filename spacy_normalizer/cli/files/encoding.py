"""Find a file's encoding, and decode it so that encoding the text again gives the same bytes."""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    name: "\ufeff".encode(name) for name in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")
}
_NOT_TEXT = {
    b"PK\x03\x04": "a ZIP archive, or an Office file such as .xlsx",
    b"\xd0\xcf\x11\xe0": "an Office file such as .xls or .doc",
    b"%PDF-": "a PDF file",
    b"\x1f\x8b": "compressed with gzip",
    b"{\\rtf": "an RTF file",
}
_HIGH_RUN = re.compile(rb"[\x80-\xff]+")
_NOT_IN_WINDOWS_1252 = re.compile(rb"[\x81\x8d\x8f\x90\x9d]")
_LONGEST_WESTERN_RUN = 3  # as in “pää”

# What stands in a decoded text for a byte that is not valid in its encoding.
UNDECODED = re.compile("[\ud800-\udfff]")


class Encoding(NamedTuple):
    name: str
    mark: bytes = b""
    is_guess: bool = False

    @property
    def is_wide(self) -> bool:
        return self.name.startswith(("utf-16", "utf-32"))

    @property
    def _errors(self) -> str:
        return "surrogatepass" if self.is_wide else "surrogateescape"

    def encode(self, text: str) -> bytes:
        return text.encode(self.name, self._errors)

    def holds(self, text: str) -> bool:
        try:
            text.encode(self.name)
        except UnicodeEncodeError:
            return False
        return True

    def decode(self, blocks: Iterable[bytes]) -> Iterator[str]:
        """Decode the bytes after the mark, checking that none would change on the way back."""
        decoder, pending = codecs.getincrementaldecoder(self.name)(self._errors), b""
        try:
            for block in blocks:
                text = decoder.decode(block)
                again, pending = self.encode(text), pending + block
                if not pending.startswith(again):
                    raise ValueError(f"cannot be written back unchanged as {self.name}; convert it to UTF-8.")
                pending = pending[len(again) :]
                yield text
            yield decoder.decode(b"", final=True)
        except UnicodeError as error:
            raise ValueError(f"is cut short, or is not {self.name} ({error}).") from None


def detect(
    head: bytes, blocks: Iterable[bytes], given: str | None = None, declared: str | None = None
) -> Encoding:
    """Go by a byte-order mark in the head, else by the user's word, else by all the blocks that are given.

    What a document has `declared` holds unless it is plainly UTF-8: converting a file leaves that behind.
    """
    for name, mark in _MARKS.items():
        if head.startswith(mark):
            return Encoding(name, mark)
    for signature, description in _NOT_TEXT.items():
        if head.startswith(signature):
            raise ValueError(
                f"is {description}; only text, markup, CSV, JSON and a file named .docx can be read."
            )
    even_zeros, odd_zeros = head[::2].count(0), head[1::2].count(0)
    byte_order = "be" if even_zeros > odd_zeros else "le"
    if given is not None:
        name = codecs.lookup(given).name.removesuffix("-sig")
        if name == "utf-32":
            byte_order = "be" if head.startswith(b"\0\0") else "le"
        return Encoding(f"{name}-{byte_order}" if name in ("utf-16", "utf-32") else name)
    if abs(even_zeros - odd_zeros) > len(head) / 4:
        return Encoding(f"utf-16-{byte_order}", is_guess=True)
    return _narrow_encoding(blocks, declared, has_zeros=even_zeros + odd_zeros > 0)


def _narrow_encoding(blocks: Iterable[bytes], declared: str | None, has_zeros: bool) -> Encoding:
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    valid = invalid = high = foreign = 0
    for block in blocks:
        text = decoder.decode(block)
        if text.isascii():
            continue
        stray = len(UNDECODED.findall(text))
        invalid += stray
        valid += len(text) - len(text.encode("ascii", "ignore")) - stray
        for run in _HIGH_RUN.findall(block) if stray else ():
            high += len(run)
            if len(run) > _LONGEST_WESTERN_RUN or _NOT_IN_WINDOWS_1252.search(run):
                foreign += len(run)
    if declared and (invalid > valid or not valid) and (name := codecs.lookup(declared).name) != "utf-8":
        return Encoding(name)
    if invalid <= valid:
        return Encoding("utf-8")
    if has_zeros:
        raise ValueError("holds binary data; if it is text, name its encoding with --encoding.")
    if foreign > high / 4:
        raise ValueError("is neither UTF-8 nor Windows-1252; name its encoding with --encoding.")
    return Encoding("cp1252", is_guess=True)
