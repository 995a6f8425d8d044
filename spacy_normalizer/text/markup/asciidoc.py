"""AsciiDoc, as Asciidoctor reads it. No parser of it keeps offsets, so it is read here."""

import re

from . import html
from .builder import Builder, line_spans, reference_key
from .front_matter import front_matter_end
from .layout import Frame
from .prose import Prose

_DELIMITER = re.compile(
    r"(?P<code>-{4,}|\.{4,}|\+{4,}|/{4,}|[,:]={3,})|(?P<fence>```)[^`]*|[|!]={3,}|={4,}|\*{4,}|_{4,}|--"
)
_UNDERLINE = re.compile(r"([=~^+-])\1+")
_ATTRIBUTES = re.compile(r"\[(?:[\w.#%{,\"'\[].*)?\]")
_STYLE_OF_PROSE = re.compile(
    r"""\[(?:[\[.#%,\]]|[\w-]+\ ?=|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION|abstract|appendix|bibliography
    |colophon|dedication|discrete|example|float|glossary|horizontal|normal|open|partintro|preface|qanda|quote
    |sidebar|tabs|(?:lower|upper)\w+|arabic|circle|disc|square)\b)""",
    re.X,
)
_DATA_TABLE = re.compile(r"format=\"?[cdt]sv|separator=")
_COLUMNS = re.compile(r"""cols=(?:"([^"]*)"|'([^']*)'|([^,\]]*))""")
_COLUMN = re.compile(r"\s*(?:(\d{1,3})\*)?.*?([a-z]?)\s*")
_ENTRY = re.compile(r":!?\w[\w.-]*!?:(?:\s|$)")
_NOT_SHOWN = re.compile(r"//(?!/)|(?:ifn?def|ifeval|endif|include)::.*\]$")
_BLOCK_MACRO = re.compile(r"[\w-]+::\S*\[.*\]|'{3,}|<{3,}|\+")
_TITLE = re.compile(r"(?:={1,6}|#{1,6})[ \t]+(?=\S)")
_ITEM = re.compile(
    r"\s*(?:(?:[-•]|\*{1,5}|\.{1,5}|\d+\.|[a-zA-Z]\.|[IVXivx]+\)|<(?:\d+|\.)>)[ \t]+(?:\[[ x*]\] )?)"
)
_LABEL = re.compile(r"\.(?=[^\s.])|(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION): |> ")
_TERM = re.compile(r"\s*(?P<term>\S.*?)(?::{2,4}|;;)(?:[ \t]+|$)")
_CELL = re.compile(
    r"(?:(?<!\S)(?:(?P<span>\d{1,3})?(?:\.\d+)?[+*])?[<^>]?(?:\.[<^>])?(?P<style>[adehlms])?)?(?<!\\)\|"
)
_REFERENCE = re.compile(r"<<#?([^<>,]+)|(?:xref:|link:#)#?([^\s\[\]][^\[\]\n]{0,200})\[")
_TOKEN = re.compile(
    rf"""(?P<apostrophe>(?<=\w)`'(?=\w)) | (?P<quote>["']`(?=\S)|(?<=\S)`["'](?!\w))
    | \\\S+ | \+\+\+.+?\+\+\+ | \+\+.+?\+\+ | \$\$.+?\$\$ | ``.+?(?:``|'')
    | (?<!\w)`[^\s`](?:[^`]*[^\s`])?`(?!\w) | (?<![\w+])\+[^\s+](?:[^+]*[^\s+])?\+(?!\w)
    | (?<![\w/])(?P<macro>(?:https?|ftp|irc)://|(?:link|mailto|footnote):|(?P<spaced>xref|image):(?=\S))
        (?(spaced)[^\n\[\]]{{0,200}}|[^\s\[\]]*)\[(?P<text>(?:\\\]|[^\[\]]|\[[^\[\]]*\])*)\]
    | (?<!\w)[a-z][a-z\d]+:[^\s\[\]]{{0,300}}\[(?:\\\]|[^\]]){{0,1000}}\]
    | (?<!\w)[a-z]+://[^\s\[\]<>]*[^\s\[\]<>.,;:!?)]
    | (?<![\w.+-])[\w.+-]+@\w[\w.-]*\w
    | <<[^<>,]+,\s*(?P<shown>[^<>]+)>> | <<[^<>]+>> | \{{[\w:!-]+\}} | \^\S+?\^ | ~\S+?~
    | (?P<unseen>\[\[[^\[\]]+\]\]\]? | \(\(\([^()]+\)\)\) | \[[\w.#-][\w.# -]*\](?=[*_#`+])
        | (?<=\ )\+(?=[\r\n]|\Z) | ^//[^\n]* | ^(?:ifn?def|ifeval|endif|include)::[^\n]*)
    | (?P<marks>\*\*|__|\#\#)(?P<marked>.+?)(?P=marks)
    | (?<![\w;:}}])(?P<mark>[*_#])(?P<stressed>\S|\S.{{0,500}}?\S)(?P=mark)(?!\w)
    | (?P<entity>{html.ENTITY})""",
    re.M | re.S | re.X,
)
# In the older dialect, which an underlined title or an attribute selects, backticks in quotes mark code.
_OLDER_DIALECT = re.compile(r"\A\s*\S[^\n]*\n==+\s|^:compat-mode:", re.M)
_OLDER_TOKEN = re.compile(rf"""["']`[^`]+`["'] | {_TOKEN.pattern}""", _TOKEN.flags)
_SPECIAL = re.compile(r"[*_`#+^~{\[\]|<]")
_DEEPEST = 20


def read(source: str, lang: str) -> Prose:
    builder = Builder(source, lambda text: _SPECIAL.sub(lambda sign: f"&#{ord(sign[0])};", text))
    _Blocks(builder).read()
    return builder.finish()


class _Blocks:
    """Each method takes the number of a line, and returns that of the first line it has not dealt with."""

    def __init__(self, builder: Builder) -> None:
        self._builder, source = builder, builder.source
        first = front_matter_end(source) if source.startswith("---\n") else 0
        spans = [span for span in line_spans(source) if span[0] >= first]
        self._starts, self._lines = [start for start, _ in spans], [source[a:b].rstrip() for a, b in spans]
        self._names = {reference_key("".join(name)) for name in _REFERENCE.findall(source)}
        self._token = _OLDER_TOKEN if _OLDER_DIALECT.search(source) else _TOKEN
        self._attributes = ""  # those of the next block
        self._columns: list[str] | None = None  # the style of each, while in a table
        self._cells, self._is_code_cell = 0, False
        self._awaits_description = self._has_begun = False

    def read(self) -> None:
        number = 0
        while number < len(self._lines):
            number = self._block(number) if self._lines[number] else number + 1

    def _line(self, number: int) -> str:
        return self._lines[number] if number < len(self._lines) else ""

    def _end(self, number: int) -> int:
        return self._starts[number] + len(self._lines[number])

    def _block(self, number: int) -> int:
        line, start = self._lines[number], self._starts[number]
        if _NOT_SHOWN.match(line):
            return number + 1
        if _ENTRY.match(line):
            while self._line(number).endswith((" \\", " +")):
                number += 1
            return number + 1
        if _ATTRIBUTES.fullmatch(line):
            self._attributes += f"{line}\n"
            return number + 1
        if self._columns is None and line[0] == "." and _LABEL.match(line):
            self._prose(start + 1, self._end(number))
            return number + 1
        attributes, self._attributes = self._attributes, ""
        is_first, self._has_begun = not self._has_begun, True
        is_description, self._awaits_description = self._awaits_description, False
        is_code = not all(map(_STYLE_OF_PROSE.match, attributes.splitlines()))
        if delimiter := _DELIMITER.fullmatch(line):
            return self._delimited(number, delimiter, attributes, is_code)
        if self._columns is not None and _CELL.search(line):
            return self._row(number)
        if _BLOCK_MACRO.fullmatch(line):
            return number + 1
        if after := self._title(number):
            is_of_document = line.startswith(("= ", "# ")) or self._line(number + 1).startswith("==")
            return self._after_header(after) if is_first and is_of_document else after
        lead = _ITEM.match(line) or _LABEL.match(line)
        if (
            not lead and not is_code and (term := _TERM.match(line))
        ):  # which mostly names an option or a field
            lead, self._awaits_description = term, term.end() == len(line)
            if self._awaits_description:
                return number + 1
        is_literal = line[0].isspace() and not lead and not is_description
        last = self._after_paragraph(number, is_item=bool(lead) or is_description)
        if not (is_code or is_literal or self._is_code_cell):
            self._prose(start + (lead.end() if lead else 0), self._end(last - 1))
        return last

    def _after_paragraph(self, number: int, is_item: bool) -> int:
        number += 1
        while (line := self._line(number)) and line != "+":
            is_block = _DELIMITER.fullmatch(line) or _ATTRIBUTES.fullmatch(line)
            begins_item = is_item and (_ITEM.match(line) or _TERM.match(line))
            if is_block or begins_item or self._columns is not None and _CELL.search(line):
                break
            number += 1
        return number

    def _delimited(self, number: int, delimiter: re.Match[str], attributes: str, is_code: bool) -> int:
        line = delimiter[0]
        if line[0] == "|" and not _DATA_TABLE.search(attributes):
            self._columns = _styles(attributes) if self._columns is None else None
            self._cells, self._is_code_cell = 0, False
            return number + 1
        if not (is_code or delimiter["code"] or delimiter["fence"] or line[0] in "|!"):
            return number + 1
        try:
            return self._lines.index(delimiter["fence"] or line, number + 1) + 1
        except ValueError:
            self._builder.unclosed(self._starts[number], len(self._builder.source), "A block")
            return len(self._lines)

    def _title(self, number: int) -> int | None:
        line, start, end, rule = (
            self._lines[number],
            self._starts[number],
            self._end(number),
            self._line(number + 1),
        )
        if marks := _TITLE.match(line):
            start += marks.end()
        elif _UNDERLINE.fullmatch(rule) and abs(len(rule) - len(line)) < 2 and not line[0].isspace():
            self._builder.frames.append(Frame(start, end, 0, (self._end(number + 1),), is_exact=True))
        else:
            return None
        self._prose(start, end)
        if reference_key(self._builder.source[start:end]) in self._names:
            self._builder.referenced.append((start, end))
        return number + (1 if marks else 2)

    def _after_header(self, number: int) -> int:
        """Pass the authors and the revision, which stand right below the document's title."""
        last = number + 2
        while number < last and self._line(number) and not _ENTRY.match(self._line(number)):
            number += 1
        return number

    def _row(self, number: int) -> int:
        assert self._columns
        start, end = self._starts[number], self._end(number)
        for cell in _CELL.finditer(self._builder.source, start, end):
            if not self._is_code_cell:
                self._prose(start, cell.start())
            self._is_code_cell = (cell["style"] or self._columns[self._cells % len(self._columns)]) in (
                "l",
                "m",
            )
            self._cells, start = self._cells + int(cell["span"] or 1), cell.end()
        if _ATTRIBUTES.fullmatch(rest := self._builder.source[start:end].strip()):
            self._attributes = rest
        elif _DELIMITER.fullmatch(rest):
            self._starts[number], self._lines[number] = end - len(rest), rest
            return number
        elif not self._is_code_cell:
            last = self._after_paragraph(number, is_item=False)
            self._prose(start, self._end(last - 1))
            return last
        return number + 1

    def _prose(self, start: int, end: int) -> None:
        self._inline(start, end)
        self._builder.end_block(end)

    def _inline(self, start: int, end: int, depth: int = 0) -> None:
        builder = self._builder
        if depth > _DEEPEST:
            builder.too_deep(start, end)
            return
        for match in self._token.finditer(builder.source, start, end):
            builder.keep(start, match.start())
            start = match.end()
            inner = next((name for name in ("shown", "marked", "stressed") if match[name]), None)
            if match["apostrophe"]:
                builder.decoded(*match.span(), "’")
            elif match["quote"]:
                builder.decoded(*match.span(), "“" if match[0][1] == "`" else "”")
            elif match["entity"]:
                html.add_entity(builder, match)
            elif inner:
                self._inline(*match.span(inner), depth + 1)
            elif match["macro"] == "footnote:":
                with builder.aside():
                    self._inline(*match.span("text"), depth + 1)
            elif match["text"] and match["macro"] != "image:" and "=" not in match["text"]:
                self._inline(
                    match.start("text"), match.start("text") + len(match["text"].rstrip("^")), depth + 1
                )
            elif not match["unseen"]:
                builder.opaque(*match.span())
        builder.keep(start, end)


def _styles(attributes: str) -> list[str]:
    given = _COLUMNS.search(attributes)
    columns = map(_COLUMN.fullmatch, re.split("[,;]", given[given.lastindex or 1] if given else ""))
    return [one[2] for one in columns if one for _ in range(int(one[1] or 1))] or [""]
