"""Find the sentences that are not in the pack's language.

Each word gives log10 odds for each other language against the pack's, in which it may also be a typo. The
text is cut at sentence ends, line ends and quotation marks, and a stretch is foreign if its best language's
odds pay for changing languages. So a short heading follows the text around it.
"""

from functools import partial

from .._kernel import LISTED_WORDS, ZIPF_OFFSET, ForeignText, KeySet, Suspects, Vocabulary, search
from ..packs.other_languages import STEPS, other_languages
from ..packs.pack import Pack
from ..text.medium import Medium

_BREAKS = KeySet('.!?;:"“”«»()[]—…|')
_ODDS = {
    "to_begin": 3.3,  # against a text's beginning in another language
    "to_change": 2.2,
    "most_for_word": 3.0,  # so that one word never decides
    "loan": 1.2,  # how much rarer a word of the pack is elsewhere
    "unlisted_zipf": 3.3,  # and how common at most
    "other_script": 1.5,
    "name_weight": 0.3,
    "debris_zipf": 3.5,  # a bad scan is full of short strings that are words somewhere
}
# The frequency and the odds of a string that the pack lacks, and how long it may be to count as debris.
# The worst lines of a scan look like any language, so a change of language needs more evidence there.
_OF_MEDIUM = {
    Medium.TYPED: {"typo_zipf": 1.3, "unknown": 0.7, "longest_debris": 0},
    Medium.CHAT: {"typo_zipf": 2.0, "unknown": 0.4, "longest_debris": 0},
    Medium.SCAN: {"typo_zipf": 2.0, "unknown": 0.0, "longest_debris": 3, "to_change": 5.0},
}
_SLIP = 3.5  # how much rarer than a word is one slip in it
_SHORTEST_SEARCHED = 6  # any shorter string is one edit from some word


class ForeignFinder:
    """It keeps the odds of a vocabulary's words."""

    def __init__(self, vocabulary: Vocabulary, medium: Medium) -> None:
        others, odds = other_languages(vocabulary.pack), _ODDS | _OF_MEDIUM[medium]
        as_slip = partial(zipf_as_slip, vocabulary.pack)
        self._kernel = ForeignText(
            vocabulary, _BREAKS, odds, as_slip, others.checksums, others.zipfs, STEPS, others.columns
        )

    def stretches(self, suspects: Suspects) -> list[range]:
        """Return the token indices of each stretch in another language."""
        joined: list[range] = []
        for stretch in self._kernel.stretches(suspects):
            if joined and stretch.start - joined[-1].stop in (0, 2):  # a sentence boundary has two tokens
                joined[-1] = range(joined[-1].start, stretch.stop)
            else:
                joined.append(stretch)
        return joined


def zipf_as_slip(pack: Pack, key: str) -> float:
    if len(key) < _SHORTEST_SEARCHED:
        return 0.0
    near = search(pack.lexicon.plain_edits, key, 1 << LISTED_WORDS, 1, 1, 1)
    return max(ZIPF_OFFSET - near[0][2] - _SLIP, 2.0) if near else 0.0
