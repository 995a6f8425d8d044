"""Markdown's blocks, as markdown-it finds them."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.token import Token

from . import html
from .builder import MALFORMED_MARKUP, Builder, line_spans, reference_key
from .front_matter import front_matter_end
from .markdown_blocks import TOO_DEEP, UNCLOSED, make_parser
from .markdown_inline import WORD_FILLER, InlineReader
from .prose import Prose

_PARSER = make_parser()
_SCRIPT = re.compile(
    r"import\s[^\n]*['\"];?\s*(?:\n|$)|import\s+\{|export\s+(?:const|default|function)\b|>>> "
)
_ANCHOR = re.compile(r"""(?:\]\(|\]: *|href=["'])#([^\s()"']+)""")
_LINK_TARGET = re.compile(r"\]\([^()]*\)")
_NOT_LINE_END = re.compile(r"[^\r\n]")
_SPECIAL = re.compile(r"[\\`*_\[\]<|~$]|&(?=#?\w+;)")

_Span = tuple[int, int]


def escape(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", text)


def blank(text: str) -> str:
    return _NOT_LINE_END.sub(" ", text)


def read(source: str, lang: str) -> Prose:
    builder, start = Builder(source, escape), front_matter_end(source)
    read_blocks(builder, blank(source[:start]) + source[start:], _PARSER, lang)
    return builder.finish()


def read_blocks(builder: Builder, text: str, parser: MarkdownIt, lang: str) -> None:
    """`text` is the source with spaces or fillers for what is no Markdown."""
    found: dict[str, Any] = {}
    text, escape_inline = text.replace("\0", WORD_FILLER), builder.escape
    blocks = list(_blocks(builder, text, parser.parse(text, found)))
    text = _only(text, [span for _, spans in blocks for span in spans])
    anchors = {reference_key(unquote(anchor)) for anchor in _ANCHOR.findall(builder.source)}
    tags = html.HtmlReader(builder, text, lang)
    inline, done = InlineReader(builder, text, tags, found.get("references", {})), 0
    for kind, spans in blocks:
        start, end = max(done, spans[0][0]), spans[-1][1]
        if start >= end:
            continue  # an element of code or a comment has taken it in
        builder.escape = html.escape if kind == "html_block" else escape_inline
        if kind == "html_block":
            done = tags.read(start, end)
        elif not _SCRIPT.match(text, start, end):
            done = inline.read(start, end, is_row=kind == "tr_open")
        if kind == "heading_open" and reference_key(_LINK_TARGET.sub("", text[start:end])) in anchors:
            builder.referenced.append((start, end))
        builder.end_block(end)


def _blocks(builder: Builder, text: str, tokens: list[Token]) -> Iterator[tuple[str, list[_Span]]]:
    """Yield each block's kind and its lines, without the marks of the lists and quotations around it."""
    all_lines, in_table = line_spans(text), False
    for before, token in pairwise([Token("", "", 0), *tokens]):
        in_table = token.type == "table_open" or in_table and token.type != "table_close"
        if not token.map or token.nesting and token.type != "tr_open":
            continue
        lines = all_lines[slice(*token.map)]
        if token.type == "tr_open":
            yield token.type, lines[:1]
        elif token.type == TOO_DEEP:
            builder.too_deep(lines[0][0], lines[-1][1])
        elif token.type == UNCLOSED:
            builder.unclosed(lines[0][0], lines[-1][1], token.content)
        elif token.type == "fence" and token.content:
            if len(lines) == 1 + len(token.content.removesuffix("\n").split("\n")):
                builder.unclosed(lines[0][0], lines[-1][1], "A code fence")
        elif token.type in ("inline", "html_block") and not in_table:
            spans = list(_places(builder, text, token.content, lines))
            if spans:
                yield before.type if before.type == "heading_open" else token.type, spans


def _places(builder: Builder, text: str, content: str, lines: list[_Span]) -> Iterator[_Span]:
    """Yield where each line of a block's content is."""
    wanted = [line.strip() for line in content.split("\n") if line.strip()]
    remaining = iter(lines)
    for line in wanted:
        found = (place for start, end in remaining if (place := text.rfind(line, start, end)) >= 0)
        if (at := next(found, None)) is None:
            builder.unread(lines[0][0], lines[-1][1], MALFORMED_MARKUP, "This block could not be followed.")
            return
        yield at, at + len(line)


def _only(text: str, spans: list[_Span]) -> str:
    """Return the text with spaces for all but the spans and the line ends."""
    parts, done = list[str](), 0
    for start, end in spans:
        parts += blank(text[done:start]), text[start:end]
        done = end
    return "".join(parts)
