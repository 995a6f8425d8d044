"""The neighbours against which a word is judged, and the quick score that shortlists candidates."""

from operator import itemgetter
from typing import Any

from ..candidates.candidate import Candidate, Case
from ..packs.ngrams import Ngrams
from ..text.passage import Passage
from ..text.words import FORM, Word

# A candidate with its log10 odds against keeping the word, by edit cost and the lower-case trigram.
Scored = tuple[float, Candidate]

_SHORTLIST = 5
_BEAM = 2.8
# The least odds at which a candidate is worth the ranker's time.
_FLOOR_FOR_UNKNOWN = -3.0
_FLOOR_FOR_REAL = -1.0
_JOINT_BEAM = 4
_by_first = itemgetter(0)


class Context:
    """The passage's words, with suspects replaced by their best reading so far."""

    def __init__(self, passage: Passage, lower: Ngrams) -> None:
        self.passage = passage
        self._score = lower.model.score
        # A replacement may be several words: its last is seen from the right, its first from the left.
        self._lasts, self._firsts = list(passage.words), list(passage.words)

    def around(self, first: int, last: int) -> tuple[list[Word], list[Word]]:
        return self._lasts[first - 2 : first], self._firsts[last + 1 : last + 3]

    def assume(self, place: int, candidate: Candidate) -> bool:
        """Let the neighbours see the candidate; tell whether that is news to them."""
        first, last = candidate.words[0], candidate.words[-1]
        is_new = (self._firsts[place].surface, self._lasts[place].surface) != (first.surface, last.surface)
        for index in range(place - candidate.before, place + candidate.after + 1):
            self._firsts[index], self._lasts[index] = first, last
        return is_new

    def score(self, case: Case) -> list[Scored]:
        """Return the candidates that have a chance, the best first."""
        place, score, lasts, firsts = case.place, self._score, self._lasts, self._firsts
        floor = _FLOOR_FOR_REAL if self.passage.words[place].level >= FORM else _FLOOR_FOR_UNKNOWN
        scored, replaced = [], None
        for candidate in case.candidates:
            if candidate.replaced is not replaced:
                replaced, first, end = (
                    candidate.replaced,
                    place - candidate.before,
                    place + candidate.after + 1,
                )
                left = f"{lasts[first - 2].token} {lasts[first - 1].token} "
                right = f" {firsts[end].token} {firsts[end + 1].token}"
                kept = score(left + " ".join([word.token for word in replaced]) + right, False, False)
                for word in replaced:
                    kept += word.zipf - 9 - word.unigram
            odds = score(left + candidate.tokens + right, False, False) + candidate.offset - kept
            if odds + candidate.credit > floor:
                scored.append((odds, candidate))
        scored.sort(key=_by_first, reverse=True)
        while scored and not scored[0][1].text:
            del scored[0]
        return scored

    def decide_together(self, run: list[tuple[int, list[Scored]]]) -> None:
        """Assume the likeliest joint reading of unknown words that are each other's context."""
        options = {
            place: [None, *[one for _, one in scored[:_SHORTLIST] if len(one.replaced) == 1 and one.text]]
            for place, scored in run
        }
        first, last, words = run[0][0], run[-1][0], self.passage.words
        # A path is its score, its last two tokens, and its choices as a linked list.
        paths: list[tuple[float, str, Any]] = [
            (0.0, f"{words[first - 2].token} {words[first - 1].token}", None)
        ]
        for place in range(first, last + 3):
            word, extended = words[place], []
            for total, history, choices in paths:
                total -= self._score(history, False, False)
                for option in options.get(place, (None,)):
                    tokens = f"{history} {option.tokens if option else word.token}"
                    offset = option.offset if option else word.zipf - 9 - word.unigram
                    chosen = (place, option, choices) if option else choices
                    extended.append((total + self._score(tokens, False, False) + offset, tokens, chosen))
            extended.sort(key=_by_first, reverse=True)
            paths = [
                (total, " ".join(tokens.split()[-2:]), chosen)
                for total, tokens, chosen in extended[:_JOINT_BEAM]
            ]
        choices = paths[0][2]
        while choices:
            place, option, choices = choices
            self.assume(place, option)


def shortlist(scored: list[Scored]) -> list[Scored]:
    least = scored[0][0] - _BEAM
    return [
        (odds, candidate)
        for rank, (odds, candidate) in enumerate(scored)
        if (rank < _SHORTLIST or candidate.credit) and odds + candidate.credit > least and candidate.text
    ]
