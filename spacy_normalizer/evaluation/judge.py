"""Tell which candidates are right, without having to align a text with its gold form."""

from rapidfuzz.distance import Indel, Levenshtein

from .._kernel import BOUNDARY, MARK, Candidate, Passage, Word


class Judge:
    """A candidate is right if every edit that it makes is a step towards the gold words.

    Each word is one character of a string here, so that string distances count words. Marks are left
    out, because labellers treat them carelessly.
    """

    def __init__(self, passage: Passage, gold: Passage) -> None:
        self._symbols: dict[str, str] = {}
        self._places = [self._spell([word]) for word in passage.words]
        self._gold = self._spell(gold.words)
        self._distances = _distances("".join(self._places), self._gold)

    def merits(self, place: int, candidates: list[Candidate]) -> list[int]:
        """Return how many word edits each candidate saves, or 0 where it is wrong."""
        if not self._distances[0]:
            return [0] * len(candidates)
        return [self._merit(place, candidate) for candidate in candidates]

    def _merit(self, place: int, candidate: Candidate) -> int:
        first, end = place - candidate.before, place + candidate.after + 1
        new = self._spell(candidate.words)
        result = "".join(self._places[:first]) + new + "".join(self._places[end:])
        made, left = _distances("".join(self._places[first:end]), new), _distances(result, self._gold)
        is_right = all(
            now == before - step for now, before, step in zip(left, self._distances, made, strict=True)
        )
        return made[0] + (end - first) if is_right and made[0] else 0

    def _spell(self, words: list[Word]) -> str:
        symbols = self._symbols
        return "".join(
            [
                symbols.setdefault(word.key, chr(len(symbols)))
                for word in words
                if word.kind not in (MARK, BOUNDARY)
            ]
        )


def _distances(first: str, second: str) -> tuple[int, int]:
    return Indel.distance(first, second), Levenshtein.distance(first, second)
