"""A letter or two at the edge of a scanned line, where column rules leave marks."""

from collections.abc import Iterator

from .._kernel import WORD, Origin, Suspects
from .source import OfWords, PassageSource, Placed

_COST = 3.5
_LONGEST = 2


class Specks(PassageSource):
    origins = (Origin("speck", drops_word=True),)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage = suspects.passage
        for place in suspects.places if "\n" in passage.text else ():
            if len(passage[place].key) <= _LONGEST:
                left, right = passage.gap_before(place), passage.gap_before(place + 1)
                for kept, inner, outer in (place - 1, left, right), (place + 1, right, left):
                    if inner == " " and "\n" in outer and passage[kept].kind == WORD:
                        proposal = passage[kept].key, self.origins[0], _COST
                        yield place, min(place, kept), max(place, kept), [proposal]
