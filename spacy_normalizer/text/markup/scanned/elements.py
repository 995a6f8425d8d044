"""XML as a tree of offsets, so that a change leaves every other character as it is."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

_TOKEN = re.compile(
    r"""<(?P<slash>/?)(?P<name>[^\W\d][\w:.-]*)(?![\w:.-])(?:[^<>"']|"[^"<]*"|'[^'<]*')*>
    | <!--.*?(?:-->|\Z) | <!\[CDATA\[.*?(?:\]\]>|\Z) | <\?.*?(?:\?>|\Z) | <![^<>\[]*(?:\[[^\]]*\]\s*)?>
    | (?P<stray><)""",
    re.DOTALL | re.VERBOSE,
)
_ATTRIBUTE = re.compile(r"""\s+([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))""")
_VOID_IN_HTML = frozenset("area base br col hr img input link meta wbr".split())


class Edit(NamedTuple):
    start: int
    end: int
    text: str


class Attribute(NamedTuple):
    value: str  # as it is written
    start: int  # of the value
    end: int
    whole: tuple[int, int]  # with its name, and the space before that


class MalformedError(Exception):
    pass


@dataclass(eq=False, slots=True)
class Element:
    source: str
    tag: str  # with any prefix
    start: int
    content_start: int
    content_end: int
    end: int
    parent: "Element | None" = None
    children: list["Element"] = field(default_factory=list)
    is_closed: bool = False
    _attributes: dict[str, Attribute] | None = None

    @property
    def name(self) -> str:
        return self.tag.rpartition(":")[2]

    @property
    def prefix(self) -> str:
        return self.tag.removesuffix(self.name)

    @property
    def attributes(self) -> dict[str, Attribute]:
        if self._attributes is None:
            self._attributes = {
                match[1]: Attribute(match[group], *match.span(group), match.span())
                for match in _ATTRIBUTE.finditer(self.source, self.start, self.content_start)
                if (group := match.lastindex)
            }
        return self._attributes

    @property
    def indent(self) -> str:
        """The space that stands before it."""
        before = self.source[max(0, self.start - 200) : self.start]
        return before[len(before.rstrip()) :]

    def get(self, name: str) -> str:
        return self.attributes[name].value if name in self.attributes else ""

    def number(self, name: str) -> float | None:
        return as_number(self.get(name))

    def named(self, name: str) -> list["Element"]:
        return [child for child in self.children if child.name == name]

    def descendants(self) -> Iterator["Element"]:
        pending = self.children[::-1]
        while pending:
            yield (element := pending.pop())
            pending += element.children[::-1]

    def set(self, name: str, value: str) -> list[Edit]:
        """Return the change that gives an attribute, if it has it, another value."""
        old = self.attributes.get(name)
        return [Edit(old.start, old.end, value)] if old else []

    def removal(self) -> Edit:
        return Edit(self.start - len(self.indent), self.end, "")


def parse(source: str, is_html: bool = False) -> Element:
    """Return a root above the document's own. HTML may leave elements open; XML must be well formed."""
    current = root = Element(source, "", 0, 0, len(source), len(source))
    open_tags = Counter[str]()
    for match in _TOKEN.finditer(source):
        tag = (match["name"] or "").lower() if is_html else match["name"]
        if not is_html and (match["stray"] or match["slash"] and tag != current.tag):
            raise MalformedError(f"a tag in line {source.count(chr(10), 0, match.start()) + 1} is broken")
        if tag and not match["slash"]:
            element = Element(source, tag, match.start(), match.end(), match.end(), match.end(), current)
            current.children.append(element)
            element.is_closed = match[0].endswith("/>") or is_html and tag in _VOID_IN_HTML
            if not element.is_closed:
                current = element
                open_tags[tag] += 1
        elif tag and open_tags[tag]:
            while current.parent:
                closed, current = current, current.parent
                open_tags[closed.tag] -= 1
                closed.content_end = closed.end = match.start()
                if closed.tag == tag:
                    closed.end, closed.is_closed = match.end(), True
                    break
    if current is not root and not is_html:
        raise MalformedError(f"<{current.tag}> is never closed")
    while current.parent:
        current.content_end = current.end = len(source)
        current = current.parent
    return root


def as_number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if abs(number) < 1e12 else None


def edited(source: str, start: int, end: int, edits: Iterable[Edit]) -> str:
    """Return a stretch of the source with disjoint changes made."""
    parts = list[str]()
    for edit in sorted(edits, key=lambda edit: edit[:2]):
        parts += source[start : edit.start], edit.text
        start = edit.end
    return "".join(parts) + source[start:end]
