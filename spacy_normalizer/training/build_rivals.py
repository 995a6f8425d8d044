"""Find the real words that a writer may put for one another because they sound the same."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from operator import ne
from pathlib import Path

from .._kernel import IN_DICTIONARY, LISTED_WORDS, RARE_FORMS, unaccented
from ..packs.arrays import write_arrays
from ..packs.pack import RIVALS, Pack
from ..text.spelling import without_repeats

_WORDS = 30_000
_WORDS_IN_PAIRS = 300
_LEAST_MEANT_ZIPF = 2.8
_LEAST_PAIR_ZIPF = 3.8
_MOST_RARER = 2.2  # in Zipf units: how much rarer than the typed word the meant one may be
_MOST_RIVALS = 4


def build_rivals(folder: Path, pack: Pack, pronunciations: Mapping[str, Sequence[str]] | None = None) -> None:
    """Without `pronunciations`, the language's own rules tell how a word sounds."""
    lexicon, language = pack.lexicon, pack.language

    def sounds_of(phrase: str) -> list[str]:
        if pronunciations is None:
            return [without_repeats("".join(map(language.pronounced, phrase.split())))]
        return [
            "".join(parts) for parts in product(*(pronunciations.get(word, ()) for word in phrase.split()))
        ]

    listings = (
        (word, lexicon.listing(word)) for word in map(lexicon.word, lexicon.by_frequency()[: 2 * _WORDS])
    )
    words = [
        (word, listing.zipf)
        for word, listing in listings
        if listing and listing.flags & IN_DICTIONARY and listing.capital_share < 0.8
        and (len(word) > 1 or listing.zipf > 6) and not language.is_offensive(word)
    ]  # fmt: skip
    zipfs = dict(words[:_WORDS]) | dict(_common_pairs(pack, words[:_WORDS_IN_PAIRS]))
    rivals = _rivals(zipfs, sounds_of, language.are_variants)
    for word, _ in words[:_WORDS]:
        # Without its accents a word may be a rare other one, or too many edits away for a search.
        bare = unaccented(word)
        is_word = any(lexicon.zipf_in(section, bare) is not None for section in (LISTED_WORDS, RARE_FORMS))
        if bare != word and bare not in zipfs and (is_word or sum(map(ne, bare, word)) > 2):
            rivals.setdefault(bare, []).append(word)
    write_arrays(folder / RIVALS, rivals, {})


def _common_pairs(pack: Pack, words: list[tuple[str, float]]) -> Iterator[tuple[str, float]]:
    for (first, zipf), (second, _) in product(words, words):
        _, (log, order) = pack.lower.predictions(f"{first} {second}")
        if order > 1 and zipf + log >= _LEAST_PAIR_ZIPF and first != second:
            yield f"{first} {second}", zipf + log


def _rivals(
    zipfs: dict[str, float], sounds_of: Callable[[str], list[str]], are_variants: Callable[[str, str], bool]
) -> dict[str, list[str]]:
    alike, found = defaultdict(list), defaultdict(set)
    for phrase in zipfs:
        for sound in sounds_of(phrase):
            alike[sound].append(phrase)
    for typed, meant in (pair for phrases in alike.values() for pair in product(phrases, phrases)):
        is_likely = zipfs[meant] >= max(_LEAST_MEANT_ZIPF, zipfs[typed] - _MOST_RARER)
        # Two phrases differ in a word, which has rivals of its own; and so does a phrase that holds the word.
        is_new = not (" " in typed and " " in meant) and set(typed.split()).isdisjoint(meant.split())
        if is_likely and is_new and not are_variants(typed, meant):
            found[typed].add(meant)
    return {
        typed: sorted(found[typed], key=lambda meant: (-zipfs[meant], meant))[:_MOST_RIVALS]
        for typed in sorted(found)
    }
