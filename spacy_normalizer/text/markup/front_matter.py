"""The settings at the top of a Markdown or MDX document."""

import re

_KEY = r"""["']?[\w.-]+["']?[ \t]*(?::(?!\S)|=)"""
_ENTRY = rf"{_KEY}[^\n]*(?:\n(?:[ \t]+\S|- )[^\n]*)*(?:\n|\Z)"
_FENCED = re.compile(
    r"""(?P<above>\s*)(?P<rule>---|\+\+\+|;;;)(?:yaml|toml|json|js)?[ \t]*\r?\n
    (?P<body>.*?)^(?:(?P=rule)|\.\.\.)[ \t]*\r?$""",
    re.M | re.S | re.X,
)
_BEGINS_WITH_KEY = re.compile(rf"\s*(?:\#[^\n]*\n\s*)*(?:{_KEY}|\[[\w.]+\]\s)")
_UNFENCED = re.compile(
    rf"""---[ \t]*\r?\n(?:{_ENTRY})+                                    # never closed
    | (?=(?i:title|date|authors?|slug|tags|layout|template):)(?:{_ENTRY}){{2,}}  # as Pelican has it
    | \{{[ \t]*\r?\n\s*"[\w-]+":.*?^\}}                                 # JSON, as Hugo has it""",
    re.M | re.S | re.X,
)


def front_matter_end(source: str) -> int:
    """Return where the document proper begins, which is after any byte order mark."""
    start = int(source.startswith("\ufeff"))
    if fenced := _FENCED.match(source, start):
        # With a blank line before or after it, the first line may as well be a thematic break.
        is_tight = not fenced["above"] and fenced["body"].partition("\n")[0].strip()
        if is_tight or _BEGINS_WITH_KEY.match(fenced["body"]):
            return fenced.end()
    unfenced = _UNFENCED.match(source, start)
    return unfenced.end() if unfenced else start
