"""What a language tells the engine, and what the engine tells it about one date."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

Form = dict[str, str]

_LINE_START = re.compile(r"(?:\A|[\r\n])[\s*#>_•-]*\Z")
_LINE_END = re.compile(r"[.:*_]{0,2}[^\S\r\n]*(?:\Z|[\r\n])")
_WRAPPED_BEFORE = re.compile(r"[^\r\n]{45}[^\W\d]\r?\n\Z")
_WRAPPED_AFTER = re.compile(r"[^\S\r\n]*\r?\n[a-zà-ÿ]")
_DATELINE_DASH = re.compile(r"\.\s?[-–—]|\s[–—]\s(?!\d)")


@dataclass(frozen=True)
class Date:
    """A date as read from the text; `date["slot"]` is a slot's text, or "" if it is absent.

    All text is in NFC, and the month is already spelt right. `before` and `after` hold the
    nearest text on each side.
    """

    year: int | None
    month: int
    day: int | None
    slots: Mapping[str, str]
    misspelt: bool
    before: str
    after: str

    def __getitem__(self, slot: str) -> str:
        return self.slots.get(slot, "")

    def follows(self, pattern: str) -> bool:
        """Whether `pattern` comes just before the date, ignoring case and white space."""
        return bool(re.search(rf"(?:(?<!\w)|(?=\W))(?:{pattern})\Z", self.before.rstrip()[-40:], re.I))

    def precedes(self, pattern: str) -> bool:
        """Whether `pattern` comes just after the date, ignoring case and white space."""
        return bool(re.match(rf"\s*(?:{pattern})(?:(?!\w)|(?<!\w))", self.after, re.I))

    @property
    def month_is_guess(self) -> bool:
        """Whether the month is misspelt, and so short that many unknown names lie as near."""
        return self.misspelt and len(self["month"] + self["month_ending"]) < 7

    @property
    def mid_sentence(self) -> bool:
        """Whether a capital at the start of the date cannot be that of a sentence or a title."""
        return bool(re.search(r"[^\W\d_],?[^\S\r\n\t]\Z", self.before[-3:]))

    @property
    def ends_clause(self) -> bool:
        return bool(re.match(r"[^\S\r\n]*(?:[^\w\s]|\Z|[\r\n](?!\s*[a-zà-ÿ]))", self.after))

    @property
    def starts_line(self) -> bool:
        return bool(_LINE_START.search(self.before)) and not _WRAPPED_BEFORE.search(self.before)

    @property
    def is_dateline(self) -> bool:
        """Whether the date, with its place, stands apart as at the head or foot of a letter."""
        if self.year is None:
            return False
        if _LINE_END.match(self.after) and not _WRAPPED_AFTER.match(self.after):
            return self.starts_line or self.follows(r"\w{3,20}\.")
        return self.starts_line and bool(_DATELINE_DASH.match(self.after))


@dataclass(frozen=True)
class ErrorType:
    """Names a change to `slot`, if `when` holds for the date as it was written."""

    name: str
    slot: str
    when: Callable[[Date], bool] = lambda date: True
    confidence: float = 0.98


@dataclass(frozen=True)
class Grammar:
    """The dates of one language.

    months: twelve lower-case names, each followed by its variants and abbreviations, if any.
    layouts: regular expressions around `{month}` that match right and faulty dates alike, tried in
        order. Named groups are slots and must not nest; the engine reads `day`, `year` and
        `weekday`. Case is ignored, and a space stands for any gap between words.
    write: the valid forms of a date, best first, each as the new text of the slots it governs.
    errors: the cascade; a changed slot is named by the first type that fits it.
    is_date: rejects what only looks like a date.
    month_endings: what may follow a month's name in the same word, likeliest first.
    weekdays: seven lower-case names from Monday on, each with its variants in the same order.
    near_words: real words that must not be taken for a misspelt month.
    """

    months: Sequence[str]
    layouts: Sequence[str]
    write: Callable[[Date], list[Form]]
    errors: Sequence[ErrorType] = ()
    is_date: Callable[[Date], bool] = lambda date: True
    month_endings: Sequence[str] = ("",)
    weekdays: Sequence[str] = ()
    near_words: Collection[str] = ()

    def __post_init__(self) -> None:
        if len(self.months) != 12:
            raise ValueError(f"A date grammar needs 12 months, not {len(self.months)}")
        if len(self.weekdays) not in (0, 7) or len({len(names.split()) for names in self.weekdays}) > 1:
            raise ValueError("A date grammar needs no weekdays, or 7 with the same number of variants")
        for layout in self.layouts:
            if layout.count("{month}") != 1:
                raise ValueError(f"A date layout needs {{month}} exactly once: {layout!r}")
