"""Words run together."""

from .._kernel import COMPOUND, LISTED_WORDS, Origin, segmentations
from .source import Draft, WordSource

SPLIT = Origin("split", "split")
_COST, _FURTHER_COST = 3.2, 1.0
_NEVER_SPLIT_ZIPF = 4.8
# By length: a short part must be a very common word, as nearly any short string is some word.
_DEAREST_SHORT_PARTS = {1: 3.2, 2: 4.0, 3: 5.2}
_DEAREST_PART = 6.5
_DEAREST_SEGMENTS = [_DEAREST_SHORT_PARTS.get(size, _DEAREST_PART - 1) for size in range(1, 15)]
_SHORTEST_PHRASE = 6


class Splits(WordSource):
    """Two words."""

    origins = (SPLIT,)

    def for_words(self, drafts: list[Draft]) -> None:
        cuts, dearest = self.pack.lexicon.automaton.cuts, _DEAREST_SHORT_PARTS.get
        for draft in drafts:
            key = draft.word.key
            for cut, first, second in cuts(LISTED_WORDS, key) if draft.word.zipf < _NEVER_SPLIT_ZIPF else ():
                if first <= dearest(cut, _DEAREST_PART) and second <= dearest(len(key) - cut, _DEAREST_PART):
                    draft.proposals.append((f"{key[:cut]} {key[cut:]}", SPLIT, _COST))


class Segments(WordSource):
    """Three or more common words."""

    origins = (Origin("segments", "split"),)

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if (
                draft.word.level <= COMPOUND
                and not draft.is_settled
                and len(draft.spelling) >= _SHORTEST_PHRASE
            ):
                readings = segmentations(
                    self.pack.lexicon.automaton, LISTED_WORDS, draft.spelling, _DEAREST_SEGMENTS
                )
                draft.proposals += [
                    (" ".join(words), self.origins[0], _COST + _FURTHER_COST * (len(words) - 2))
                    for words in readings[:2]
                    if len(words) > 2
                ]
