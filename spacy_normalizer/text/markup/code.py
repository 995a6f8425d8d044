"""Source code: its comments, and Python's docstrings, as a lexer of Pygments finds them."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from pygments.lexers import get_lexer_by_name
from pygments.lexers.c_cpp import CFamilyLexer
from pygments.token import Comment, Keyword, Punctuation, String

from .builder import MALFORMED_MARKUP, Builder
from .code_terms import Terms
from .comments import read_comment
from .prose import Prose

_PYTHONS = ("python", "python2", "cython")
_SHELLS = ("bash", "docker", "fish", "make", "powershell", "tcl", "tcsh")
_LAST_WORD = "\nend_of_file\n"  # if this is lexed as a string or a comment, that one was never closed
_BLOCKS = {"/*": "*/", "(*": "*)", "{-": "-}", "<#": "#>", "#=": "=#", "--[[": "]]", "<!--": "-->"}
_OPENER = re.compile(
    r"""\s*(?P<opener>(?P<block>/\*(?!\+|!\w)|\(\*|\{-(?!\#)|<\#|\#=(?!=)|--\[\[|<!--)(?:[*!|]+<?(?![/)]))?
    | (?P<pod>(?==(?:pod|head\d|begin|item|over|encoding)\b))
    | //+!?<? | \#+[:']? | --+(?:\ [|^])? | ;+ | %+ | !+ | '+)""",
    re.X,
)
_LINE = re.compile(r"[^\r\n]*")
_LINE_END = re.compile(r"\r\n?|\n")
_NEXT_LINE = re.compile(r"[ \t]*(?:\r\n?|\n)[ \t]*")
_STARS = re.compile(r"[ \t]*\*+(?!\S)")
_DOCSTRING = re.compile(
    r"""[rRuU]?(?P<quote>\"\"\"|'''|"|')(?P<text>(?:\\.|(?!(?P=quote))[^\\])*)(?P=quote)
    (?=[ \t]*(?:[\#;\r\n]|\Z))""",
    re.S | re.X,
)
_HOLDS_A_GRAMMAR = re.compile(r"\s+[pt]_\w")  # PLY reads the docstrings of such functions
_BEFORE_CGO = re.compile(r'\s*import "C"')
_END_OF_CODE = re.compile(r"^(?:__END__|__DATA__|=[a-z]+\d?\b)", re.M)

_Span = tuple[int, int]


class _Token(NamedTuple):
    start: int
    end: int
    type: Any
    text: str


def read(source: str, lang: str, lexer: str, terms: Terms | None = None) -> Prose:
    """`terms` may be shared by several pieces of one program."""
    builder, terms, name = Builder(source, str), terms or Terms(), _lexer(lexer).aliases[0]
    tokens = list(_tokens(builder, lexer))
    docstrings = list(_docstrings(source, tokens)) if name in _PYTHONS else []
    commands = set[str]()
    for token in tokens:
        if not _is_comment(token):
            terms.add(token.text, is_string=token.type in String)
            if name in _SHELLS and token.type not in String:
                commands.update(token.text.split()[:1])
    comments = [
        lines
        for lines in _comments(source, tokens)
        if not _BEFORE_CGO.match(source, lines[-1][1] + 2 * source.startswith("*/", lines[-1][1]))
    ]
    for lines, quote in sorted([(lines, "") for lines in comments] + docstrings):
        builder.escape = _escape_apostrophe if quote == "'" else str
        read_comment(builder, lines, commands if name in _SHELLS else None)
    return builder.finish(terms.reason_to_withhold)


@cache
def _lexer(name: str) -> Any:
    return get_lexer_by_name(name)


def _escape_apostrophe(text: str) -> str:
    return text.replace("'", "\\'")


def _tokens(builder: Builder, lexer: str) -> Iterator[_Token]:
    """Lexers expect line feeds and no byte order mark, and the offsets that some of them give are wrong."""
    source = builder.source
    first = int(source.startswith("\ufeff"))
    text = _LINE_END.sub("\n", source[first:])
    returns = [end.start() - count for count, end in enumerate(re.finditer("\r\n", source[first:]))]
    at, run_start, whole = 0, first, text + _LAST_WORD
    for _, kind, value in _lexer(lexer).get_tokens_unprocessed(whole):
        start = first + at + bisect_left(returns, at)
        if not whole.startswith(value, at):
            builder.unread(start, len(source), MALFORMED_MARKUP, "The code could not be followed from here.")
            return
        at += len(value)
        if kind is Comment and isinstance(_lexer(lexer), CFamilyLexer):  # the code after `#if 0`
            kind = Comment.Preproc
        is_quoted = kind in String or kind in Comment and kind not in Comment.Preproc
        if at > len(text) + 1:
            if is_quoted and not _END_OF_CODE.search(source, run_start):
                builder.unclosed(min(run_start, start), len(source), "A string or a comment")
                return
            at = len(text) + 1
        end = min(len(source), first + at + bisect_left(returns, at))
        if start < end:
            yield _Token(start, end, kind, value)
        if at > len(text) + 1 or start > len(source):
            return
        if not is_quoted:
            run_start = end


def _is_comment(token: _Token) -> bool:
    if token.type in String.Doc:  # as Rust and PHP have their documentation
        return not token.text.startswith(("'", '"'))
    return token.type in Comment and token.type not in (
        Comment.Preproc,
        Comment.PreprocFile,
        Comment.Hashbang,
    )


def _comments(source: str, tokens: list[_Token]) -> Iterator[list[_Span]]:
    """Yield each comment's lines, without its marks. Line comments right below each other are one."""
    lines: list[_Span] = []
    mark = ""
    for opener, end in _openers(source, tokens):
        if lines and not (
            opener["opener"] == mark and _NEXT_LINE.fullmatch(source, lines[-1][1], opener.start(1))
        ):
            yield lines
            lines = []
        if opener["block"] or opener["pod"] is not None:
            head, *rest = _lines(source, opener.end(), end)
            yield [head, *((stars.end() if (stars := _STARS.match(source, a, b)) else a, b) for a, b in rest)]
        else:
            mark = opener["opener"]
            lines.append((opener.end(), end))
    if lines:
        yield lines


def _openers(source: str, tokens: list[_Token]) -> Iterator[tuple[re.Match[str], int]]:
    """Yield the mark that opens each comment, and where its text ends."""
    runs: list[list[int]] = []
    for token in tokens:
        if _is_comment(token):
            if runs and runs[-1][1] == token.start:
                runs[-1][1] = token.end
            else:
                runs.append([token.start, token.end])
    for at, limit in runs:
        while opener := _OPENER.match(source, at, limit):
            start = opener.start("opener")
            if opener["pod"] is not None:
                end = at = limit
            elif closer := _BLOCKS.get(opener["block"]):
                end = found if (found := source.find(closer, opener.end(), limit)) >= 0 else limit
                at = min(limit, end + len(closer))
            else:
                end = at = _LINE.match(source, opener.end(), limit).end()  # type: ignore[union-attr]
            # A lexer may take part of an address or of a pattern for a comment.
            if not re.match(r"[\w:\\/$]", source[max(0, start - 1) : start]):
                yield opener, end


def _lines(source: str, start: int, end: int) -> Iterator[_Span]:
    for line_end in _LINE_END.finditer(source, start, end):
        yield start, line_end.start()
        start = line_end.end()
    yield start, end


def _docstrings(source: str, tokens: list[_Token]) -> Iterator[tuple[list[_Span], str]]:
    """Yield the lines and the quote of each. The lexer would take any long string that begins a line."""
    depth, in_header, may_follow = 0, False, True
    for token in tokens:
        if token.type in Comment or not token.text.strip(" \t\f\n\\"):
            in_header &= depth > 0 or "\n" not in token.text or "\\" in token.text
            continue
        if may_follow and token.type in String and (string := _DOCSTRING.match(source, token.start)):
            head, *rest = _lines(source, *string.span("text"))
            margins = [len(line) - len(line.lstrip()) for a, b in rest if (line := source[a:b]).strip()]
            margin = min(margins, default=0)
            yield [head, *((min(a + margin, b), b) for a, b in rest)], string["quote"]
        may_follow = False
        if token.type in Keyword and token.text in ("def", "class", "cdef", "cpdef"):
            depth, in_header = 0, not _HOLDS_A_GRAMMAR.match(source, token.end)
        elif token.type in Punctuation:
            depth += (token.text in "([{") - (token.text in ")]}")
            if in_header and not depth and token.text == ":":
                in_header, may_follow = False, True
