"""The text of a Word document, read across its runs as if all tracked changes were accepted."""

import re
from typing import IO, NamedTuple

from lxml import etree

from ..records import Field, Record, Syntax
from .package import Element, Package

_OBJECT = "\ufffc"
_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": " ", "cr": " ", "noBreakHyphen": "-"}
_OBJECTS = ("sym", "object", "ruby", "oMath", "oMathPara", "AlternateContent")
_UNSEEN = ("pPr", "del", "moveFrom", "sdtPr", "sdtEndPr")
_STYLE_OF_CODE = re.compile(
    r"(?i:\bcode|verbatim|preformatted|source text|plain code)|[a-z]Code|Tok$|^HTML (?:[KSTV])"
)
_LINE_ENDS_AS_SPACES = str.maketrans("\r\n", "  ")


class Stretch(NamedTuple):
    """An element that holds text, and where that text starts in the document's."""

    start: int
    element: Element
    part: str


class _Paragraphs(Syntax):
    paragraph_end = re.compile("\r\n")
    is_in_file = False


class Document:
    def __init__(self, stream: IO[bytes]) -> None:
        self.package = Package(stream)
        self.main = next(iter(self.package.related("", "officeDocument")), "")
        if not self.main or etree.QName(self.package.root(self.main)).localname != "document":
            raise ValueError("is not a Word document, though it is named as one.")
        self.namespace: str = etree.QName(self.package.root(self.main)).namespace
        self.parts = [
            self.main,
            *self.package.related(self.main, "footnotes", "endnotes", "header", "footer"),
        ]
        self.stretches: list[Stretch] = []
        self._texts: list[str] = []
        self._length = 0
        self._spared: list[tuple[int, int]] = []
        self._fields: list[str] = []  # the instructions of those that are open
        self._code_styles = self._styles_of_code()
        for part in self.parts:
            self._part, self._fields = part, []
            for paragraph in self.package.root(part).iter(self.tag("p")):
                self._read_paragraph(paragraph)

    def tag(self, name: str) -> str:
        return f"{{{self.namespace}}}{name}"

    def records(self) -> list[Record]:
        """Positions count a paragraph as one line, while the corrector sees a blank line after it."""
        raw = "".join(self._texts)
        field = Field(None, 0, len(raw), raw.replace("\r", "\n"), _Paragraphs(), spared=self._spared)
        records = [Record(raw, [field])] if raw else []
        if self.package.related(self.main, "aFChunk"):
            problem = "another document is embedded in it; save it with Word, which merges the two"
            records.append(Record("", problem=problem, unread_reason="embedded_document"))
        return records

    def _styles_of_code(self) -> set[str]:
        return {
            style.get(self.tag("styleId"))
            for part in self.package.related(self.main, "styles")
            for style in self.package.root(part).iter(self.tag("style"))
            if _STYLE_OF_CODE.search(self._value(style, "name") or "")
        }

    def _value(self, element: Element, *path: str) -> str | None:
        """Return the value of a property. One that is only present is on."""
        found = element.find("/".join(map(self.tag, path)))
        return None if found is None else str(found.get(self.tag("val"), "on"))

    def _read_paragraph(self, paragraph: Element) -> None:
        start = self._length
        is_spared = self._value(paragraph, "pPr", "pStyle") in self._code_styles - {None}
        for outer in paragraph.iterancestors(self.tag("sdt"), self.tag("del"), self.tag("moveFrom")):
            is_spared |= outer.tag != self.tag("sdt") or self._is_generated(outer)
        self._read(paragraph, is_spared)
        if self._length > start:
            self._add("\r\n", is_spared=True)

    def _read(self, parent: Element, is_spared: bool) -> None:
        for child in parent.iterchildren(etree.Element):
            name = etree.QName(child).localname
            if name == "r":
                self._read_run(child, is_spared or self._is_not_prose(child))
            elif name in _OBJECTS:
                self._add_object()
            elif name not in _UNSEEN and name != "p":
                self._read(child, is_spared or self._is_generated(child))

    def _read_run(self, run: Element, is_spared: bool) -> None:
        for child in run.iterchildren(etree.Element):
            name = etree.QName(child).localname
            if name == "t" and child.text:
                self.stretches.append(Stretch(self._length, child, self._part))
                in_field = not all(map(_is_link, self._fields))
                self._add(child.text.translate(_LINE_ENDS_AS_SPACES), is_spared or in_field)
            elif name in _CHARACTERS:
                self._add(_CHARACTERS[name], is_spared=True)
            elif name == "instrText" and self._fields:
                self._fields[-1] += child.text or ""
            elif name == "fldChar":
                edge = child.get(self.tag("fldCharType"))
                self._fields = self._fields[:-1] if edge == "end" else self._fields + [""] * (edge == "begin")
            elif name in _OBJECTS[:3] or child.find(".//{*}inline") is not None:  # a floating shape is unseen
                self._add_object()

    def _is_not_prose(self, run: Element) -> bool:
        return (
            self._value(run, "rPr", "rStyle") in self._code_styles - {None}
            or self._value(run, "rPr", "vertAlign") in ("subscript", "superscript")
            or any(self._value(run, "rPr", name) in ("on", "true", "1") for name in ("noProof", "vanish"))
        )

    def _is_generated(self, element: Element) -> bool:
        """Tell whether Word writes this text itself, and would undo a change to it."""
        if element.tag == self.tag("fldSimple"):
            return not _is_link(element.get(self.tag("instr"), ""))
        return element.tag == self.tag("sdt") and any(
            self._value(element, "sdtPr", name) for name in ("dataBinding", "showingPlcHdr", "dropDownList")
        )

    def _add_object(self) -> None:
        self._spared.append((max(0, self._length - 1), self._length + 2))  # with the words that touch it
        self._add(_OBJECT, is_spared=False)

    def _add(self, text: str, is_spared: bool) -> None:
        if is_spared:
            self._spared.append((self._length, self._length + len(text)))
        self._texts.append(text)
        self._length += len(text)


def _is_link(instruction: str) -> bool:
    return instruction.lstrip().startswith("HYPERLINK")
