"""Make text look scanned: its lines, one scanner's habits, old print, and text copied from a PDF."""

import random
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..evaluation.examples import Example
from ..packs.error_model import GAP
from ..packs.pack import Pack
from .jargon import Jargon
from .noise import Noise
from .typesetting import lose_hyphens, set_lines

# A document's habits show only in several passages.
LONG_STYLES, PASSAGES_AT_ONCE = ("one_scanner", "line_ends", "long_s", "pdf"), (1, 1, 2, 3, 6)

_WIDTHS = (32, 40, 48, 64, 76)
_SHARES_LOST = (0.0, 0.0, 0.1, 0.4, 1.0, 1.0)  # of a document's hyphens
_IN_LINES, _HYPHENATED = 0.5, 0.15  # shares of correct text
_HABITS, _HABIT_RATES = (1, 2, 2, 3, 5), (0.01, 0.03, 0.08, 0.2)
_DEAREST_HABIT = 3.3
_LONG_S = re.compile(r"s(?=[^\W\d_])")
_LIGATURE = re.compile("ff[il]?|f[il]")


class ScanErrors(Noise):
    def __init__(
        self, pack: Pack, learned: Mapping[str, Any], rng: random.Random, jargon: Sequence[float]
    ) -> None:
        super().__init__(pack, learned, rng)
        self._jargon = Jargon(pack, rng, jargon)
        self._confusions = {
            (typed.replace(GAP, " "), meant): 10 ** (-0.7 * cost)
            for left, typed, right, meant, cost in learned["rules"]
            if meant and typed.isalpha() and not left + right and cost < _DEAREST_HABIT
        }
        self._styles: dict[str, Callable[[str], str]] = {
            "one_scanner": lambda text: self._in_lines(self._with_habits(text), 0.4),
            "line_ends": lambda text: self._in_lines(text, 1.0),
            "long_s": lambda text: self._in_lines(self._with_long_s(text), 0.3),
            "pdf": self._from_pdf,
        }

    def example(self, gold: str, style: str) -> Example:
        if style in self._styles:
            return Example(self._styles[style](gold), gold)
        text, gold, *_ = super().example(gold, style)
        return Example(self._in_lines(text, 0.5), gold)

    def as_scanned(self, example: Example, is_labelled: bool) -> Example:
        """Vary a real scan's hyphens, and set some correct text in lines, with more jargon than it has."""
        rng = self._rng
        if is_labelled:
            lost = lose_hyphens(example.text, rng.choice(_SHARES_LOST), rng)
            return example if example.ignore else example._replace(text=lost)
        if example.text != example.gold:
            return example
        text = gold = self._jargon.put_into(example.gold)
        if (chance := rng.random()) < _IN_LINES:
            text = "\n".join(set_lines(gold, rng.choice(_WIDTHS), chance < _HYPHENATED * _IN_LINES, rng)[0])
        return Example(text, gold)

    def _in_lines(self, text: str, hyphenated: float) -> str:
        rng = self._rng
        lines, _ = set_lines(text, rng.choice(_WIDTHS), rng.random() < hyphenated, rng)
        return lose_hyphens("\n".join(lines), rng.choice(_SHARES_LOST), rng)

    def _with_habits(self, text: str) -> str:
        """One typeface in one state of wear gives the same few confusions over and over."""
        rng, confusions = self._rng, self._confusions
        if rng.random() < 0.5:
            text = self._by_word(text)
        habits = (
            rng.choices(list(confusions), list(confusions.values()), k=rng.choice(_HABITS))
            if confusions
            else []
        )
        for typed, meant in habits:
            # The rarer the letters, the more often they must be misread to have been noticed.
            rate = min(0.7, rng.choice(_HABIT_RATES) * (0.1 * len(text) / (text.count(meant) + 1)) ** 0.5)
            first, *rest = text.split(meant)
            text = first + "".join((typed if rng.random() < rate else meant) + part for part in rest)
        return text

    def _by_word(self, text: str) -> str:
        words = text.split(" ")
        return " ".join(
            self._by_rules(one, 1) if one.islower() and one.isalpha() and self._rng.random() < 0.01 else one
            for one in words
        ).replace(GAP, " ")

    def _with_long_s(self, text: str) -> str:
        rate = self._rng.choice((0.6, 0.9, 1.0, 1.0))
        return _LONG_S.sub(lambda _: "f" if self._rng.random() < rate else "s", self._by_word(text))

    def _from_pdf(self, text: str) -> str:
        rng = self._rng
        lines, _ = set_lines(text, rng.choice(_WIDTHS), rng.random() < 0.7, rng)
        lost = rng.choice(("", " ", " ", None))
        return " ".join(lines) if lost is None else _LIGATURE.sub(lost, " ".join(lines))
