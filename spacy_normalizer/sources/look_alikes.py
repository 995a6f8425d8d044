"""Common words that look like a garbled one in print, however many edits lie between them."""

from bisect import bisect_left
from collections.abc import Iterable
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from .._kernel.candidates import Origin
from .._kernel.constants import COMPOUND
from .._kernel.lexicon import LISTED_WORDS
from .._kernel.strings import unaccented
from ..packs.pack import Pack
from .edits import as_clustered
from .source import Draft, Proposal, Source, WordSource

LOOK_ALIKE = Origin("look_alike", bonus=1.0)
# Each letter as the strokes that a scanner sees: short and tall stems, bowls, diagonals and tails.
_STROKES = {
    "o": "aceos0368@<>«»", "i": "ir1!:;", "l": "lft/\\|()[]{}7", "ii": "nu", "iii": "m", "li": "hbk",
    "ol": "d", "v": "vxz^", "vv": "w", "y": "yj", "oy": "gq9", "yo": "p",
}  # fmt: skip
_AS_STROKES = str.maketrans({letter: strokes for strokes, letters in _STROKES.items() for letter in letters})
_WORDS = 24_000
_SHORTEST = 6
_CLOSE_ENOUGH = 5.5  # the cost of a proposal beside which no farther one is sought
_MOST_UNLIKE = 0.3  # the share of strokes that may differ
_PRICED, _MOST = 16, 4
_FREQUENCY_SCALE = 0.6


class LookAlikes(WordSource):
    origins = (LOOK_ALIKE,)

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if draft.word.level < COMPOUND:
                draft.proposals += look_alikes(
                    self, draft.spelling, [cost for _, _, cost in draft.proposals[:1]]
                )


def look_alikes(source: Source, typed: str, costs_so_far: Iterable[float]) -> list[Proposal]:
    if len(typed) < _SHORTEST or min(costs_so_far, default=_CLOSE_ENOUGH) < _CLOSE_ENOUGH:
        return []
    strokes, lexicon = _as_strokes(typed), source.pack.lexicon
    reach = round(_MOST_UNLIKE * len(strokes))
    words, shapes, starts = _by_length(source.pack)
    first, end = (starts[max(0, min(len(starts) - 1, len(strokes) + step))] for step in (-2, 3))
    near = process.extract(
        strokes, shapes[first:end], scorer=Levenshtein.distance, score_cutoff=reach, limit=_PRICED
    )
    priced = source.priced(typed, LOOK_ALIKE, [words[first + index] for _, _, index in near])
    found = [(key, origin, as_clustered(cost)) for key, origin, cost in priced]
    found.sort(key=lambda one: one[2] - _FREQUENCY_SCALE * (lexicon.zipf_in(LISTED_WORDS, one[0]) or 0))
    return found[:_MOST]


def _as_strokes(key: str) -> str:
    return unaccented(key).translate(_AS_STROKES)


@lru_cache(maxsize=4)
def _by_length(pack: Pack) -> tuple[list[str], list[str], list[int]]:
    """Return the common words and their strokes, the shortest first, and where each length begins."""
    words = [word for word in map(pack.lexicon.word, pack.lexicon.by_frequency()[:_WORDS]) if word.isalpha()]
    shapes = sorted(((_as_strokes(word), word) for word in words), key=lambda pair: len(pair[0]))
    lengths = [len(strokes) for strokes, _ in shapes]
    starts = [bisect_left(lengths, length) for length in range(max(lengths, default=0) + 2)]
    return [word for _, word in shapes], [strokes for strokes, _ in shapes], starts
