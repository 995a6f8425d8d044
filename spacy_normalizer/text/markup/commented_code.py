"""Tell a line of a comment that is meant for a tool, or is code that was commented out."""

import re
from collections.abc import Container
from itertools import pairwise

is_directive = re.compile(
    r"""-\*- | ![/ ]\S*/ | [+~$][A-Za-z^|] | SPDX- | [a-z][\w-]*[:=]\S | (?:CHECK|RUN)[\w-]*:
    | (?:type|pragma|pylint|mypy|pyright|pyre|ruff|flake8|fmt|isort|yapf|cython|distutils|vim?|ex|rubocop
        |typed|frozen_string_literal|(?:en)?coding|doctest|swiftlint|codespell|cspell|spell-checker)\ ?:
    | (?i:noqa|nosec|nolint|nosonar|noinspection|eslint|tslint|jshint|jslint|stylelint|shellcheck|hadolint)\b
    | (?:prettier|biome|deno-lint|pyre|cppcheck)-[a-z] | clang-format\ | (?:istanbul|[cv]8)\ ignore
    | (?:globals?|exported)\ \w+(?:,\ ?\w+)*$ | export\ \w+$""",
    re.X,
).match

_STATEMENT = re.compile(
    r"""(?:[\w*&<>:,\[\]]+\ ){0,3}?[$@*&(]?[\w.\[\]>-]+(?:,\ ?[\w.]+)*\)?\ *(?:[-+*/|&:?]?=|<-)(?![=>])
    | (?:\w+\ )?[\w.:>$!-]+\((?:.*[(),;:\\])?$ | .*\{$ | \}\W*(?:$|else|catch|while|finally)
    | (?:\S+\ ){0,3}\S*;$ | .*[)\]];$ | .*\ =\ .*;$
    | \#\ ?(?:include|define|undef|ifn?def|if|else|endif|pragma)\b
    | from\ [\w.]+\ import\ | import\ .*\ from\ 0
    | (?:SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP|FROM|WHERE|RUN|COPY|ENV|CMD)\ """,
    re.X,
)
_STARTERS = frozenset(
    """assert async await break case catch class const continue def defer del elif else elsif except export
    finally fn for foreach func function global go goto if import let local module namespace nonlocal package
    print pub puts raise require return static struct switch throw try type unless use using val var while
    with yield""".split()
)
_KEYWORDS = _STARTERS | frozenset(
    "and as bool do end from in int is lambda mut new nil not null of or self string then".split()
)
_COMMANDS = frozenset(
    """apt apt-get cat cd chmod cp curl docker echo exec exit export git grep ln ls make mkdir mv npm pip
    printf python rm sed source sudo touch unset wget""".split()
)
_STRING = re.compile(r"""`+[^`]+`+|"[^"]*"|(?<!\w)[a-z]?'[^']*'(?!\w)""")
_SIGN_OF_SHELL = re.compile(r"^[a-z./$].*(?: --?[a-zA-Z]| \| | && | >>? ?/)")
_LONGEST_LINE = 300  # only so much of a line is looked at


def is_code(line: str, commands: Container[str] | None) -> bool:
    """`commands` has the names of those that the file runs, if it is a shell script."""
    line = _STRING.sub("0", line[:_LONGEST_LINE]).partition(" # ")[0].partition(" //")[0].rstrip()
    words = line.split() or [""]
    if _STATEMENT.match(line):
        return True
    if commands is not None and (words[0] in _COMMANDS or words[0] in commands or _SIGN_OF_SHELL.match(line)):
        return True
    # A sentence may begin with a keyword too, but only a sentence has two other words side by side.
    is_name = [word.rstrip(".").isalpha() and word not in _KEYWORDS for word in words]
    return words[0].rstrip(":") in _STARTERS and not any(map(all, pairwise(is_name)))
