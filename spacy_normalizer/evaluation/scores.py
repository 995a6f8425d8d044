"""Count what became of each word, and the measures that follow from the counts."""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from .._kernel import unaccented
from ..records import Correction
from ..text.edits import apply
from .alignment import Unit, outcomes, units


@dataclass
class Counts:
    right: int = 0
    errors: int = 0
    fixed: int = 0
    miscorrected: int = 0
    broken: int = 0

    def add(self, typed: str, wanted: str, got: str) -> None:
        if wanted == typed:
            self.right += 1
            self.broken += got != typed
        else:
            self.errors += 1
            self.fixed += got == wanted
            self.miscorrected += got not in (typed, wanted)

    @property
    def changed(self) -> int:
        return self.fixed + self.miscorrected + self.broken

    @property
    def precision(self) -> float:
        return self.fixed / max(self.changed, 1)

    @property
    def recall(self) -> float:
        return self.fixed / max(self.errors, 1)

    @property
    def f1(self) -> float:
        return 2 * self.fixed / max(self.changed + self.errors, 1)

    @property
    def f05(self) -> float:
        """Precision counts twice as much as recall, as is usual for grammar."""
        return 1.25 * self.fixed / max(self.changed + self.errors / 4, 1)

    @property
    def err(self) -> float:
        return (self.fixed - self.broken) / max(self.errors, 1)

    @property
    def damage(self) -> float:
        """Right words changed, per 1,000 right words."""
        return 1000 * self.broken / max(self.right, 1)

    @property
    def found(self) -> float:
        """F1 of changing the wrong words, whatever was put in their place."""
        return 2 * (self.fixed + self.miscorrected) / max(self.changed + self.errors, 1)

    def luna_ramirez(self) -> dict[str, float]:
        """Return the counts and the rate of Luna-Ramírez and Jaimez-González, section 4.2."""
        words, missed = self.right + self.errors, self.errors - self.fixed - self.miscorrected
        left = missed + self.broken + self.miscorrected
        counts = {"C": self.fixed, "E": self.changed, "e": missed, "I": self.broken, "F": self.miscorrected}
        return counts | {"c": round((words - left) / max(words, 1), 4)}


class Scores:
    def __init__(self, exact: bool = False) -> None:
        self.total = Counts()
        self.ranks = Counter[int]()  # of the right suggestion, from 1; 0 where it is not offered
        self.confidences: list[tuple[float, bool]] = []  # of each best suggestion, and whether it is right
        self._exact = exact
        self._kinds: dict[str, Counts] = defaultdict(Counts)

    def by_kind(self) -> dict[str, Counts]:
        """Return the counts of each kind, its damage measured against all right words."""
        return {kind: replace(counts, right=self.total.right) for kind, counts in sorted(self._kinds.items())}

    def add(
        self, text: str, gold: str, corrections: Sequence[Correction], ignore: Sequence[Sequence[int]] = ()
    ) -> None:
        source, ends = units(text, self._exact), [correction.end_char for correction in corrections]
        versions = (outcomes(source, version, self._exact) for version in (gold, apply(text, corrections)))
        for unit, wanted, got in zip(source, *versions, strict=True):
            if any(start < unit.end and unit.start < end for start, end in ignore):
                continue
            self.total.add(unit.text, wanted, got)
            index = bisect_right(ends, unit.start)
            correction = (
                corrections[index] if index < len(ends) and corrections[index].start_char < unit.end else None
            )
            if wanted != unit.text or got != unit.text:
                self._kinds[correction.kind if correction else _evident_kind(unit.text, wanted)].add(
                    unit.text, wanted, got
                )
            rank = (
                self._rank(text, source, unit, wanted, correction)
                if correction and wanted != unit.text
                else 0
            )
            if wanted != unit.text:
                self.ranks[rank] += 1
            if correction and correction.suggestions and correction.end_char <= unit.end + 1:
                self.confidences.append((correction.confidence, rank == 1))

    def _rank(self, text: str, source: list[Unit], unit: Unit, wanted: str, correction: Correction) -> int:
        start, end = correction.start_char, correction.end_char
        near = [
            other
            for other in source
            if other.start < max(end, unit.end) and min(start, unit.start) < other.end
        ]
        for rank, suggestion in enumerate(correction.suggestions, 1):
            version = text[near[0].start : start] + suggestion.text + text[end : near[-1].end]
            if outcomes(near, version, self._exact)[near.index(unit)] == wanted:
                return rank
        return 0


def _evident_kind(typed: str, wanted: str) -> str:
    """Name the kind of an error that nothing reported, as far as its spelling shows it."""
    if typed.lower() == wanted.lower():
        return "case"
    if unaccented(typed) == unaccented(wanted):
        return "accent"
    return "split" if typed == wanted.replace(" ", "") else "unreported"
