"""Tell a format by the start of a file. Prose must never pass for any of them."""

import re

_STRING = r'"(?:[^"\\\r\n]|\\.)*"'
_PROLOGUE = r"\s*(?:(?:<\?xml[^<>]*>|<!--(?:(?!-->).)*-->)\s*)*"
# A scrap of HTML, as in a post or a corpus, is text with tags in it.
_TAG_IN_TEXT = r"(?:[abipsuq]|em|strong|span|div|font|br|h\d|[ou]l|li|blockquote)[\s>]"

is_json = re.compile(rf"[\s\[]*(?:\{{\s*{_STRING}\s*:|\[\s*{_STRING}\s*[,\]])").match
is_notebook = re.compile(r'\s*\{\s*"cells"\s*:\s*\[\s*\{[^\[]*"cell_type"').match
is_html = re.compile(rf"{_PROLOGUE}<(?:!doctype\s+html|html|head|body)[\s>]", re.I | re.S).match
is_latex = re.compile(r"\s*(?:%[^\n]*\n\s*)*\\documentclass\b").match
is_xml = re.compile(
    rf"""\s*<\?xml\s | {_PROLOGUE}
    (?: <!DOCTYPE\s | <[\w:.-]+\s[^<>]*\bxmlns\b
      | <(?!{_TAG_IN_TEXT})(?P<root>[A-Za-z][\w:.-]*)(?:\s[^<>]*)?>
        (?: \s*<[A-Za-z][\w:.-]*\s+[\w:.-]+=["'] | \s*<(?P<child>[\w:.-]+)>.*</(?P=child)>
          | .*</(?P=root)>\s*\Z ) )""",
    re.S | re.X,
).match
is_other_markup = re.compile(r"""\s*(?:\[Script Info\]|\\input texinfo|[.']\\"|\.TH |#\+(?i:title):)""").match
is_patch = re.compile(r"^--- [^\n]*\n\+\+\+ [^\n]*\n@@ -\d", re.M).search

_DATA = re.compile(
    r"""\A\s*(?:BEGIN:V[A-Z]+\r?$|-----BEGIN\ (?!PGP\ SIGNED)|%YAML)
    | ^msgid\ "[^\n]*\n(?:"[^\n]*\n)*msgstr\ "
    | \A\s*(?:%[^\n]*\n\s*)*@[A-Za-z]+\{[^\s,]+,""",
    re.M | re.X,
)
_KEY = re.compile(r"(?:- +)?[A-Za-z_][\w./-]*:(?: |$)|- |---$")
_NESTED_KEY = re.compile(r"^( *)[a-z_][\w./-]*:[ \t]*\r?\n\1(?: +|(?: *- ))[A-Za-z_][\w./-]*:\s", re.M)
_SCRIPT = re.compile(r"#! ?/|\s*<\?php\b|%!PS|(?i:@echo off)")
_COMMENT_OR_QUOTED_CODE = re.compile(
    r'''""".*?(?:"""|\Z) | \'\'\'.*?(?:\'\'\'|\Z) | (?<!\S)/\*.*?(?:\*/|\Z) | ^[ \t]*```.*?(?:```|\Z)
    | (?<!\S)(?:\#(?!\ ?(?:include|define|ifn?def|endif|pragma)\b)|//|^--\ |^;)[^\n]*''',
    re.M | re.S | re.X,
)
_STATEMENT = re.compile(
    r"""import\ [\w.]+(?:\ as\ \w+|(?:,\ [\w.]+)*);?$ | import\ .*["'];?$ | from\ [\w.]+\ import\ [\w(*]
    | (?:(?:async|pub|export|static)\ )*(?:def|fn|func|function)\ [\w.]+\ ?[(<] | class\ \w+(?:\(.*\))?:$
    | \#\ ?(?:include|define|ifn?def|endif|pragma)\b | (?:package|using|use)\ [\w.:]+;$
    | (?:(?:const|let|var|export|local|my)\ )?[$@]?[A-Za-z_][\w.\[\]"'-]*(?::\ [^=]{1,60})?\ *[-+*|:?]?=(?!=)
    | [A-Za-z_][\w.]+\((?!s\)).*[(),;]$ | .*(?:\{|\w\(.*\);)$ | [)\]}]+[;,]$ | \}$
    | (?:SELECT\ .*\ FROM|INSERT\ INTO|CREATE\ TABLE|UPDATE\ \w+\ SET)\ \S""",
    re.X,
)
_SIGN_OF_CODE = re.compile(r"[=_{}\[\]<>$]|\w\(|\w\.\w\w|^\S+$|^(?:return|if|elif|for|while|raise)\b|[\"'],$")
_LONGEST_LINE = 300  # only so much of a line is looked at
_MINIFIED = re.compile(r"[;{}]\w|\w\(\w*[,)]")


def is_data(head: str) -> bool:
    if _DATA.search(head):
        return True
    lines = _lines(head) if _NESTED_KEY.search(head) else []
    return sum(bool(_KEY.match(line)) for line in lines) > 0.7 * len(lines)


def is_code(head: str) -> bool:
    """Code has statements, and few lines outside its comments that could be part of a sentence."""
    if _SCRIPT.match(head) or len(_MINIFIED.findall(head)) > max(10, head.count(" ")):
        return True
    lines = _lines(head)
    others = [line for line in lines if not _STATEMENT.match(line)]
    statements = len(lines) - len(others)
    prose = sum(not _SIGN_OF_CODE.search(line) or _is_sentence(line) for line in others)
    return statements >= max(2, 2 * prose, len(lines) / 10)


def _is_sentence(line: str) -> bool:
    return sum(map(str.isalpha, line.split())) >= 8


def _lines(head: str) -> list[str]:
    lines = _COMMENT_OR_QUOTED_CODE.sub("", head).splitlines()
    return [line.strip()[:_LONGEST_LINE] for line in lines if line.strip()]
