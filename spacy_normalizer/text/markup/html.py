"""HTML: text and alt text. Markdown's reader hands its embedded HTML to this one."""

import re
from collections import Counter, defaultdict
from functools import cached_property
from html import escape as escape_html
from html import unescape

from ...records import OTHER_LANGUAGE
from . import html_elements as elements
from .builder import Builder
from .prose import Prose

ENTITY = r"&(?:\#[0-9]{1,7};?|\#[xX][0-9a-fA-F]{1,6};?|[A-Za-z][A-Za-z0-9]{1,31};?)"
TEMPLATE = r"\{\{(?:[^{}]|\{[^{}]*\})*\}\}|\{%(?:[^%{]|%(?!\})|\{(?!%))*%\}|\{\#[^{}]*\#\}|\$\{[^{}]*\}"
_IN_BRACES = r"(?:[^{}]|\{[^{}]*\})*\}"
TAG = (
    r"<(?P<slash>/?)(?P<name>[A-Za-z][\w:.-]*)(?![\w:.-])"
    r"""(?P<attributes>(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|[^<>={]"""
    rf"|\{{{_IN_BRACES}|\{{(?!{_IN_BRACES})|<\?(?:[^?<]|\?(?!>))*\?>|<%(?:[^%<]|%(?!>))*%>)*)>"
)
NOT_SHOWN = r"(?P<hidden><!--|<!\[CDATA\[|<\?|<%)|(?P<declaration><![^<>]*>)"

_CLOSERS = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>", "<%": "%>"}
_TOKEN = re.compile(
    rf"{TAG}|{NOT_SHOWN}|(?P<entity>{ENTITY})|{TEMPLATE}|(?P<broken></?[A-Za-z][^>]*>?)", re.S
)
_IN_ATTRIBUTE = re.compile(rf"(?P<entity>{ENTITY})|{TEMPLATE}|<[?%].*", re.S)
_ANY_TAG = re.compile(rf"{TAG}|<!--.*?(?:-->|\Z)", re.S)
_UNQUOTED_TAG = re.compile(rf"(?<!`){TAG}", re.S)
# A value that has run on to the next attribute's opening quote.
_RUNAWAY_VALUE = re.compile(r'="[^">]*>[^"]*\s[\w-]+="')


def escape(text: str) -> str:
    return escape_html(text, quote=False)


def read(source: str, lang: str) -> Prose:
    builder = Builder(source, escape)
    HtmlReader(builder, source, lang).read(0, len(source))
    return builder.finish()


def add_entity(builder: Builder, match: re.Match[str]) -> None:
    meant = unescape(match[0])
    if meant == match[0] and not meant.endswith(";"):
        builder.keep(*match.span())  # "R&D"
    else:
        builder.decoded(*match.span(), meant)


class HtmlReader:
    """Code or a comment may run on beyond the `limit` of a block of Markdown, and so may what is returned."""

    def __init__(self, builder: Builder, text: str, lang: str) -> None:
        self._builder, self._text, self._lang = builder, text, lang
        self._closed_at = -1
        self._absent = set[str]()  # closers that the rest of the source lacks

    def read(self, start: int, end: int) -> int:
        builder = self._builder
        while match := _TOKEN.search(self._text, start, end):
            builder.keep(start, match.start(), self._text)
            start = match.end()
            if match["name"]:
                start = self.element_end(match, end, is_block=True)
                self.add_tag(match, start)
            elif match["entity"]:
                add_entity(builder, match)
            elif match["hidden"]:
                start = self.hidden_end(match, end) or self._unclosed_hidden_end(match, end)
                if match[0][1] != "!":
                    builder.opaque(match.start(), start)
            elif not match["declaration"]:
                builder.opaque(*match.span())
                if match["broken"] and ("<" in match[0][1:] or not match[0].endswith(">")):
                    builder.unclosed(*match.span(), "A tag")
        builder.keep(start, end, self._text)
        return max(start, end)

    def hidden_end(self, opener: re.Match[str], limit: int) -> int | None:
        """Return the end of a comment or an instruction, if it has one."""
        source, closer = self._builder.source, _CLOSERS[opener[0]]
        start = opener.start() + 2 if closer == "-->" else opener.end()  # "<!-->" is a whole comment
        if closer in self._absent or (at := source.find(closer, start)) < 0:
            self._absent.add(closer)
            return None
        is_anothers = at > limit and source.find(opener[0], opener.end(), at) >= 0
        return None if is_anothers else at + len(closer)

    def _unclosed_hidden_end(self, opener: re.Match[str], limit: int) -> int:
        if not self._text.startswith("<?php", opener.start()):  # which need not be closed
            self._builder.unclosed(opener.start(), limit, f"“{opener[0]}”")
        return limit

    def element_end(self, tag: re.Match[str], limit: int, is_block: bool = False) -> int:
        """Return the end of the tag; or of its whole element, if that holds no prose."""
        builder, name = self._builder, tag["name"].lower()
        if _RUNAWAY_VALUE.search(tag["attributes"]) and tag["attributes"].count('"') % 2:
            builder.unclosed(*tag.span(), "An attribute's quotation mark")
        if tag["slash"] or name in elements.VOID or tag[0].endswith("/>"):
            return tag.end()
        cause = elements.why_no_prose(name, tag["attributes"], self._lang, self._text, tag.end())
        if not cause:
            return tag.end()
        end, is_closed = self._end_within(name, tag.end(), limit)
        if not is_closed and end == limit < len(builder.source):
            if tag.start() in self._ends:
                end, is_closed = self._ends[tag.start()], True
            elif is_block and name in ("pre", *elements.RAW_TEXT):
                end = len(builder.source)
        if not is_closed and name not in elements.END_IS_OPTIONAL:
            builder.unclosed(tag.start(), end, f"The element <{name}>")
        elif cause == OTHER_LANGUAGE:
            builder.unread(tag.start(), end, cause, "This element is marked as being in another language.")
        return end

    def _end_within(self, name: str, start: int, limit: int) -> tuple[int, bool]:
        """Return where an element ends, and whether that is at its own end tag."""
        if name in elements.RAW_TEXT:
            closing = re.compile(rf"</{name}\s*>", re.I).search(self._text, start, limit)
            return (closing.end(), True) if closing else (limit, False)
        opened = Counter[str]()
        for tag in _ANY_TAG.finditer(self._text, start, limit):
            other = (tag["name"] or "").lower()
            if not tag["slash"]:
                if not any(opened[one] for one in ("dl", "ol", "table", "ul")) and elements.is_ended_by(
                    name, other
                ):
                    return tag.start(), False
                opened[other] += not tag[0].endswith("/>")
            elif opened[other]:
                opened[other] -= 1
            elif other == name:
                return tag.end(), True
            elif name in elements.END_IS_OPTIONAL and not elements.is_inline(other):  # its parent ends
                return tag.start(), False
        return limit, False

    @cached_property
    def _ends(self) -> dict[int, int]:
        """Where each element of the source ends, by where it starts."""
        ends, starts = {}, defaultdict[str, list[int]](list)
        for tag in _UNQUOTED_TAG.finditer(self._builder.source):
            if not tag["slash"]:
                starts[tag["name"].lower()].append(tag.start())
            elif opened := starts[tag["name"].lower()]:
                ends[opened.pop()] = tag.end()
        return ends

    def add_tag(self, tag: re.Match[str], end: int) -> None:
        builder, name, start = self._builder, tag["name"].lower(), tag.start()
        if name == "br":
            builder.gap(start, "\n")
        elif name == "img":
            builder.gap(start)
            builder.opaque(start, end)
            builder.gap(end)
        elif not elements.is_inline(name):
            builder.end_block(start)
        elif end > tag.end():
            builder.opaque(start, end)
        elif tag["slash"]:
            self._closed_at = end
        elif start == self._closed_at and builder.ends_in_letter():
            builder.opaque(start, start)  # only the style sheet knows if two elements make one word
        if name in ("img", "area", "input"):
            self.add_alt_text(*tag.span("attributes"))

    def add_alt_text(self, first: int, last: int) -> None:
        builder = self._builder
        for attribute in elements.ATTRIBUTE.finditer(self._text, first, last):
            if attribute[1].lower() == "alt" and attribute.lastindex in (2, 3):
                start, end = attribute.span(attribute.lastindex)
                with builder.aside(_escape_quoted if attribute.lastindex == 2 else escape_html):
                    for match in _IN_ATTRIBUTE.finditer(self._text, start, end):
                        builder.keep(start, match.start(), self._text)
                        if match["entity"]:
                            add_entity(builder, match)
                        else:
                            builder.opaque(*match.span())
                        start = match.end()
                    builder.keep(start, end, self._text)


def _escape_quoted(text: str) -> str:
    return escape(text).replace('"', "&quot;")
