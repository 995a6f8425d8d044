"""Words that no lexicon has: the user's own, and those that the document itself keeps using."""

from collections.abc import Sequence

from rapidfuzz import process
from rapidfuzz.distance import OSA

from ..text.passage import Passage
from ..text.words import FORM, Word

_MOST_FROM_DOCUMENT = 300


def closest(key: str, keys: Sequence[str]) -> list[str]:
    cutoff = 0 if len(key) < 3 else 1 if len(key) < 6 else 2 if len(key) < 9 else 3
    return [
        match[0] for match in process.extract(key, keys, scorer=OSA.distance, score_cutoff=cutoff, limit=4)
    ]


def recurring_words(passage: Passage) -> list[Word]:
    """Return the rare words that the document uses more than once, the commonest first."""
    rare = {word.key: word for word in passage.words if word.level < FORM or word.zipf < 3}
    keys = [key for key, count in passage.counts.most_common() if count > 1 and key in rare]
    return [rare[key] for key in keys if len(key) > 3 and key.isalpha()][:_MOST_FROM_DOCUMENT]
