"""PROFILE.errors.bin.gz: the errors that a profile's writers or scanners were seen to make."""

from typing import Any

from .._kernel import EditCosts
from .lexicon import Lexicon
from .old_spellings import OldSpellings

GAP = "␣"  # in a rule's typed string, a space inside a word
_OFTEN = 0.004


class ErrorModel:
    def __init__(self, learned: dict[str, Any], lexicon: Lexicon) -> None:
        replace, omit, extra, swap = learned["plain_costs"]
        self.edits = EditCosts(
            lexicon.automaton, replace, omit, extra, swap, learned["rules"], lexicon.endings
        )
        # Whole words: typed, then meant, then how often. An empty string is a missing or extra word.
        self.pairs: dict[str, dict[str, int]] = learned["pairs"]
        self.times_typed: dict[str, int] = learned["times_typed"]
        self.times_meant: dict[str, int] = {}
        for meanings in self.pairs.values():
            for meant, count in meanings.items():
                self.times_meant[meant] = self.times_meant.get(meant, 0) + count

        # In a scan, the share of its cost that an edit has in a word that is misread already.
        self.further_misreadings: float = learned.get("further_misreadings", 0.6)
        # What the dearest edit that a scanner makes costs, if enough scans were seen to tell.
        self.dearest_misreading: float | None = learned.get("dearest_misreading")
        old = learned.get("old_spellings")
        self.old_spellings = OldSpellings(old, lexicon) if old else None
        self.often_wrong = [typed for typed in self.pairs if typed and self.rate(typed) > _OFTEN]

    def rate(self, typed: str, meant: str | None = None) -> float:
        """Return the share of the word's uses that were errors for `meant`, or errors at all."""
        meanings = self.pairs.get(typed)
        if not meanings:
            return 0.0
        errors = sum(meanings.values())
        count = errors if meant is None else meanings.get(meant, 0)
        return count / (max(errors, self.times_typed.get(typed, 0)) + 1)
