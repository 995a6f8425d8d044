"""The blocks that site generators add to CommonMark, as rules for markdown-it."""

import re
from bisect import bisect_left

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock

# Tokens for the lines that are passed over. The content of the second names what is left open.
TOO_DEEP, UNCLOSED = "too_deep", "unclosed"

_DEEPEST = 160  # a list takes two levels, a quotation one
_LONGEST_SHORTCODE = 10_000  # characters
_TITLED = re.compile(r"""(?:!!!|\?\?\?\+?)\ *[\w-][\w\ -]*(?:"(?P<title>.*)")?|===[!+]{0,2}\ +".*""", re.X)
_HANGING = re.compile(r"(?:(?P<footnote>\[\^[^\s\]]+\]:)[ \t]*|:[ \t]{1,3})(?=\S)")
_DIRECTIVE = re.compile(r"(?P<fence>`{3,}|~{3,}|:{3,}) ?\{(?P<name>[A-Za-z][\w:-]*)\}[ \t]*(?P<title>.*)")
_ADMONITIONS = frozenset(
    "admonition attention caution danger error hint important note seealso tip todo warning".split()
)
_DIRECTIVES_OF_PROSE = _ADMONITIONS | frozenset(
    """card deprecated div dropdown epigraph figure grid grid-item grid-item-card list-table margin only
    sidebar tab tab-item tab-set table topic versionadded versionchanged""".split()
)
_OPTION = re.compile(r":[\w-]+:(?:\s|$)")
_SETTING = re.compile(r"[a-z_]+:(?:\s|$)")
# The edge of a container, a target, an included file, or the meaning of an abbreviation.
_LINE_OF_CODE = re.compile(
    r"""::+(?:$|[ :\w{])|/// ?(?:\w|$)|\(\S+\)=$|-+8<-+|<<< |\{!|@import ["']|\*\[.+\]:"""
)
_OPENER = re.compile(
    r"""\{%-?\s*(?P<liquid>highlight|raw|comment|codeblock|mermaid|katex)\b
    | \{\{[<%]\s*(?P<hugo>highlight|code|mermaid|katex|math)(?=[\s>%]) | \\begin\{(?P<environment>[\w*]+)\}
    | :{3,}\ *(?P<diagram>mermaid|math)$""",
    re.X,
)
_MATHEMATICS = re.compile(r"\$\$[ \t]*\n(?:(?!\$\$|```).)*\$\$|\\\[[ \t]*\n(?:(?!\\[\[\]]|```).)*\\\]", re.S)
# Settings in the middle of a document, as for a slide.
_METADATA = re.compile(r"---\n[a-z_][\w-]*:(?: .*)?\n(?:(?:[a-z_][\w-]*:|[ \t]+\S|- ).*\n)*---$", re.M)


def make_parser() -> MarkdownIt:
    # Its inline tokens have no offsets, so only the blocks are asked of it.
    parser = MarkdownIt("commonmark", {"maxNesting": 2 * _DEEPEST})
    parser.enable("table").disable(["inline", "text_join"])
    parser.block.ruler.before("table", "too_deep", _too_deep)
    for rule in _indented_body, _directive, _code_between_tags, _formula_or_metadata, _line_of_code:
        parser.block.ruler.before("fence", rule.__name__, rule, {"alt": ["paragraph", "reference"]})
    return parser


def _line(state: StateBlock, number: int) -> str:
    return state.src[state.bMarks[number] + state.tShift[number] : state.eMarks[number]].rstrip()


def _head(state: StateBlock, number: int) -> str:
    """Return a line that may begin a block."""
    return "" if state.is_code_block(number) else _line(state, number)


def _push(state: StateBlock, kind: str, content: str, first: int, last: int) -> None:
    token = state.push(kind, "", 0)
    token.content, token.map = content, [first, last]


def _after_indented(state: StateBlock, number: int, limit: int, indent: int) -> int:
    while number < limit and (state.isEmpty(number) or state.sCount[number] >= indent):
        number += 1
    return number


def _read_body(state: StateBlock, first: int, limit: int, indent: int) -> None:
    outer = state.blkIndent, state.lineMax
    state.blkIndent, state.lineMax, state.line = indent, limit, first
    state.level += 1
    state.md.block.tokenize(state, first, limit)
    state.level -= 1
    state.blkIndent, state.lineMax = outer


def _too_deep(state: StateBlock, number: int, limit: int, silent: bool) -> bool:
    if state.level < _DEEPEST:
        return False
    state.line = _after_indented(state, number + 1, limit, state.blkIndent)
    _push(state, TOO_DEEP, "", number, state.line)
    return True


def _indented_body(state: StateBlock, number: int, limit: int, silent: bool) -> bool:
    """An admonition, a tab, a footnote or a definition, whose indented lines are no code."""
    line, indent = _head(state, number), state.sCount[number]
    titled, hanging = _TITLED.match(line), _HANGING.match(line)
    if titled and not silent:
        _push(state, "inline", titled["title"] or "", number, number + 1)
        _read_body(state, number + 1, limit, indent + 4)
    elif hanging and not silent:
        before = state.bMarks[number], state.tShift[number], indent
        indent += 4 if hanging["footnote"] or "\t" in hanging[0] else hanging.end()
        state.bMarks[number] += state.tShift[number] + hanging.end()
        state.tShift[number], state.sCount[number] = 0, indent
        _read_body(state, number, limit, indent)
        state.bMarks[number], state.tShift[number], state.sCount[number] = before
    return bool(titled or hanging)


def _directive(state: StateBlock, number: int, limit: int, silent: bool) -> bool:
    """One of MyST's, such as ```{note}."""
    head = _DIRECTIVE.match(_head(state, number))
    if not head or silent:
        return bool(head)
    fence, first, last = head["fence"], number + 1, number + 1
    while last < limit and not ((line := _line(state, last)).startswith(fence) and not line.strip(fence[0])):
        last += 1
    if head["name"] in _DIRECTIVES_OF_PROSE:
        if head["name"] in _ADMONITIONS:
            _push(state, "inline", head["title"], number, first)
        while first < last and _OPTION.match(_line(state, first)):
            first += 1
        while first < last:  # the body ends early at a line that is indented less
            _read_body(state, first, last, min(state.blkIndent, state.sCount[first]))
            first = max(state.line, first + 1)
    elif last == limit:
        _push(state, UNCLOSED, "A code fence", number, last)
    state.line = min(last + 1, limit)
    return True


def _code_between_tags(state: StateBlock, number: int, limit: int, silent: bool) -> bool:
    line = _head(state, number)
    if not (opener := _OPENER.match(line)) or line.endswith("/>}}"):
        return False
    closer, start = re.compile(_closer(opener)), state.bMarks[number] + state.tShift[number] + opener.end()
    if opener["liquid"] == "raw" and closer.search(line):
        return False  # it begins a sentence
    may_lack_body = opener["hugo"] not in (None, "highlight")
    if may_lack_body and not closer.search(state.src, start, start + _LONGEST_SHORTCODE):
        return False
    if silent:
        return True
    if closing := closer.search(state.src, start, state.eMarks[limit - 1]):
        _pass_to(state, closing.end())
    else:
        _push(state, UNCLOSED, f"“{line[:40]}”", number, limit)
        state.line = limit
    return True


def _formula_or_metadata(state: StateBlock, number: int, limit: int, silent: bool) -> bool:
    if state.is_code_block(number):
        return False
    span = state.bMarks[number] + state.tShift[number], state.eMarks[limit - 1]
    whole = _MATHEMATICS.match(state.src, *span) or _METADATA.match(state.src, *span)
    if whole and not silent:
        _pass_to(state, whole.end())
    return bool(whole)


def _pass_to(state: StateBlock, end: int) -> None:
    last = bisect_left(state.eMarks, end)
    _push(state, "inline", state.src[end : state.eMarks[last]], last, last + 1)
    state.line = last + 1


def _closer(opener: re.Match[str]) -> str:
    if opener["liquid"]:
        return rf"end{opener['liquid']}\s*-?%\}}"
    if opener["hugo"]:
        return rf"/\s*{opener['hugo']}\s*[>%]\}}\}}"
    return ":::+" if opener["diagram"] else re.escape(f"\\end{{{opener['environment']}}}")


def _line_of_code(state: StateBlock, number: int, limit: int, silent: bool) -> bool:
    if not _LINE_OF_CODE.match(_head(state, number)):
        return False
    if not silent:
        state.line, deeper = number + 1, state.sCount[number] + 1
        if state.line < limit and _SETTING.match(_line(state, state.line)):  # as for mkdocstrings
            state.line = _after_indented(state, state.line, limit, deeper)
    return True
