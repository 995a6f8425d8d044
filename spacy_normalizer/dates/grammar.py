"""What a language tells the engine, and what the engine tells it about one date."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass

from .context import Context, Phrase

Form = dict[str, str]
NOTHING = "(?!)"

_DATELINE_DASH = re.compile(r"\.\s?[-–—]|\s[–—]\s(?!\d)")


@dataclass(frozen=True)
class Date(Context):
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

    @property
    def month_is_guess(self) -> bool:
        """Whether the month is misspelt, and so short that many unknown names lie as near."""
        return self.misspelt and len(self["month"] + self["month_ending"]) < 7

    @property
    def is_dateline(self) -> bool:
        """Whether the date, with its place, stands apart as at the head or foot of a letter."""
        if self.year is None:
            return False
        if self.ends_line:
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
class Fragment:
    """A part of a date that stands alone, such as a year, an ordinal or a weekday.

    name: the error, for the message.
    pattern: a regular expression, with case. Named groups are slots and must not nest. It is searched
        for everywhere, which is fast only if it starts with a letter or a class of characters.
        `day` and `last_day` are a range.
    write: the new text of the slots it governs, or None for a look-alike. With no change, the
        fragment is right, and is kept from the speller.
    has_digit: whether text with no digit can be skipped.
    """

    name: str
    pattern: str
    write: Callable[[Phrase], Form | None]
    has_digit: bool = False
    confidence: float = 0.93


@dataclass(frozen=True)
class NumericDates:
    """How to tell a date in figures from other numbers. Patterns are as for `Date.follows`.

    cue, cue_after: words just before or after a date; an odd one is reported only beside them.
    look_alikes, look_alikes_after: words just before or after a version, a score or a code.
    orders: the usual orders of day, month and year, against which a weekday is checked.
    separators: those that make three numbers a date with no cue, if one is a year in full.
    without_year: a day and a month alone, as a pattern of their whole text.
    ending: what may follow the last number in the same word; it counts as a cue.
    """

    cue: str
    look_alikes: str
    cue_after: str = NOTHING
    look_alikes_after: str = NOTHING
    orders: Sequence[str] = ("dmy", "mdy")
    separators: str = "/-"
    without_year: str = r"\d+/\d+"
    ending: str = ""


@dataclass(frozen=True)
class Ranges:
    """What makes two dates, days or years a range. A dash always can.

    links: each pattern for the text between the two, with the pattern that must come before the
        first, or "".
    look_alikes: starts of words in a sentence that may go back in time, as when a date is moved.
    labels: words before a number that is no day, as in "week 20 - 14 May".
    year_cue: words before two years with a dash between them.
    """

    links: Mapping[str, str]
    look_alikes: str = NOTHING
    labels: str = NOTHING
    year_cue: str = NOTHING


@dataclass(frozen=True)
class Grammar:
    """The dates of one language.

    months: twelve lower-case names, each followed by its variants and abbreviations, if any.
    layouts: regular expressions around `{month}` that match right and faulty dates alike, tried in
        order. Named groups are slots and must not nest; the engine reads `day`, `weekday`, `year` or
        the two figures of `short_year`, and `first_day` or `last_day` for the other end of a range.
        Case is ignored, and a space stands for any gap between words.
    write: the valid forms of a date, best first, each as the new text of the slots it governs.
    errors: the cascade; a changed slot is named by the first type that fits it.
    is_date: rejects what only looks like a date.
    month_endings: what may follow a month's name in the same word, likeliest first.
    weekdays: seven lower-case names from Monday on, each with its variants in the same order.
    near_words: real words that must not be taken for a misspelt month.
    runs_on: words that cannot end a heading, so that a date may cross a line break after them.
        With None it may after any word.
    abbreviated: a grammar for dates with an abbreviated month, which is never taken as misspelt.

    The other fields, and their types, are private to the built-in grammars.

    numeric, ranges: with None, dates in figures or the order of ranges go unchecked.
    fragments: tried outside the dates that name their month.
    is_timestamp: whether a program may have printed the date, so that its form is only reported.
    """

    months: Sequence[str]
    layouts: Sequence[str]
    write: Callable[[Date], list[Form]]
    errors: Sequence[ErrorType] = ()
    is_date: Callable[[Date], bool] = lambda date: True
    month_endings: Sequence[str] = ("",)
    weekdays: Sequence[str] = ()
    near_words: Collection[str] = ()
    runs_on: str | None = None
    abbreviated: "Grammar | None" = None
    numeric: NumericDates | None = None
    ranges: Ranges | None = None
    fragments: Sequence[Fragment] = ()
    is_timestamp: Callable[[Date], bool] = lambda date: False

    def __post_init__(self) -> None:
        if len(self.months) != 12:
            raise ValueError(f"A date grammar needs 12 months, not {len(self.months)}")
        if len(self.weekdays) not in (0, 7) or len({len(names.split()) for names in self.weekdays}) > 1:
            raise ValueError("A date grammar needs no weekdays, or 7 with the same number of variants")
        for layout in self.layouts:
            if layout.count("{month}") != 1:
                raise ValueError(f"A date layout needs {{month}} exactly once: {layout!r}")
