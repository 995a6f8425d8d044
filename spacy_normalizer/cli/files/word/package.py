"""The ZIP archive of a .docx file. Parts that are not changed are written back as they came."""

import io
import posixpath
import shutil
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any
from urllib.parse import unquote
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

from lxml import etree

from ....limits import LARGEST_DOCX, LARGEST_DOCX_XML

Element = Any

_TYPES = "[Content_Types].xml"
_OF_RELATIONSHIPS = "application/vnd.openxmlformats-package.relationships+xml"
_NO_RELATIONSHIPS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>'


class Package:
    def __init__(self, stream: IO[bytes]) -> None:
        if stream.read(4) == b"\xd0\xcf\x11\xe0":
            raise ValueError("has a password, or is in Word's old format; save it as .docx without one.")
        if stream.seek(0, io.SEEK_END) > LARGEST_DOCX:
            raise _too_large("is larger than", LARGEST_DOCX)
        stream.seek(0)
        with _naming_damage():
            self._archive = ZipFile(io.BytesIO(stream.read()))
        if sum(entry.file_size for entry in self._archive.infolist()) > LARGEST_DOCX:
            raise _too_large("unpacks to more than", LARGEST_DOCX)
        self._entries = {entry.filename.lower(): entry for entry in self._archive.infolist()}
        self._roots: dict[str, Element] = {}
        self._size_read = 0
        self.changed = set[str]()

    @property
    def is_signed(self) -> bool:
        return any(name.startswith("_xmlsignatures/") for name in self._entries)

    def root(self, name: str) -> Element:
        if name not in self._roots:
            if name.lower() not in self._entries:
                raise ValueError(f"is not a whole Word document: it lacks {name}.")
            entry = self._entries[name.lower()]
            self._size_read += entry.file_size
            if self._size_read > LARGEST_DOCX_XML:
                raise _too_large("has text that unpacks to more than", LARGEST_DOCX_XML)
            with _naming_damage(), self._archive.open(entry) as part:
                parser = etree.XMLParser(resolve_entities=False, no_network=True)
                self._roots[name] = etree.fromstring(part.read(entry.file_size), parser)
            if self._roots[name].getroottree().docinfo.doctype:
                raise ValueError(f"is damaged: {name} has a DOCTYPE, which Word does not allow.")
        return self._roots[name]

    def related(self, name: str, *kinds: str) -> list[str]:
        """Return the parts of those kinds that a part refers to. The archive itself has the name ""."""
        if _relationships_of(name).lower() not in self._entries:
            return []
        targets = [
            posixpath.join("/", posixpath.dirname(name), unquote(link.get("Target", "")))
            for kind in kinds
            for link in self.root(_relationships_of(name))
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External"
        ]
        return list(dict.fromkeys(posixpath.normpath(target).lstrip("/") for target in targets))

    def add(self, owner: str, stem: str, root: Element, relationship: str, content_type: str) -> str:
        """Put a new part beside the one that is to refer to it, and return its name."""
        while (name := posixpath.join(posixpath.dirname(owner), f"{stem}.xml")).lower() in self._entries:
            stem += "1"
        list_name = _relationships_of(owner)
        if list_name.lower() not in self._entries:
            self._add(list_name, etree.fromstring(_NO_RELATIONSHIPS), _OF_RELATIONSHIPS)
        self._add(name, root, content_type)
        links, key = self.root(list_name), f"rId{stem}"
        while any(link.get("Id") == key for link in links):
            key += "1"
        _append(links, "Relationship", Id=key, Type=relationship, Target=f"{stem}.xml")
        self.changed.add(list_name)
        return name

    def _add(self, name: str, root: Element, content_type: str) -> None:
        self._roots[name], self._entries[name.lower()] = root, ZipInfo(name)
        _append(self.root(_TYPES), "Override", PartName=f"/{name}", ContentType=content_type)
        self.changed |= {name, _TYPES}

    def write(self, stream: IO[bytes]) -> None:
        changed = {name.lower(): self._roots[name].getroottree() for name in self.changed}
        with _naming_damage(), ZipFile(stream, "w") as archive:
            for name, old in self._entries.items():
                new = ZipInfo(old.filename, old.date_time)
                new.compress_type = ZIP_DEFLATED if name in changed else old.compress_type
                new.external_attr = old.external_attr
                with archive.open(new, "w") as part:
                    if name in changed:
                        changed[name].write(part, encoding="UTF-8", standalone=True)
                    else:
                        with self._archive.open(old) as source:
                            shutil.copyfileobj(source, part)


def _append(parent: Element, name: str, **attributes: str) -> None:
    etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)


def _relationships_of(name: str) -> str:
    return posixpath.join(posixpath.dirname(name), "_rels", f"{posixpath.basename(name)}.rels")


def _too_large(how: str, limit: int) -> ValueError:
    return ValueError(f"{how} the limit of {limit // 1_000_000} MB; split the document.")


@contextmanager
def _naming_damage() -> Iterator[None]:
    try:
        yield
    except (BadZipFile, zlib.error, EOFError, RuntimeError, etree.XMLSyntaxError) as error:
        raise ValueError(f"is damaged, or is not a Word document ({error}).") from None
