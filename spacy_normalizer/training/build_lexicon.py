"""Sort strings into the sections of lexicon.bin, and write it."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from math import log10
from pathlib import Path

import numpy

from .._kernel import IN_DICTIONARY, ZIPF_OFFSET, ZIPF_STEPS, Builder
from ..limits import LONGEST_WORD
from ..packs.arrays import Arrays, write_arrays
from .attestation import Entry, attest
from .sources import Sources
from .word_counts import WordCount

# Letters of names and loanwords. A word with any other letter is foreign, and is never touched.
_BORROWED_LETTERS = "abcdefghijklmnopqrstuvwxyzàáâãäåæçèéêëìíîïñòóôõöøùúûüßœšž'"
_LEAST_SEEN_ZIPF = 1.5
_UNSEEN_ZIPF = 0.5


def build_lexicon(folder: Path, sources: Sources, counts: dict[str, WordCount]) -> None:
    alphabet = frozenset(sources.language["letters"] + _BORROWED_LETTERS)

    def fitting(zipfs: Mapping[str, float]) -> dict[str, float]:
        return {
            word: zipf
            for word, zipf in zipfs.items()
            if 0 < len(word) <= LONGEST_WORD and alphabet.issuperset(word)
        }

    zipfs = fitting(_zipfs(sources, counts))
    flags, listed, misspelt = attest(sources, zipfs, counts)
    words = {word: zipf for word, zipf in zipfs.items() if flags[word] & IN_DICTIONARY}
    modifiers = _modifiers(words, sources.sizes.modifiers)
    forms = {}
    if sources.unattested_forms:
        forms = fitting(
            sources.unattested_forms({word: 10 ** (zipfs[word] - 9) for word in zipfs if flags[word]})
        )
    for word, zipf in zipfs.items():
        if flags[word] and word not in listed and not _is_compound(word, modifiers, listed):
            forms.setdefault(word, max(_UNSEEN_ZIPF, int(zipf)))
    forms = {word: zipf for word, zipf in forms.items() if word not in misspelt}
    witnessed = {
        word: 0.0
        for word in zipfs
        if not flags[word] and word not in listed and word in counts and counts[word].lower_witnesses
    }
    seen = {
        word: round(2 * zipf) / 2
        for word, zipf in zipfs.items()
        if zipf >= _LEAST_SEEN_ZIPF and not flags[word] and word not in listed
    }
    endings = {ending: ZIPF_OFFSET - cost for ending, cost in sources.endings.items()}
    foreign = {word: round(2 * zipf) / 2 for word, zipf in fitting(sources.foreign_zipfs).items()}
    write_lexicon(folder, listed, [forms, modifiers, endings, seen, foreign, fitting(misspelt), witnessed])


def write_lexicon(folder: Path, listed: dict[str, Entry], others: Sequence[Mapping[str, float]]) -> None:
    """Write the listed words, and the Zipf values of the other sections in their order."""
    letters = set(_BORROWED_LETTERS).union(*("".join(section) for section in (listed, *others)))
    alphabet, order = "".join(sorted(letters)), sorted(listed)
    builder = Builder(alphabet)
    roots = [builder.add(_costs({word: round(2 * listed[word].zipf) / 2 for word in order}), numbered=True)]
    roots += [builder.add(_costs(section)) for section in others]
    rows = [
        (zipf * ZIPF_STEPS, flags, capital * 255, upper * 255)
        for zipf, flags, capital, upper in map(listed.__getitem__, order)
    ]
    arrays: Arrays = {
        "arcs": numpy.frombuffer(builder.to_bytes(), numpy.uint64),
        "attributes": numpy.array(rows).reshape(-1, 4).round().clip(0, 255).astype(numpy.uint8),
    }
    write_arrays(folder / "lexicon.bin", {"alphabet": alphabet, "roots": roots}, arrays)


def _costs(zipfs: Mapping[str, float]) -> Iterable[tuple[str, float]]:
    return ((word, ZIPF_OFFSET - zipfs[word]) for word in sorted(zipfs))


def _zipfs(sources: Sources, counts: dict[str, WordCount]) -> dict[str, float]:
    total = sum(count.weighted for count in counts.values())
    share = 0.5 if sources.frequencies else 1
    frequencies = {word: (1 - share) * frequency for word, frequency in sources.frequencies.items()}
    for word, count in counts.items():
        # A word seen once is much rarer than one in so many words.
        frequencies[word] = frequencies.get(word, 0) + share * count.weighted * (1 - 0.6 / count.uses) / total
    zipfs = dict.fromkeys(sorted(sources.rare_words | sources.terms | sources.always_right), _UNSEEN_ZIPF)
    return zipfs | {word: log10(frequency) + ZIPF_OFFSET for word, frequency in frequencies.items()}


def _modifiers(words: dict[str, float], most: int) -> dict[str, float]:
    """Find what comes before whole words in longer ones: prefixes, and first parts of compounds."""
    heads = Counter(
        word[:cut]
        for word in words
        for cut in range(2, len(word) - 3)
        if words.get(word[cut:], 0) >= max(words[word], 3 if len(word) - cut < 6 else 2)
    )
    chosen = [
        (modifier, count)
        for modifier, count in sorted(heads.items(), key=lambda item: (-item[1], item[0]))
        if count >= (2 if modifier in words and len(modifier) > 3 else 6 if len(modifier) > 3 else 150)
    ][:most]
    # Where few words are compounds, a new compound is that much less likely.
    return {
        modifier: ZIPF_OFFSET + round(2 * log10(count / len(words))) / 2 - 0.5 for modifier, count in chosen
    }


def _is_compound(word: str, modifiers: dict[str, float], listed: dict[str, Entry]) -> bool:
    """Tell whether a long word need not be stored, as the automaton makes it from its parts."""
    return len(word) > 11 and any(
        word[:cut] in modifiers and word[cut:] in listed for cut in range(4, len(word) - 4)
    )
