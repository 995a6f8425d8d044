"""deliberate.bin.gz: ways of spelling that are not standard, but that people choose. Each has these fields.

note          what a report says of such a word
text_types    where it is left alone: typed, chat or scan
sure, likely  rules that lead from such a word to the standard one. A rule is a pattern and its replacements,
              which must all give words. One sure sign shows the spelling, and so do two likely ones
sure_words, likely_words    words that are such signs themselves
steps         how many rules one word may need
respellings   further changes, any of which may be needed
is_foreign    whether the standard word is one of another language
leaves, corrects            examples, which the tests run
"""

import re
from collections.abc import Callable, Iterator
from typing import Any

FILE = "deliberate.bin.gz"
SURE, LIKELY = 2, 1


class DeliberateSpelling:
    def __init__(self, facts: dict[str, Any]) -> None:
        self.note: str = facts["note"]
        self.text_types: list[str] = facts["text_types"]
        self.is_foreign: bool = facts.get("is_foreign", False)
        self.words = dict.fromkeys(facts.get("likely_words", ()), LIKELY)
        self.words |= dict.fromkeys(facts.get("sure_words", ()), SURE)
        self._rules = {
            weight: [(re.compile(pattern), standard) for pattern, *standard in facts.get(name, ())]
            for name, weight in (("sure", SURE), ("likely", LIKELY))
        }
        self._steps: int = facts.get("steps", 1)
        self._respellings = [(re.compile(pattern), other) for pattern, other in facts.get("respellings", ())]

    def weight(self, key: str, is_standard: Callable[[str], bool]) -> int:
        """Return how surely the rules explain a word: SURE, LIKELY or 0."""
        for weight in SURE, LIKELY:
            for forms in self._standard_forms(key, weight, self._steps):
                if all(any(map(is_standard, self._respelt(form))) for form in forms):
                    return weight
        return 0

    def _standard_forms(self, key: str, weight: int, steps: int) -> Iterator[list[str]]:
        for pattern, replacements in self._rules[weight]:
            for match in pattern.finditer(key):
                forms = [
                    key[: match.start()] + match.expand(new) + key[match.end() :] for new in replacements
                ]
                yield forms
                if steps > 1:
                    yield from self._standard_forms(forms[0], weight, steps - 1)

    def _respelt(self, form: str) -> set[str]:
        forms = {form}
        for pattern, other in self._respellings:
            forms |= {pattern.sub(other, one) for one in forms}
        return forms
