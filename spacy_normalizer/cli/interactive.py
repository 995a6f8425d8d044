"""Ask the user which suggestion to take for each correction."""

import sys
from collections.abc import Collection

from ..records import Correction
from ..text.markup.layout import is_layout
from .files.records import Placed, Record
from .terminal import one_line, show

_CONTEXT = 36
_MOST_OPTIONS = 5
_KEYS = "k keep, i keep everywhere, e type another, q keep the rest"


class Questioner:
    def __init__(self) -> None:
        self._ignored: set[str] = set()
        self._has_quit = False

    def review(self, name: str, record: Record, kinds: Collection[str]) -> None:
        """Leave the record with just the corrections, of those kinds, that the user chose."""
        found = [placed for placed in record.placed_corrections() if placed.correction.kind in kinds]
        for field in record.fields:
            field.corrections = []
        for placed in found:
            choice = self._choose(name, placed)
            if choice != placed.correction.original:
                placed.field.corrections.append(
                    placed.correction._replace(replacement=choice, applied=True, reason="")
                )

    def _choose(self, name: str, placed: Placed) -> str:
        correction = placed.correction
        original, options = correction.original, _options(correction)
        if self._has_quit or original in self._ignored or not options or is_layout(correction):
            return original
        show(_question(name, placed, options), sys.stderr)
        answers = {str(number): option for number, option in enumerate(options, 1)}
        answers |= dict.fromkeys("kiq", original)
        default = "1" if correction.applied else "k"
        while True:
            key = self._ask(f"Your choice [{default}]: ").strip().lower() or default
            if key == "e" and (typed := self._ask("Replace with: ")):
                if written := placed.field.syntax.typed(typed, original):
                    return written
                show("Here only a suggestion can be written, as boxes change with it.\n", sys.stderr)
            if self._has_quit or key == "q":
                self._has_quit = True
                return original
            if key == "i":
                self._ignored.add(original)
            if key in answers:
                return answers[key]

    def _ask(self, prompt: str) -> str:
        show(prompt, sys.stderr)
        sys.stderr.flush()
        line = sys.stdin.readline()
        self._has_quit = not line
        return line.rstrip("\r\n")


def _options(correction: Correction) -> list[str]:
    texts = dict.fromkeys([correction.replacement, *(one.text for one in correction.suggestions)])
    return [text for text in texts if text != correction.original][:_MOST_OPTIONS]


def _question(name: str, placed: Placed, options: list[str]) -> str:
    correction, text, position = placed.correction, placed.field.text, placed.position
    shown = placed.field.syntax.shown
    before = text[max(0, correction.start_char - _CONTEXT) : correction.start_char]
    after = text[correction.end_char : correction.end_char + _CONTEXT]
    lines = [
        "",
        f"{name}:{position.line}:{position.column}: {correction.kind}, {correction.confidence:.0%} sure. "
        + correction.message,
        "  " + " ".join(f"{before}[{shown(correction.original)}]{after}".split()),
        "  " + "   ".join(f"{number} {shown(option)}" for number, option in enumerate(options, 1)),
        f"  {_KEYS}",
    ]
    return "".join(f"{one_line(line)}\n" for line in lines)
