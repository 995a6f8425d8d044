"""How a language was spelt in earlier print, as the `ocr` profile's errors file has it."""

from typing import Any

from .._kernel import EditCosts, KeySet
from .lexicon import Lexicon

_NEVER, _EACH = 50.0, 1.0


class OldSpellings:
    """A rule is "left[old>new]right", where a space is the edge of a word.

    The `doubtful` rules may as well fit misreadings, and so hold only in a text with `plain` old
    spellings. `words` are whole old words, each with today's.
    """

    def __init__(self, facts: dict[str, Any], lexicon: Lexicon) -> None:
        plain, doubtful = (list(map(_rule, facts.get(name, ()))) for name in ("plain", "doubtful"))
        self.plain, self.with_doubtful = (
            EditCosts(lexicon.automaton, _NEVER, _NEVER, _NEVER, _NEVER, rules)
            for rules in (plain, plain + doubtful)
        )
        self.words: dict[str, str] = facts.get("words", {})
        self.keys = KeySet(self.words)


def _rule(written: str) -> tuple[str, str, str, str, float]:
    left, _, rest = written.partition("[")
    change, _, right = rest.partition("]")
    old, _, new = change.partition(">")
    return left, old, right, new, _EACH
