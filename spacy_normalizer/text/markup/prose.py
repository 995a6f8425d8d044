"""Prose put together from stretches of a source, and corrections carried back to that source."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from ...records import Correction, Unread
from ..edits import merged, outside
from .layout import Frame, fit_into_frames

# A letter of no pack's alphabet, so that it is read as a protected word, along with any letters it touches.
OPAQUE = "\u3400"
BREAK = "\n\n"
_SPACE = re.compile(r"\s")
_LINE_BREAK = re.compile(r"(?:\r\n?|\n)[ \t]*")
_LETTER_OR_LINE_BREAK = re.compile(rf"{_LINE_BREAK.pattern}|.", re.S)
_LOWER_CASE_WORD = re.compile(r"\b[a-z]+\b")
_ARGUMENT_OR_END_OF_PATH = re.compile(r"(?:\w\(|\w, (?=\w+[=)])|\w/)([a-z]+)(?=[,=)\">]|\s*$)", re.M)
_USES_OF_A_NAME = 4
_SURE_ENOUGH_FOR_A_LONE_WORD = 0.8
_SHORTEST_WORD_AROUND_MARKUP = 6

Escape = Callable[[str], str]
Guard = Callable[[Correction], str]  # gives a format's reason not to apply a correction, or ""


class Run(NamedTuple):
    """Prose that stands for `source[start:end]`: letter for letter, or else as a whole."""

    text: str
    start: int
    end: int
    escape: Escape | None  # None if it may not be changed


class Prose:
    confidences: Sequence[tuple[int, int, float]] = ()  # of an OCR engine, in stretches of the text

    def __init__(
        self,
        source: str,
        runs: Sequence[Run],
        frames: Sequence[Frame] = (),
        unread: Sequence[Unread] = (),
        referenced: Iterable[tuple[int, int]] = (),
        guard: Guard | None = None,
    ) -> None:
        """`unread` has the parts of the source that may hold prose and could not be parsed.

        `referenced` has those that a link names by their words, and so must stay as they are.
        """
        self.unread, self._referenced, self._guard = unread, merged(referenced), guard
        self.text = "".join([run.text for run in runs])
        self._source, self._runs, self._frames = source, runs, frames
        self._starts = [0, *accumulate(len(run.text) for run in runs)]

    def source_span(self, start: int, end: int) -> tuple[int, int]:
        if start >= len(self.text):
            return len(self._source), len(self._source)
        first = self._letter(start).start
        return first, max(first, self._letter(end - 1).end) if end > start else first

    def offset_of(self, source_offset: int) -> int:
        """Return where a character of the source is in the prose, or the place nearest before it."""
        starts, indices = self._in_source_order
        if not (count := bisect_right(starts, source_offset)):
            return 0
        index = indices[count - 1]
        return min(self._starts[index] + source_offset - starts[count - 1], self._starts[index + 1])

    @cached_property
    def _in_source_order(self) -> tuple[list[int], list[int]]:
        order = sorted((run.start, index) for index, run in enumerate(self._runs) if run.start < run.end)
        return [start for start, _ in order], [index for _, index in order]

    def in_source(self, corrections: Iterable[Correction]) -> list[Correction]:
        """Return the corrections, sorted, as changes to the source. Those that need its markup are lost."""
        found = sorted(filter(None, map(self._in_source, corrections)))
        if not self._referenced:
            return found
        free = set(outside(found, self._referenced))
        return [one if one in free else one.withheld("referenced") for one in found]

    def with_layout(self, corrections: list[Correction]) -> list[Correction]:
        return fit_into_frames(self._source, corrections, self._frames)

    def _letter(self, offset: int) -> Run:
        index = bisect_right(self._starts, offset) - 1
        run, inside = self._runs[index], offset - self._starts[index]
        if len(run.text) != run.end - run.start:
            return run._replace(text=run.text[inside])
        return Run(run.text[inside], run.start + inside, run.start + inside + 1, run.escape)

    def _in_source(self, correction: Correction) -> Correction | None:
        if correction.applied and correction.start_char < len(self.text):
            if self._guard and (reason := self._guard(correction)):
                correction = correction.withheld(reason)
            elif self._may_be_due_to_markup(correction):
                correction = correction.withheld("markup")
        return self.carried(correction)

    def carried(self, correction: Correction) -> Correction | None:
        """Return a correction as a change to the source, if it can be written there."""
        if correction.start_char >= len(self.text) or OPAQUE in correction.original:
            return None
        letters = list(map(self._letter, range(correction.start_char, correction.end_char)))
        if BREAK in "".join(letter.text if letter.escape is None else " " for letter in letters):
            return None
        escape = self._letter(correction.start_char).escape or str
        letters = self._with_whole_line_breaks(letters, correction.end_char)
        if (replacement := self._written(letters, correction.replacement, escape)) is None:
            return None
        start, end = self.source_span(correction.start_char, correction.end_char)
        written = ((one, self._written(letters, one.text, escape)) for one in correction.suggestions)
        return correction._replace(
            start_char=start,
            end_char=end,
            original=self._source[start:end],
            replacement=replacement,
            suggestions=tuple(one._replace(text=text) for one, text in written if text is not None),
        )

    def _may_be_due_to_markup(self, correction: Correction) -> bool:
        """Tell whether the markup in or around a word shows that it may be meant as it is."""
        word, kind = correction.original, correction.kind
        if kind in ("custom", "date", "punctuation"):
            return False
        letters = list(map(self._letter, range(correction.start_char, correction.end_char)))
        if _has_markup_inside(letters):  # "*n*th", or two labels set side by side
            return kind in ("split", "join") or len(word) < _SHORTEST_WORD_AROUND_MARKUP
        if not self._is_set_off(correction.start_char, correction.end_char):
            return False
        # A word set off by itself is often the name of an argument, a program or a user.
        if kind in ("real_word", "split") or len(word) <= 2:
            return True
        is_unsure = correction.confidence < _SURE_ENOUGH_FOR_A_LONE_WORD
        return word.islower() and (is_unsure or word in self._names)

    def _is_set_off(self, start: int, end: int) -> bool:
        """Tell whether only space lies between a word and markup on either side. An entity is no markup."""
        if start == end or self.text[start].isspace() or self.text[end - 1].isspace():
            return False
        for at, step in (start, -1), (end - 1, 1):
            while 0 <= (at := at + step) < len(self.text):
                pair = [self._letter(one) for one in sorted((at, at - step))]
                if self._letter(at).escape is None or _has_markup_inside(pair):
                    break
                if not self.text[at].isspace():
                    return False
        return True

    @cached_property
    def _names(self) -> set[str]:
        counts = Counter(_LOWER_CASE_WORD.findall(self.text))
        recurring = {word for word, count in counts.items() if count >= _USES_OF_A_NAME}
        return recurring | set(_ARGUMENT_OR_END_OF_PATH.findall(self._source))

    def _with_whole_line_breaks(self, letters: list[Run], end: int) -> list[Run]:
        """Make one letter of a line end and the next line's margin, which may hide the `>` of a quotation."""
        joined = []
        for match in _LETTER_OR_LINE_BREAK.finditer("".join(letter.text for letter in letters)):
            some = letters[match.start() : match.end()]
            letter = some[0]
            if letter.text in "\r\n":
                is_cut = match.end() == len(letters) and self.text.startswith((" ", "\t", "\n"), end)
                is_fixed = is_cut or _has_markup_inside(some) or not all(one.escape for one in some)
                letter = Run("\n", letter.start, some[-1].end, None if is_fixed else letter.escape)
            elif letter.text == " " and self._source[letter.start : letter.end] == ">":
                letter = letter._replace(escape=None)
            joined.append(letter)
        return joined

    def _written(self, letters: list[Run], wanted: str, escape: Escape) -> str | None:
        """Return the source of the letters, changed as little as will make it read as wanted."""
        if not letters:
            return escape(wanted)
        old = "".join(letter.text for letter in letters)
        line_break = next((self._source[one.start : one.end] for one in letters if one.text == "\n"), "\n")
        if "\n" in old:
            wanted = _LINE_BREAK.sub("\n", wanted)
            # A sign that came to begin a line might begin a list or a heading.
            if wanted.endswith("\n") and not self._source[letters[-1].end : letters[-1].end + 1].isalpha():
                wanted = wanted[:-1] + " "
        moves_break = "\n" in old and "\n" in wanted and all(letter.escape for letter in letters)
        compared = (old, wanted) if moves_break else (_SPACE.sub(" ", old), _SPACE.sub(" ", wanted))
        parts, done = [], letters[0].start
        for change, start, end, first, last in Levenshtein.opcodes(*compared).as_list():
            if change == "equal":
                parts.append(self._source[done : letters[end - 1].end])
                done = letters[end - 1].end
                continue
            new = escape(wanted[first:last]).replace("\n", line_break)
            for letter in letters[start:end]:
                if letter.escape is None:
                    return None
                parts += self._source[done : letter.start], new
                done, new = letter.end, ""
            parts.append(new)
        return "".join(parts)


def _has_markup_inside(letters: list[Run]) -> bool:
    return any(before.end != after.start for before, after in pairwise(letters))
