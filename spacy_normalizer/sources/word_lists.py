"""Words that no lexicon has: the user's own, those of labelled scans, and a document's recurring ones."""

from collections.abc import Iterator

from .._kernel import FORM, Origin, Passage, Suspects, Word, WordList
from .source import ALWAYS_RANKED, Draft, OfWords, PassageSource, Placed, Tools, WordSource

# Training text has no such words, so it cannot teach a ranker to trust them.
OWN_WORD = Origin("own_word", bonus=ALWAYS_RANKED, trust=20.0)
_MOST_FROM_DOCUMENT = 1000
_MOST, _MOST_EDITS, _LETTERS_PER_EDIT = 4, 3, 3


class OwnWords(WordSource):
    origins = (OWN_WORD,)

    def __init__(self, tools: Tools) -> None:
        super().__init__(tools)
        self._keys = WordList(sorted(self.vocabulary.own))

    def for_words(self, drafts: list[Draft]) -> None:
        unknown = [draft for draft in drafts if draft.word.level < FORM] if self._keys else []
        for draft in unknown:
            key = draft.word.key
            # What follows one of the user's words is more likely an ending than a slip.
            near = closest(key, self._keys)
            near = [own for own in near if not key.startswith(own) or key == own + own[-1]]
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
        self._keys = WordList(key for key in right if len(key) > 4 and key.isalpha() and not listing(key))

    def for_words(self, drafts: list[Draft]) -> None:
        for draft in drafts:
            if not draft.is_real:
                keys = closest(draft.spelling, self._keys)
                draft.proposals += self.priced(draft.spelling, self.origins[0], keys)


class DocumentWords(PassageSource):
    origins = (Origin("document", is_attested=True),)

    def in_passage(self, suspects: Suspects, of_words: OfWords) -> Iterator[Placed]:
        passage, words = suspects.passage, _recurring_words(suspects.passage)
        # Some words recur because the scanner keeps misreading them.
        trusted = WordList(
            word.key
            for word, found in zip(words, of_words(words, 1), strict=True)
            if not found or found[0].prior < 0
        )
        places = [place for place in suspects.places if passage[place].level < FORM] if trusted else []
        for place in places:
            key, counts = passage[place].key, passage.counts
            if keys := [other for other in closest(key, trusted) if counts[other] >= 2 * counts[key]]:
                yield place, place, place, self.priced(key, self.origins[0], keys)


def closest(typed: str, keys: WordList) -> list[str]:
    return keys.nearest(typed, min(len(typed) // _LETTERS_PER_EDIT, _MOST_EDITS), _MOST)


def _recurring_words(passage: Passage) -> list[Word]:
    """Return the rare words that the document uses more than once, the commonest first."""
    rare = {word.key: word for word in passage.words if word.level < FORM or word.zipf < 3}
    keys = [key for key, count in passage.counts.most_common() if count > 1 and key in rare]
    return [rare[key] for key in keys if len(key) > 3 and key.isalpha()][:_MOST_FROM_DOCUMENT]
