"""Write which words British and American English spell differently."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from .._kernel import LISTED_WORDS, ZIPF_OFFSET, distance
from ..packs.arrays import write_arrays
from ..packs.pack import DIALECTS, Pack

_BRITISH, _AMERICAN = "en-GB", "en-US"
# In Zipf units. A word this much commoner than its twin is another word ("enter", "entre"); and one that a
# dialect allows gives way only to a twin that is nearly as common.
_CHANCE_LEAD, _USUAL_LEAD = 2.0, 0.9
_UNLISTED, _COMMON = 1.5, 2.5


def build_dialects(
    folder: Path, pack: Pack, known: Iterable[tuple[str, str]], accepts: Mapping[str, Callable[[str], bool]]
) -> None:
    """`known` has pairs of a British and an American spelling; the language's `variants` give more."""
    is_british, is_american = accepts[_BRITISH], accepts[_AMERICAN]
    pairs = dict(known)
    for word, _ in pack.lexicon.automaton.words(LISTED_WORDS):
        for other in pack.language.respellings(word):
            if is_american(other) and is_british(word) and not is_american(word):
                pairs.setdefault(word, other)
    pairs |= _irregular_pairs(pack, {*pairs, *pairs.values()}, is_british, is_american)

    def lead(word: str, twin: str) -> float:
        return (pack.lexicon.zipf_in(LISTED_WORDS, word) or 0) - (
            pack.lexicon.zipf_in(LISTED_WORDS, twin) or _UNLISTED
        )

    pairs = {
        one: other
        for one, other in sorted(pairs.items())
        if is_british(one) and is_american(other) and lead(other, one) <= _CHANCE_LEAD
    }
    # British dictionaries allow -ize, but whoever asks for British spelling expects -ise.
    header = {
        _AMERICAN: _respellings(pairs, is_american, lead),
        _BRITISH: _respellings(
            {american: british for british, american in pairs.items()},
            lambda word: is_british(word) and "iz" not in word[3:],
            lead,
        ),
    }
    write_arrays(folder / DIALECTS, header, {})


def _irregular_pairs(
    pack: Pack, paired: set[str], is_british: Callable[[str], bool], is_american: Callable[[str], bool]
) -> dict[str, str]:
    """Pair the common words that only one dialect has and that sound the same, as "pyjamas"."""
    lexicon, language = pack.lexicon, pack.language
    sounds: dict[str, tuple[list[str], list[str]]] = {}
    for word, cost in lexicon.automaton.words(LISTED_WORDS):
        if ZIPF_OFFSET - cost >= _COMMON and len(word) > 6 and word.isalpha() and word not in paired:
            british, american = sounds.setdefault(language.sound_key(language.pronounced(word)), ([], []))
            if is_british(word) != is_american(word):
                (british if is_british(word) else american).append(word)
    return {
        british[0]: american[0]
        for british, american in sounds.values()
        if len(british) == len(american) == 1 and distance(british[0], american[0], 3) <= 2
    }


def _respellings(
    pairs: dict[str, str], is_right: Callable[[str], bool], lead: Callable[[str, str], float]
) -> dict[str, dict[str, str]]:
    """Part the words that the dialect never writes from those that it uses in another sense, as "meter"."""
    return {
        "always": {word: own for word, own in pairs.items() if not is_right(word)},
        "sometimes": {
            word: own for word, own in pairs.items() if is_right(word) and lead(word, own) <= _USUAL_LEAD
        },
    }
