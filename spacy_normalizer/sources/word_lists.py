"""Words that no lexicon has: the user's own, those of labelled scans, and a document's recurring ones."""

from collections.abc import Iterator, Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from .._kernel.candidates import Origin
from .._kernel.constants import FORM
from .._kernel.detector import Suspects
from .._kernel.passage import Passage
from .._kernel.vocabulary import Word
from .edits import is_real
from .source import ALWAYS_RANKED, Draft, OfWords, PassageSource, Placed, Tools, WordSource

# Training text has no such words, so it cannot teach a ranker to trust them.
OWN_WORD = Origin("own_word", bonus=ALWAYS_RANKED, trust=20.0)
_MOST_FROM_DOCUMENT = 1000


class OwnWords(WordSource):
    origins = (OWN_WORD,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._keys = sorted(self.vocabulary.own)

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts if self._keys else ():
            if draft.word.level < FORM:
                key = draft.word.key
                # What follows one of the user's words is more likely an ending than a slip.
                near = [
                    own
                    for own in _closest(key, self._keys)
                    if not key.startswith(own) or key == own + own[-1]
                ]
                draft.proposals += self.priced(key, OWN_WORD, near)


class TaughtWords(WordSource):
    origins = (Origin("confusion"),)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        listing, seen = self.pack.lexicon.listing, self.error_model
        right = [
            *seen.times_meant,
            *(key for key in seen.times_typed if key not in seen.pairs and key not in seen.times_meant),
        ]
        self._keys = [key for key in right if len(key) > 4 and key.isalpha() and not listing(key)]

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if not is_real(draft.word):
                draft.proposals += self.priced(
                    draft.spelling, self.origins[0], _closest(draft.spelling, self._keys)
                )


class DocumentWords(PassageSource):
    origins = (Origin("document", is_attested=True),)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage, words = suspects.passage, _recurring_words(suspects.passage)
        # Some words recur because the scanner keeps misreading them.
        trusted = [
            word.key
            for word, found in zip(words, of_words(words), strict=True)
            if not found or found[0].prior < 0
        ]
        for place in suspects.places if trusted else ():
            if passage[place].level < FORM:
                key, counts = passage[place].key, passage.counts
                keys = [other for other in _closest(key, trusted) if counts[other] >= 2 * counts[key]]
                yield place, place, place, self.priced(key, self.origins[0], keys)


def _closest(key: str, keys: Sequence[str]) -> list[str]:
    cutoff = 0 if len(key) < 3 else 1 if len(key) < 6 else 2 if len(key) < 9 else 3
    return [
        match[0] for match in process.extract(key, keys, scorer=OSA.distance, score_cutoff=cutoff, limit=4)
    ]


def _recurring_words(passage: Passage) -> list[Word]:
    """Return the rare words that the document uses more than once, the commonest first."""
    rare = {word.key: word for word in passage.words if word.level < FORM or word.zipf < 3}
    keys = [key for key, count in passage.counts.most_common() if count > 1 and key in rare]
    return [rare[key] for key in keys if len(key) > 3 and key.isalpha()][:_MOST_FROM_DOCUMENT]
