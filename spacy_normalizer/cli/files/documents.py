"""A file with markup as one text, since a fence, a script or an environment may be of any length."""

import codecs
import re
from collections.abc import Iterable, Iterator

from ...settings import SCANNED_MARKUPS
from .records import Field, Record, Syntax
from .scanned_pages import ScannedPage

_ENCODING_DECLARATIONS = {
    "html": re.compile(
        rb"<!--.*?(?:-->|\Z)|<(?:meta\s[^<>]{0,200}?charset|\?xml\s[^<>]{0,200}?encoding)\s*=\s*[\"']?([\w-]+)",
        re.IGNORECASE | re.DOTALL,
    ),
    "latex": re.compile(rb"%.*|\\usepackage\[(\w+)\]\{inputenc\}"),
    "code:python": re.compile(rb"\A(?:[^\n]*\n)??[ \t]*#[^\n]*?coding[:=][ \t]*([\w.-]+)"),
}
# Names that LaTeX or browsers have, and Python has not.
_CODECS = {"ansinew": "cp1252", "applemac": "mac-roman", "iso88591": "latin-1", "x-cp1252": "cp1252"}


class _Html(Syntax):
    def write(self, replacement: str, only_ascii: bool) -> str:
        return replacement.encode("ascii", "xmlcharrefreplace").decode() if only_ascii else replacement


def read_document(lines: Iterable[str], markup: str) -> Iterator[Record]:
    if text := "".join(lines):
        yield Record(text, [Field(None, 0, len(text), text, _syntax(markup))])


def _syntax(markup: str) -> Syntax:
    return ScannedPage() if markup in SCANNED_MARKUPS else _Html() if markup == "html" else Syntax()


def declared_encoding(head: bytes, markup: str | None) -> str | None:
    """Return the encoding that a document names outside its comments, if Python has it and it may be true."""
    pattern = _ENCODING_DECLARATIONS.get("html" if markup in SCANNED_MARKUPS else markup or "")
    for match in pattern.finditer(head) if pattern else ():
        if match[1]:
            name = match[1].decode().lower()
            try:
                name = codecs.lookup(_CODECS.get(name, name)).name
                # Browsers read both as Windows-1252, but an XML parser takes ASCII at its word.
                if markup == "html" and (name == "iso8859-1" or name == "ascii" and b"?" not in match[0][:2]):
                    return "cp1252"
                return name if "<a>".encode(name) == b"<a>" else None
            except (LookupError, ValueError):
                return None
    return None
