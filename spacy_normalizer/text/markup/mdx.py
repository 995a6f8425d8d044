"""MDX: Markdown with JSX, expressions, imports and exports, in which indented text is no code."""

import re

from . import html, html_elements, javascript, markdown
from .builder import Builder
from .front_matter import front_matter_end
from .markdown_blocks import make_parser
from .markdown_inline import BREAK_FILLER, UNSEEN_FILLER, WORD_FILLER
from .prose import Prose

_PARSER = make_parser().disable(["code", "html_block"])
_IN_PARAGRAPH = r"(?:[^\n]|\n(?![ \t\r]*\n|[ \t>]*```))"
_TOKEN = re.compile(
    rf"""^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)*(?P<fence>`{{3,}}(?=[^`\n]*$)|~{{3,}})
    | ^[ \t]*(?P<statement>import\s+(?:type\s+)?(?:[\w$]+\s*(?:,\s*[{{*]|\sfrom\s*["'])|[{{*"'])
        | export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*[=:]|[{{\[])|default\s|(?:async\s+)?function\b|[{{*]
            |(?:class|interface|type)\s+[A-Z]))
    | \\. | (?<!`)(?P<ticks>`+)(?!`){_IN_PARAGRAPH}+?(?<!`)(?P=ticks)(?!`)
    | \$\$[^$`]+\$\$ | \$(?=[^\s${{])[^$`<\n]*(?<=[^\s\\])\$(?!\d)
    | (?P<comment><!--) | (?P<expression>\{{) | <(?P<slash>/?)(?P<name>[A-Za-z_$][\w.$-]*(?=[\s/>{{])|(?=>))
    """,
    re.M | re.X,
)
_COMPONENT_OF_CODE = re.compile(
    r"(?:Inline|Live|Source)?Code(?:Block|Snippet|Editor|Sample)?|Pre|Kbd|Key|Var|Snippet|Terminal|Command"
    r"|SyntaxHighlighter|Prism|Mermaid|(?:Inline|Block)?Math|(?:La|Ka)?Te[Xx]|Script|Style|FileTree"
)
_HAS_VALUE = re.compile(r"\s+(?:[\w:-]+\s+)*(?:[\w:-]+=|\{)")
_END_OF_LINE = re.compile(r"[ \t]*(?:[\r\n]|\Z)")
_NEAR = 200  # how far back to look for the start of a line


def read(source: str, lang: str) -> Prose:
    builder = Builder(source, lambda text: re.sub("[{}]", r"\\\g<0>", markdown.escape(text)))
    markdown.read_blocks(builder, _Masker(builder, lang).masked(), _PARSER, lang)
    return builder.finish()


class _Masker:
    """Fills in all that is code, and leaves Markdown. Its methods return where to read on."""

    def __init__(self, builder: Builder, lang: str) -> None:
        self._builder, self._source, self._lang = builder, builder.source, lang
        self._tags = html.HtmlReader(builder, builder.source, lang)
        self._parts: list[str] = []
        self._done = 0

    def masked(self) -> str:
        source = self._source
        at = self._fill(0, front_matter_end(source), " ")
        if source.startswith("\ufeff"):  # or the first line would not be seen to begin
            source = " " + source[1:]
            at -= at == 1
        while token := _TOKEN.search(source, at):
            at = self._mask(token)
        return "".join(self._parts) + source[self._done :]

    def _mask(self, token: re.Match[str]) -> int:
        source, start = self._source, token.start()
        if fence := token["fence"]:
            closing = re.compile(rf"^[ \t>]*{fence}{fence[0]}*[ \t\r]*$", re.M).search(source, token.end())
            return self._fill_to(
                token.start("fence"), closing.end() if closing else None, " ", "A code fence"
            )
        if token["statement"]:
            start = token.start("statement")
            return self._fill_to(start, javascript.statements_end(source, start), " ", "An import or export")
        if token["comment"]:
            return self._fill_to(start, self._tags.hidden_end(token, len(source)), UNSEEN_FILLER, "“<!--”")
        if token["expression"]:
            filler = UNSEEN_FILLER if source.startswith(("{/*", "{#"), start) else WORD_FILLER
            return self._fill_to(start, javascript.expression_end(source, start), filler, "“{”")
        return token.end() if token["name"] is None else self._tag(token)

    def _tag(self, token: re.Match[str]) -> int:
        source, start, name = self._source, token.start(), token["name"]
        end = javascript.tag_end(source, token.end(), self._line_before(start).lstrip().startswith(">"))
        if end is None:
            if _HAS_VALUE.match(source, token.end()):
                return self._fill_to(start, None, " ", f"The tag <{name}>")
            return self._fill(start, token.end(), WORD_FILLER)  # only a sign, as in "a <b"
        if name in ("img", "Image"):
            self._tags.add_alt_text(token.end(), end)
        is_empty = source.endswith("/>", start, end) or name in html_elements.VOID
        if not token["slash"] and not is_empty and self._holds_no_prose(name, token.end(), end):
            return self._fill_to(start, self._element_end(name, end), WORD_FILLER, f"The element <{name}>")
        if name.islower() and name != "img":
            is_break = not html_elements.is_inline(name)
        else:  # only its place tells whether a component is part of a sentence
            is_break = bool(not self._line_before(start).strip() or _END_OF_LINE.match(source, end))
        if is_break:
            return self._fill(start, end, BREAK_FILLER)
        parts_words = source.startswith("<", end) and token["slash"] and not source.startswith("</", end)
        return self._fill(start, end, WORD_FILLER if is_empty or parts_words else UNSEEN_FILLER)

    def _holds_no_prose(self, name: str, start: int, end: int) -> bool:
        if not name.islower():
            return bool(_COMPONENT_OF_CODE.fullmatch(name))
        attributes = self._source[start : end - 1]
        return bool(html_elements.why_no_prose(name, attributes, self._lang, self._source, end))

    def _element_end(self, name: str, at: int) -> int | None:
        depth = 1
        for tag in re.compile(rf"</{re.escape(name)}\s*>|<{re.escape(name)}(?:\s[^<>]*)?(?<!/)>").finditer(
            self._source, at
        ):
            depth += -1 if tag[0][1] == "/" else 1
            if not depth:
                return tag.end()
        return None

    def _line_before(self, at: int) -> str:
        return self._source[max(0, at - _NEAR) : at].rpartition("\n")[2].lstrip("\ufeff")

    def _fill_to(self, start: int, end: int | None, filler: str, what: str) -> int:
        if end is None:
            end, filler = len(self._source), " "
            self._builder.unclosed(start, end, what)
        return self._fill(start, end, filler)

    def _fill(self, start: int, end: int, filler: str) -> int:
        """What has its lines to itself becomes blank lines, and so parts the blocks around it."""
        is_alone = not self._line_before(start).strip(" \t>") and _END_OF_LINE.match(self._source, end)
        is_blank = filler == " " or is_alone
        filled = markdown.blank(self._source[start:end]) if is_blank else filler * (end - start)
        self._parts += self._source[self._done : start], filled
        self._done = end
        return end
