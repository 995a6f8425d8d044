"""The neighbours against which a word is judged, and the quick score that shortlists candidates."""

from typing import NamedTuple

from ..candidates.candidate import Candidate, Case
from ..packs.lexicon import ZIPF_OFFSET
from ..packs.ngrams import Ngrams
from ..text.passage import Passage
from ..text.words import FORM, Word

_SHORTLIST = 8
_BEAM = 4.5
# The least quick score at which a candidate is worth the ranker's time.
_FLOOR_FOR_UNKNOWN = -4.5
_FLOOR_FOR_REAL = -2.4
_FLOOR_FOR_HABIT = -4.5
_JOINT_BEAM = 4
# An expansion is longer, and so less probable, than what it stands for.
_ALWAYS_RANKED = frozenset(("slang", "abbreviation", "laughter", "hyphenation", "own_word"))


class Scored(NamedTuple):
    odds: float  # log10, against keeping the word, by edit cost and the lower-case trigram
    candidate: Candidate


class Context:
    """The passage's words, with suspects replaced by their best reading so far."""

    def __init__(self, passage: Passage, lower: Ngrams, pairs: dict[str, dict[str, int]]) -> None:
        self.passage = passage
        self._score, self._pairs = lower.model.score, pairs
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
        place, score = case.place, self._score
        word = self.passage.words[place]
        floor = _FLOOR_FOR_REAL if word.level >= FORM else _FLOOR_FOR_UNKNOWN
        habits = self._pairs.get(word.key, ())
        frames: dict[tuple[int, int], tuple[str, str, float]] = {}
        scored = []
        for candidate in case.candidates:
            span = candidate.before, candidate.after
            left, right, kept = frames.get(span) or frames.setdefault(
                span, self._frame(place - span[0], place + span[1])
            )
            words = candidate.words
            if len(words) == 1:
                fit = score(left + words[0].token + right, False, False) - words[0].unigram
            else:
                fit = score(left + " ".join([w.token for w in words]) + right, False, False) - sum(
                    [w.unigram for w in words]
                )
            odds = candidate.prior + fit - kept
            if odds > floor or self._is_always_ranked(candidate, habits, odds):
                scored.append(Scored(odds, candidate))
        scored.sort(key=_by_odds)
        return scored

    def shortlist(self, place: int, scored: list[Scored]) -> list[Scored]:
        habits = self._pairs.get(self.passage.words[place].key, ())
        return [
            one
            for rank, one in enumerate(scored)
            if rank < _SHORTLIST
            and one.odds > scored[0].odds - _BEAM
            or self._is_always_ranked(one.candidate, habits, one.odds)
        ]

    def _is_always_ranked(
        self, candidate: Candidate, habits: dict[str, int] | tuple[()], odds: float
    ) -> bool:
        if candidate.source in _ALWAYS_RANKED:
            return True
        if candidate.source == "deletion":
            return "" in habits and odds > _FLOOR_FOR_HABIT
        if not habits or candidate.text.lower() not in habits:
            return False
        return odds > _FLOOR_FOR_HABIT or len(candidate.words) > 1 and candidate.source == "confusion"

    def _frame(self, first: int, last: int) -> tuple[str, str, float]:
        (a, b), (c, d) = self.around(first, last)
        left, right = f"{a.token} {b.token} ", f" {c.token} {d.token}"
        kept = self.passage.words[first : last + 1]
        log = self._score(left + " ".join([word.token for word in kept]) + right, False, False)
        return left, right, log - sum([word.unigram for word in kept])

    def decide_together(self, run: list[tuple[int, list[Scored]]]) -> None:
        """Assume the likeliest joint reading of unknown words that are each other's context."""
        options = {
            place: [
                None,
                *[one.candidate for one in scored if not one.candidate.before + one.candidate.after][
                    : _JOINT_BEAM + 2
                ],
            ]
            for place, scored in run
        }
        first, last = run[0][0], run[-1][0]
        words = self.passage.words
        # A path is its score, its last two tokens, and its choices as a linked list.
        paths: list[tuple[float, list[str], tuple | None]] = [
            (0.0, [word.token for word in words[first - 2 : first]], None)
        ]
        for place in range(first, last + 3):
            extended = []
            for total, history, choices in paths:
                before = self._score(" ".join(history), False, False)
                for option in options.get(place, (None,)):
                    chosen = option.words if option else [words[place]]
                    tokens = history + [word.token for word in chosen]
                    gain = (
                        self._score(" ".join(tokens), False, False) - before - (option.cost if option else 0)
                    )
                    gain += sum([word.zipf - ZIPF_OFFSET - word.unigram for word in chosen])
                    extended.append(
                        (total + gain, tokens[-2:], (place, option, choices) if option else choices)
                    )
            paths = sorted(extended, key=lambda path: -path[0])[:_JOINT_BEAM]
        choices = paths[0][2]
        while choices:
            place, option, choices = choices
            self.assume(place, option)


def _by_odds(scored: Scored) -> float:
    return -scored.odds
