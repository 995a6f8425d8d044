"""Two or three pieces with spaces between them that a scanner made of one word, as "Govern rnent"."""

from collections.abc import Iterator

from .._kernel import ATTESTED, FORM, MARK, NUMBER, WORD, ZIPF_OFFSET, Passage, Suspects, Word
from ..packs.error_model import GAP
from ..text.spelling import key_of
from .joins import JOIN
from .misreadings import as_proposals, whole_words
from .source import OfWords, PassageSource, Placed, Proposal, Tools

_LONGEST = 20  # letters
_MOST_TOKENS = 3  # in a piece
_MOST = 3
_SHORT, _RARE_ZIPF = 4, 3.7
_SPECK_COST = 3.0
_SLACK = 1.0  # what context may add to the odds of the whole, against its pieces
_CLOSING = frozenset(".,;:?\"”’')")
_OPENING = frozenset("\"“‘'(")
_DIVIDERS = frozenset("-–—£$&")


# A short run of touching tokens, without the punctuation around it: first, last, and if it looks broken.
Piece = tuple[int, int, bool]


class PiecePrices:
    """What each piece costs alone, in its likeliest reading. A word made of them must not cost much more."""

    def __init__(self) -> None:
        self._costs: dict[Word, float] = {}

    def learn(self, words: list[Word], of_words: OfWords) -> None:
        new = [word for word in dict.fromkeys(words) if word not in self._costs]
        self._costs.update(
            (word, ZIPF_OFFSET - word.zipf if word.kind == WORD else _SPECK_COST) for word in new
        )
        unknown = [word for word in new if word.level < FORM]
        for word, best in zip(unknown, of_words(unknown, 1), strict=True):
            self._costs[word] -= max(0.0, best[0].prior) if best else 0

    def of(self, words: list[Word]) -> float:
        return sum([self._costs[word] for word in words])


class Fragments(PassageSource):
    origins = (JOIN,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._readings: dict[str, list[Proposal]] = {}
        self._prices = PiecePrices()

    @property
    def size(self) -> int:
        return 2 * len(self._readings)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage, suspected = suspects.passage, set(suspects.places)
        spans = [
            (first, last, passage.source(first, last))
            for first, last in _spans(passage)
            if passage.ends[last] - passage.starts[first] <= _LONGEST
            and not suspected.isdisjoint(range(first, last + 1))
        ]
        new = {
            text: passage.words[first : last + 1] for first, last, text in spans if text not in self._readings
        }
        self._prices.learn([word for words in new.values() for word in words], of_words)
        bounds = [
            (key_of(text).replace(" ", GAP), self._prices.of(words) + _SLACK) for text, words in new.items()
        ]
        for text, (typed, _), found in zip(new, bounds, whole_words(self, bounds, _MOST), strict=True):
            pieces = typed.split(GAP)  # a word that merely drops one of them is no word made of them
            self._readings[text] = [one for one in as_proposals(self, found, JOIN) if one[0] not in pieces]
        for first, last, text in spans:
            if self._readings[text] and (place := _longest_word(passage, first, last)):
                yield place, first, last, self._readings[text]


def _longest_word(passage: Passage, first: int, last: int) -> int | None:
    places = [place for place in range(first, last + 1) if passage[place].kind == WORD]
    return max(places, key=lambda place: len(passage[place].key), default=None)


def _spans(passage: Passage) -> Iterator[tuple[int, int]]:
    """Yield the first and last place of two pieces of which one looks broken, or three of which two do."""
    pieces = list(_pieces(passage))

    def follows(index: int) -> bool:
        first = pieces[index][0]
        return pieces[index - 1][1] + 1 == first and passage.gap_before(first) == " "

    for index in range(1, len(pieces)):
        (first, _, was_broken), (_, last, is_broken) = pieces[index - 1], pieces[index]
        if (was_broken or is_broken) and follows(index):
            yield first, last
            if index > 1 and pieces[index - 2][2] + was_broken + is_broken > 1 and follows(index - 1):
                yield pieces[index - 2][0], last


def _pieces(passage: Passage) -> Iterator[Piece]:
    words, glued = passage.words, set(passage.glued_places())
    starts = [place for place in range(len(words)) if place not in glued]
    for first, end in zip(starts, starts[1:], strict=False):
        last = end - 1
        while first < last and words[first].key in _OPENING:
            first += 1
        while first < last and words[last].key in _CLOSING:
            last -= 1
        word = words[first]
        if first == last and word.kind == WORD:
            is_broken = looks_broken(word)
        elif last - first < _MOST_TOKENS and all(map(may_be_letters, words[first : last + 1])):
            is_broken = True
        else:
            continue
        yield first, last, is_broken


def looks_broken(word: Word) -> bool:
    size = len(word.key)
    return word.level < ATTESTED or size == 1 or size <= _SHORT and word.zipf < _RARE_ZIPF


def may_be_letters(word: Word) -> bool:
    if word.kind == WORD:
        return True
    return word.kind in (MARK, NUMBER) and len(word.key) == 1 and word.key not in _DIVIDERS
