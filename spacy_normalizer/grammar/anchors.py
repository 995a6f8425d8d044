"""The nouns that a word may have to agree with, found by their tags alone."""

from ..packs.tags import Tags
from ..text.chunks import WORD
from ..text.words import Word

AGREEMENT_FEATURES = (
    "agrees_before", "agreement_gain_before", "agrees_subject", "agreement_gain_subject",
    "agrees_after", "agreement_gain_after", "subject_distance", "changed_features",
)  # fmt: skip
_AGREEING = ("Gender", "Number", "Person")
_REACH_BACK, _REACH_AHEAD = 9, 3

Features = dict[str, str]


class Anchors:
    """The nearest noun before a word, the nearest before it outside a prepositional phrase, and the next."""

    def __init__(self, tags: Tags, words: list[Word], place: int) -> None:
        self._tags, self._place = tags, place
        self._typed = self._features(words[place])
        before = self._nouns(words, range(place - 1, place - _REACH_BACK, -1))
        subjects = [index for index in before if not self._follows_preposition(words, index)]
        after = self._nouns(words, range(place + 1, place + _REACH_AHEAD + 1))
        self._anchors = [
            self._of_noun(words, found[0]) if found else {} for found in (before, subjects, after)
        ]
        self._distance = place - subjects[0] if subjects else 0

    def features(self, replacement: Word) -> list[float]:
        new, values = self._features(replacement), list[float]()
        for anchor in self._anchors:
            agrees = _agreement(self._typed, anchor)
            values += agrees, _agreement(new, anchor) - agrees
        names = ("Number", "Gender", "Person", "Tense", "VerbForm", "Pos")
        changed = sum(1 << bit for bit, name in enumerate(names) if new.get(name) != self._typed.get(name))
        return [*values, self._distance, changed]

    def with_subject(self, word: Word) -> float:
        return _agreement(self._features(word), self._anchors[1])

    def _features(self, word: Word) -> Features:
        return self._tags.features[word.tag]

    def _of_noun(self, words: list[Word], index: int) -> Features:
        noun, before = {"Person": "3"} | self._features(words[index]), self._features(words[index - 1])
        # Where the writer's determiner contradicts the noun's tag, the tag may be the one at fault.
        if index < self._place and before["Pos"] == "DET" and "Gender" in before:
            noun["Gender"] = before["Gender"]
        return noun

    def _nouns(self, words: list[Word], places: range) -> list[int]:
        found = []
        for index in places:
            if words[index].kind != WORD:
                break
            features = self._features(words[index])
            if (
                features["Pos"] == "NOUN"
                or features["Pos"] == "PRON"
                and "Number" in features
                and places.step < 0
            ):
                found.append(index)
        return found

    def _follows_preposition(self, words: list[Word], index: int) -> bool:
        for word in reversed(words[max(0, index - 3) : index]):
            if (pos := self._features(word)["Pos"]) not in ("DET", "ADJ", "NUM"):
                return pos.startswith("ADP")
        return False


def _agreement(word: Features, anchor: Features) -> float:
    """Return how many features the two share, or minus how many clash."""
    matches = [word[name] == anchor[name] for name in _AGREEING if name in word and name in anchor]
    return len(matches) if all(matches) else -matches.count(False)
