"""The inside of a reStructuredText paragraph, title or cell."""

import re
from collections.abc import Container

from .builder import Builder, reference_key

_ROLE = r":[A-Za-z][\w.+-]{0,40}(?::[\w.+-]{1,40})?:"
_NAME = r"(?<![\w.+-])[^\W_]+(?:[._+-][^\W_]+)*"
_TOKEN = re.compile(
    rf"""(?P<escaped>\\.)
    | ``.+?``(?!`)
    | (?P<role>{_ROLE})?_?`(?P<interpreted>[^\s`][^`]*)`(?P<after>__?|{_ROLE})?
    | (?P<unclosed>(?<!\S)``[^\s`](?:(?!'').)*\Z) | `+[^\s`]*   # the latter is only a sign
    | (?P<note>\[[\w\#*.-]+\]_)
    | (?<!\w)\|[^\s|][^|]*\|_{{0,2}}
    | {_NAME}__?(?!\w)                                      # a reference by name
    | (?<![\w*])(?P<stars>\*\*?)(?P<stressed>[^\s*](?:[^*]*[^\s*\\])?)(?P=stars)(?![\w*])
    | (?<![\w*])\*\*?\w+                                    # *args
    """,
    re.S | re.X,
)
_TITLED = re.compile(r"([^<>]*[^\s<>])\s+<[^<>]+>")
_TITLED_ROLES = (":ref:", ":doc:", ":term:", ":download:", ":numref:")
_PROSE_ROLES = (":emphasis:", ":strong:", ":dfn:")

# Each way to name a title, a link or a term by its words.
_REFERENCES = [
    re.compile(pattern)
    for pattern in (
        r"`([^\s`<>][^`<>]*)`_(?!\w)",
        rf"({_NAME})_(?!\w)",
        r"<([^`<>]+)_>`_",
        r"<[^`<>#]*#([^`<>#]+)>`_",
        r"(?m)^[ \t]*(?:\.\. _[^\n]*:|__) #(\S+)",
        r":(?:ref|numref|term|any):`(?:[^`<>]*<)?([^`<>]+)>?`",
        r":(?:ref|numref|any):`(?:[^`<>]*<)?[^`<>:]+:([^`<>]+)>?`",
    )
]


def referenced_names(source: str) -> set[str]:
    return {reference_key(name) for pattern in _REFERENCES for name in pattern.findall(source)}


def note_if_referenced(builder: Builder, start: int, end: int, names: Container[str]) -> None:
    if reference_key(re.sub(f"{_ROLE}(?=`)", "", builder.source[start:end])) in names:
        builder.referenced.append((start, end))


def read_inline(builder: Builder, start: int, end: int, names: Container[str]) -> None:
    """`names` has the keys of what the document refers to."""
    for match in _TOKEN.finditer(builder.source, start, end):
        builder.keep(start, match.start())
        start = match.end()
        if match["escaped"]:
            if not match[0][1].isspace():
                builder.decoded(*match.span(), match[0][1])
        elif match["stressed"]:
            read_inline(builder, *match.span("stressed"), names)
        elif span := match["interpreted"] and _prose_of_role(match):
            builder.keep(*span)
            if match["after"] == "_":  # the text of such a link becomes a name for its target
                note_if_referenced(builder, *span, names)
        elif not match["note"]:
            builder.opaque(*match.span())
            if match["unclosed"]:
                builder.unclosed(*match.span(), "An inline literal")
    builder.keep(start, end)


def _prose_of_role(match: re.Match[str]) -> tuple[int, int] | None:
    """Return the shown text of a link or role, unless that is also the key to its target."""
    role = match["role"] or match["after"] or ""
    if role in _PROSE_ROLES:
        return match.span("interpreted")
    titled = _TITLED.fullmatch(match.string, *match.span("interpreted"))
    return titled.span(1) if titled and (role in _TITLED_ROLES or role.startswith("_")) else None
