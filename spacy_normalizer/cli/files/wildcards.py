"""A line of .gitignore as a regular expression. As in Git, it is matched with one path's bytes."""

import re
import string
from typing import NamedTuple

_PART = re.compile(
    rb"""(?P<folders>(?<![^/])(?:\*\*+/)+) | (?P<rest>(?<![^/])\*\*+\Z) | (?P<star>\*+) | (?P<one>\?)
    | \[(?P<negated>[!^]?)(?P<set>(?:(?<=[!^])|(?![!^]))\]?(?:\[:[a-z]*:\]|\\.|[^\]\\])*)\]
    | (?P<malformed>\[|\\\Z) | \\?(?P<letter>.)""",
    re.S | re.X,
)
_MEMBER = re.compile(rb"\[:(?P<name>[a-z]*):\]|\\?(?P<first>.)(?:-\\?(?P<last>.))?", re.S)
_WILDCARDS = {"folders": rb"(?:[^/]+/)*", "rest": rb".+", "star": rb"[^/]*", "one": rb"[^/]"}
_GRAPHIC = string.ascii_letters + string.digits + string.punctuation
_CLASSES = {
    b"alnum": string.ascii_letters + string.digits,
    b"alpha": string.ascii_letters,
    b"blank": " \t",
    b"cntrl": "".join(map(chr, [*range(32), 127])),
    b"digit": string.digits,
    b"graph": _GRAPHIC,
    b"lower": string.ascii_lowercase,
    b"print": _GRAPHIC + " ",
    b"punct": string.punctuation,
    b"space": string.whitespace,
    b"upper": string.ascii_uppercase,
    b"xdigit": string.hexdigits,
}
_WITHOUT_LAST_SPACES = re.compile(rb"(?: *(?:\\.|[^ ]))*", re.S)
_NOTHING = rb"(?!)"


class Pattern(NamedTuple):
    path: re.Pattern[bytes]
    is_negated: bool
    is_for_folders: bool


def parse(line: bytes) -> Pattern | None:
    """Return None for a blank line or a comment. A malformed pattern matches nothing."""
    line = _WITHOUT_LAST_SPACES.findall(line)[0]
    if not line or line.startswith(b"#"):
        return None
    glob = line.removeprefix(b"!").removesuffix(b"/")
    start = b"" if b"/" in glob else _WILDCARDS["folders"]
    body = b"".join(map(_translated, _PART.finditer(glob.removeprefix(b"/"))))
    return Pattern(re.compile(start + body, re.S), line.startswith(b"!"), line.endswith(b"/"))


def _translated(part: re.Match[bytes]) -> bytes:
    if part["letter"]:
        return re.escape(part["letter"])
    if not part["set"]:
        return _WILDCARDS.get(part.lastgroup or "", _NOTHING)
    members = set[int]()
    for member in _MEMBER.finditer(part["set"]):
        if member["first"]:  # a range that runs backwards holds just its first character
            members |= {*member["first"], *range(ord(member["first"]), ord(member["last"] or b"\0") + 1)}
        elif member["name"] in _CLASSES:
            members.update(_CLASSES[member["name"]].encode())
        else:
            return _NOTHING
    return rb"(?!/)[%s%s]" % (b"^" if part["negated"] else b"", re.escape(bytes(sorted(members))))
