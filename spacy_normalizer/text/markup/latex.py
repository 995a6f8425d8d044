"""LaTeX: running text, and the arguments of the commands that are known to hold prose."""

import re
import unicodedata

from . import latex_commands as known
from .builder import Builder
from .prose import Prose

_ACCENT = (
    r"(?P<brace>\{)?\\(?P<accent>[`'^~=.\"]|[uvHrck](?![A-Za-z]))[ ]?(?P<inner>\{)?"
    r"(?:\\(?P<dotless>[ij])(?![A-Za-z])(?:\{\}|[ ])?|(?P<letter>[A-Za-z]))(?(inner)\})(?(brace)\})"
)
_COMMENT = r"%[^\r\n]*(?:\r?\n[ \t]*(?![ \t\r\n]))?"
_TOKENS = rf"""{_ACCENT}
    | (?P<comment>{_COMMENT} | ^<<[^\n]*>>=.*?(?:^@|\Z))      # the latter is a chunk of Sweave or knitr
    | (?P<display>\$\$.*?(?:\$\$|\Z) | \\\[.*?(?:\\\]|\Z))
    | (?P<formula>\$(?:\\.|[^$\\\n]|\n(?![ \t\r]*\n))*\$? | \\\(.*?(?:\\\)|\n[ \t\r]*\n|\Z) | \#+\d)
    | \\(?P<command>[A-Za-z@]+)\*? | (?P<row>\\\\\*?(?:\[[^\[\]]*\])?|&) | \\(?P<symbol>.)
    | (?P<ligature>``?|''|---?|~|[?!]`) | (?P<group>[{{}}])
"""
_TOKEN = re.compile(_TOKENS, re.S | re.M | re.X)
# Babel can make the apostrophe and the tilde into accents.
_TOKEN_WITH_SHORTHANDS = re.compile(rf"(?P<short>'[aeiouAEIOU]|~[nN]|\"[uU])|{_TOKENS}", re.S | re.M | re.X)
_SHORTHAND = re.compile(r"activeacute|[a-z]i'on\b")
_RAW_ARGUMENT = re.compile(r"\s*(?:\[[^\[\]]*\]\s*)?\{[^{}\n]*\}")
# In an address or in verbatim text, a percent sign begins no comment.
_RAW = (
    rf"\\(?:url|nolinkurl|href|path|lstinline){_RAW_ARGUMENT.pattern}|://[^\s{{}}]*(?=\}})"
    r"|\\(?:verb\*?|lstinline)(?P<mark>[^\w\s{\[])[^\n]*?(?P=mark)"
)
_BRACKET = re.compile(rf"{_RAW}|\\.|%[^\r\n]*|[{{}}\[\]]|\n[ \t\r]*\n", re.S)
_SCOPE = re.compile(
    rf"{_RAW}|(?P<opens>\{{|\\begin(?:group)?\b)|(?P<closes>\}}|\\end(?:group)?\b)"
    r"|(?P<resets>&|\\(?:rm|rmfamily|normalfont)\b)|\\.|%[^\r\n]*",
    re.S,
)
_GAP = rf"[ \t]*(?:\r?\n[ \t]*|{_COMMENT})?"
# After a space, a bracket is an option only if another argument follows it.
_ARGUMENT = re.compile(rf"(?=\[)|{_GAP}(?=\{{|(?:\[[^\[\]]*\]\s*){{1,3}}\{{)")
_WHOLE_MATHEMATICS = re.compile(r"\$\$.*\$\$|\\\[.*\\\]|\\\(.*\\\)|\$.*\$|#+\d", re.S)
_BLANK_LINE = re.compile(r"\n[ \t\r]*\n")
_OPTION = re.compile(r"\s*(?=\[)")
_OVERLAY = re.compile(r"<[\d+.,|@ -]+>")
_VALUE = re.compile(
    r" ?=? ?-?[\d.]+ ?(?:true ?)?(?:pt|mm|cm|in|e[mx]|fil+)\b(?: (?:plus|minus) ?[\d.]+ ?\w+)*|=\S*"
)
_FILE_NAME = re.compile(r"[ \t]+[\w./-]+")
_DEFINED = re.compile(r"\s*\\(?:[A-Za-z@]+|.)[^{\n]*")
_NAME = re.compile(r"\s*\{([^{}]*)\}")
_DOCUMENT = re.compile(r"^[ \t]*\\begin\s*\{document\}", re.M)
_BODY = re.compile(r"^[ \t]*\\(?:chapter|section|begin\{(?:[Vv]erbatim|lstlisting|minted)\})", re.M)
_TITLE = re.compile(r"^[ \t]*\\title\b", re.M)
_THEOREM = re.compile(r"\\(?:newtheorem\*?|declaretheorem(?:\[[^\[\]]*\])?)\{(\w+)\}")
_LISTING = re.compile(r"\\(?:DefineVerbatimEnvironment|lstnewenvironment|newtcblisting)\{(\w+)\}")
_SHORT_VERBATIM = re.compile(r"\\(?:(?:Make|Define)ShortVerb\*?|lstMakeShortInline)\{?\\?([^\w\s])")
_ESCAPES = str.maketrans(
    {mark: f"\\{mark}" for mark in "&%$#_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
)
_DEEPEST = 50


def read(source: str, lang: str) -> Prose:
    builder = Builder(source, lambda text: text.translate(_ESCAPES))
    reader, start = _Reader(builder), 0
    document, body = _DOCUMENT.search(source), _BODY.search(source)
    # A chapter in a file of its own has no preamble, but may show one.
    if document and (
        not body or document.start() < body.start() or "\\documentclass" in source[: body.start()]
    ):
        start = document.start()
        if title := _TITLE.search(source, 0, start):
            reader.command("title", title.start(), title.end(), start)
    reader.read(start, len(source))
    return builder.finish()


class _Reader:
    """Its methods return where to read on, which is never beyond their `limit`."""

    def __init__(self, builder: Builder) -> None:
        self._builder, self._source, self._depth = builder, builder.source, 0
        self._token = _TOKEN_WITH_SHORTHANDS if _SHORTHAND.search(self._source) else _TOKEN
        if marks := re.escape("".join(_SHORT_VERBATIM.findall(self._source))):
            pattern = rf"(?P<code>(?P<mark>[{marks}])[^\n]*?(?P=mark))|{self._token.pattern}"
            self._token = re.compile(pattern, self._token.flags)
        self._theorems = set(_THEOREM.findall(self._source))
        self._listings = set(_LISTING.findall(self._source))

    def read(self, start: int, limit: int) -> None:
        if self._depth >= _DEEPEST:
            self._builder.too_deep(start, limit)
            return
        self._depth += 1
        while match := self._token.search(self._source, start, limit):
            self._builder.keep(start, match.start())
            if match["command"]:
                start = self.command(match["command"], *match.span(), limit)
            else:
                self._add(match)
                start = match.end()
        self._builder.keep(start, limit)
        self._depth -= 1

    def _add(self, match: re.Match[str]) -> None:
        builder, (start, end), kind, symbol = self._builder, match.span(), match.lastgroup, match["symbol"]
        if kind in ("display", "formula"):
            if not _WHOLE_MATHEMATICS.fullmatch(match[0]) or _BLANK_LINE.search(match[0]):
                builder.unclosed(start, end, "A formula")
        elif kind == "comment" and match[0][0] == "<" and not match[0].endswith("@"):
            builder.unclosed(start, end, "A chunk of code")
        if match["accent"]:
            builder.decoded(start, end, _accented(match["letter"] or match["dotless"], match["accent"]))
        elif kind == "short":
            builder.decoded(start, end, _accented(match[0][1], match[0][0]))
        elif kind == "ligature":
            builder.decoded(start, end, known.LIGATURES[match[0]])
        elif kind == "row":
            builder.end_block(start)
        elif kind == "display":
            builder.gap(start)
            builder.opaque(start, end)
            builder.gap(end, "\n")
        elif symbol and symbol in "&%$#_{}":
            builder.decoded(start, end, symbol)
        elif symbol and (symbol.isspace() or symbol in ",;:"):
            builder.gap(start)
        elif kind in ("formula", "code") or symbol and symbol not in "-/!":
            builder.opaque(start, end)

    def command(self, name: str, start: int, end: int, limit: int) -> int:
        builder = self._builder
        if overlay := _OVERLAY.match(self._source, end, limit):
            end = overlay.end()
        if name in ("begin", "end"):
            builder.end_block(start)
            return self._environment(name == "begin", end, limit)
        if name in known.INLINE or name in known.BLOCKS or name in known.ASIDES:
            return self._prose_argument(name, start, end, limit)
        if name in known.LETTERS:
            is_word = known.LETTERS[name].isalpha()
            end += (
                2
                if self._source.startswith("{}", end, limit)
                else is_word and self._source.startswith(" ", end, limit)
            )
            builder.decoded(start, end, known.LETTERS[name])
        elif name in known.SPACES:
            builder.gap(start)
        elif name in known.BREAKS:
            builder.end_block(start)
            return self._after_options(end, limit)
        elif name in known.UNSEEN:
            return self._after_arguments(end, limit, most=1)
        elif name not in known.SWITCHES:
            end = self._after_unread(name, end, limit)
            builder.opaque(start, end)
        return end

    def _after_unread(self, name: str, end: int, limit: int) -> int:
        source = self._source
        if name in known.CODE_SWITCHES:
            return self._after_font(name, end, limit)
        if name in known.VERBATIM:
            end = self._after_arguments(end, limit, most=1) if name.startswith("mint") else end
            end = self._after_options(end, limit) if name == "lstinline" else end
            mark = source[end : end + 1].replace("{", "}")
            closing = re.compile(f"{re.escape(mark)}|\n").search(source, end + 1, limit)
            if not closing or closing[0] == "\n":
                self._builder.unclosed(end, closing.start() if closing else limit, f"\\{name}")
            return closing.end() if closing else limit
        if name == "iffalse":
            return self._after(r"\\fi\b", end, limit, "\\iffalse")
        following = _DEFINED if name in known.DEFINITIONS else _FILE_NAME if name == "input" else _VALUE
        match = following.match(source, end, limit)
        return self._after_arguments(match.end() if match else end, limit)

    def _after_font(self, name: str, start: int, limit: int) -> int:
        """Pass the text that a switch such as `\\tt` sets as code."""
        depth, end = 0, limit
        for match in _SCOPE.finditer(self._source, start, limit):
            if not depth and (match["closes"] or match["resets"]):
                end = match.start()
                break
            depth += bool(match["opens"]) - bool(match["closes"])
        if name.startswith("sf") and (
            not self._source.startswith("}", end) or "\n" in self._source[start:end]
        ):
            return start  # the font of a passage, and not of a name
        if end == len(self._source) or self._source.startswith("\\end{document}", end):
            self._builder.unclosed(start, end, f"The text in \\{name}")
        return end

    def _prose_argument(self, name: str, start: int, end: int, limit: int) -> int:
        builder = self._builder
        if name == "href" and (address := _RAW_ARGUMENT.match(self._source, end, limit)):
            end = address.end()
        else:
            end = self._after_arguments(end, limit, most=known.INLINE.get(name) or known.BLOCKS.get(name, 0))
        opening = _ARGUMENT.match(self._source, self._after_options(end, limit), limit)
        if not opening:
            builder.opaque(start, end)
            return end
        end = self._closing(opening.end() + 1, limit, "}")
        if name in known.ASIDES:
            with builder.aside():
                self.read(opening.end() + 1, end)
        elif name in known.BLOCKS:
            builder.end_block(start)
            self.read(opening.end() + 1, end)
            builder.end_block(end)
        else:
            self.read(opening.end() + 1, end)
        return min(end + 1, limit)

    def _environment(self, begins: bool, end: int, limit: int) -> int:
        named = _NAME.match(self._source, end, limit)
        if not named:
            return end
        name = named[1].rstrip("*")
        if not begins:
            return limit if name == "document" else named.end()
        if name in self._theorems or known.PROSE_ENVIRONMENT.fullmatch(name) and name not in self._listings:
            if name == "frame" or name.endswith("block"):  # the argument is a title
                return self._after_options(named.end(), limit)
            has_layout = name.startswith(
                ("tabular", "longtable", "minipage", "list", "wrap", "sub", "column")
            )
            if has_layout or self._source.startswith("{", named.end()):
                return self._after_arguments(named.end(), limit)
            return self._after_options(named.end(), limit)
        closing = rf"\\end\s*\{{{re.escape(named[1])}\}}"
        return self._after(closing, named.end(), limit, f"The environment “{named[1][:40]}”")

    def _after(self, pattern: str, at: int, limit: int, what: str) -> int:
        if closing := re.compile(pattern).search(self._source, at, limit):
            return closing.end()
        self._builder.unclosed(at, limit, what)
        return limit

    def _after_options(self, at: int, limit: int) -> int:
        while option := _OPTION.match(self._source, at, limit):
            at = self._after_group(option.end(), limit)
        return at

    def _after_arguments(self, at: int, limit: int, most: int = 9) -> int:
        while most and (opening := _ARGUMENT.match(self._source, at, limit)):
            at = self._after_group(opening.end(), limit)
            most -= self._source[opening.end()] == "{"
        return at

    def _after_group(self, start: int, limit: int) -> int:
        bracket = "]" if self._source[start] == "[" else "}"
        end = self._closing(start + 1, limit, bracket)
        if end == limit or self._source[end] != bracket:
            self._builder.unclosed(start, end, f"“{self._source[start]}”")
        return min(limit, end + 1)

    def _closing(self, at: int, limit: int, bracket: str) -> int:
        """Return where the group that is open here closes. An option ends with its paragraph."""
        depth = 0
        for match in _BRACKET.finditer(self._source, at, limit):
            if not depth and (match[0] in (bracket, "}") or bracket == "]" and match[0][0] == "\n"):
                return match.start()
            depth += (match[0] == "{") - (match[0] == "}")
        return limit


def _accented(letter: str, accent: str) -> str:
    return unicodedata.normalize("NFC", letter + known.ACCENTS[accent])
