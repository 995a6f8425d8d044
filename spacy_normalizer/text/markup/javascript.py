"""Where the JavaScript in an MDX document ends. Each function returns None if it never does."""

import re

# An apostrophe after a letter is in the text of an element, and two slashes after a colon are in an address.
_TOKEN = re.compile(
    r"""(?<!\w)'(?:\\.|[^'\\\n])*' | "(?:\\.|[^"\\\n])*" | `(?:\\.|[^`\\])*` | /\*.*?\*/ | (?<![:\\])//[^\n]*
    | \\. | (?P<bracket>[(){}\[\]]) | (?P<blank>\n[ \t\r]*\n(?![ \t\r\n]))""",
    re.S | re.X,
)
_SPACE = r"(?:\s|//[^\n]*(?![^\n])|/\*(?:(?!\*/).)*\*/)*"
_IN_TAG = r"""(?:(?P<end>/?>)|(?P<expression>\{)|[\w$:.-]+|=\s*(?:"[^"]*"|'[^']*'|(?=\{)|[^\s"'<>]+))"""
_PART_OF_TAG = re.compile(_SPACE + _IN_TAG, re.S)
_PART_OF_QUOTED_TAG = re.compile(r"(?:[ \t\r]|\n[ \t]*>(?:[ \t]*>(?=[ \t]))*)*(?<!\n)" + _IN_TAG, re.S)


def expression_end(source: str, start: int) -> int | None:
    """Return the end of the expression whose brace is at `start`."""
    depth = 0
    for token in _TOKEN.finditer(source, start):
        depth += (token[0] == "{") - (token[0] == "}")
        if not depth:
            return token.end()
    return None


def statements_end(source: str, start: int) -> int | None:
    """Imports and exports end at a blank line outside all brackets, unless the next line is indented."""
    depth = 0
    for token in _TOKEN.finditer(source, start):
        if token["bracket"]:
            depth += 1 if token[0] in "({[" else -1
        elif token["blank"] and depth <= 0:
            return token.start()
    return len(source) if depth <= 0 else None


def tag_end(source: str, at: int, in_quotation: bool) -> int | None:
    """Return the end of the tag whose name ends here."""
    pattern = _PART_OF_QUOTED_TAG if in_quotation else _PART_OF_TAG
    while part := pattern.match(source, at):
        if part["end"]:
            return part.end()
        end = expression_end(source, part.end() - 1) if part["expression"] else part.end()
        if end is None:
            return None
        at = end
    return None
