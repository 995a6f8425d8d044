"""What the reader of one format tells of a file, and how it writes a word anew."""

from collections.abc import Hashable, Iterable
from typing import ClassVar, NamedTuple

from ....records import Unread
from ..prose import Run
from .cells import Cell, Line
from .elements import Edit, Element


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, boxes: Iterable["Box"]) -> "Box":
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    def part(self, start: float, end: float) -> "Box":
        """Return a part of its width, given as two shares of it. Whole numbers stay whole."""
        digits = 0 if all(float(side).is_integer() for side in self) else 3
        left, right = (round(self.left + (self.right - self.left) * share, digits) for share in (start, end))
        return self._replace(left=left, right=right)


class Copy(NamedTuple):
    """A text that repeats some words, as a line's does."""

    runs: list[Run]
    words: str


class Scan:
    """A subclass reads the blocks when it is made, and raises MalformedError if it cannot."""

    description: ClassVar[str]
    id_attribute: ClassVar[str] = "id"

    def __init__(self, source: str) -> None:
        self.source = source
        self.blocks: list[list[Line]] = []  # in reading order
        self.copies: dict[Hashable, Copy] = {}  # under keys that no correction changes
        self.has_offsets = False  # some annotation counts the characters of a text
        self.unread: list[Unread] = []

    def box(self, word: Element) -> Box | None:
        raise NotImplementedError

    def reshaped(self, word: Cell, text: str, box: Box | None) -> list[Edit]:
        """Return the changes that make another word of it. What it said of each letter no longer holds."""
        raise NotImplementedError

    def gap(self, word: Element, before: Box | None, after: Box | None) -> str:
        """Return what parts the two words into which a word is split."""
        return word.indent

    def may_regroup(self, words: list[Cell]) -> bool:
        return True

    def marks_of_halves(self, head: Element, tail: Element, whole: str) -> tuple[str, str]:
        """Return the attributes to add to the halves of a broken word, if the format has any."""
        return "", ""

    def offsets_in_step(self, corrected: "Scan") -> list[Edit]:
        """Return the changes to any annotation that counts the characters of a text."""
        return []


def written(number: float) -> str:
    return f"{number:.3f}".rstrip("0").rstrip(".")
