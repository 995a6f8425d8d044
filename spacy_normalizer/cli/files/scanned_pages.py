"""hOCR, ALTO and PAGE files, whose names seldom tell their format."""

import codecs
import os
import re
from html import escape, unescape

from .records import Syntax

_SUFFIXES = (".xml", ".html", ".htm", ".xhtml", ".hocr", ".alto")
_HEAD = 1 << 14  # bytes
_ROOT = r"\s*(?:(?:<\?[^<>]*>|<!--(?:(?!-->).)*-->|<!DOCTYPE[^<>]*>)\s*)*<(?:[\w.-]+:)?{}[\s>]"
_OF_HOCR = r"""<meta\s[^<>]*name=["']?ocr-(?:system|capabilities)|<\w+\s[^<>]*class=["']?ocr_page\b"""

is_alto = re.compile(_ROOT.format("alto"), re.DOTALL).match
is_page = re.compile(_ROOT.format("PcGts"), re.DOTALL).match
_CONTENT = re.compile(r"""<(?:[\w.-]+:)?String\b[^<>]*?\sCONTENT=(["'])(.*?)\1""", re.DOTALL)
_NOT_WORDS = re.compile(r"<((?:[\w.-]+:)?Glyph)\b.*?</\1>|\s*<[^<>]*ocrx_cinfo[^<>]*>|<[^<>]*>", re.DOTALL)
_END_OF_WORD = re.compile(r"(?=</(?:[\w.-]+:)?Word>)")


def is_hocr(head: str) -> bool:
    return head.lstrip().startswith("<") and bool(re.search(_OF_HOCR, head))


def head_of(path: str) -> str:
    """Return the start of a file that may be a scanned page. A pipe cannot be read twice."""
    if not path.lower().endswith(_SUFFIXES) or not os.path.isfile(path):
        return ""
    try:
        with open(path, "rb") as stream:
            head = stream.read(_HEAD)
    except OSError:
        return ""  # the cause is told when the file is read
    is_wide = head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return head.decode("utf-16" if is_wide else "utf-8-sig", "replace")


class ScannedPage(Syntax):
    """A split or a join replaces whole elements, of which people are shown only the words."""

    def write(self, replacement: str, only_ascii: bool) -> str:
        return replacement.encode("ascii", "xmlcharrefreplace").decode() if only_ascii else replacement

    def shown(self, written: str) -> str:
        words = [match[2] for match in _CONTENT.finditer(written)]
        return unescape(" ".join(words or _NOT_WORDS.sub("", _END_OF_WORD.sub(" ", written)).split()))

    def typed(self, text: str, original: str) -> str | None:
        return None if "<" in original else escape(text)
