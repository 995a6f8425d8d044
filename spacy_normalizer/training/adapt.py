"""Adapt a pack to a domain's text (Melero et al., section 4b) or errors, keeping its rankers."""

import logging
from collections import Counter
from collections.abc import Iterable, Mapping
from math import log10
from pathlib import Path
from typing import NamedTuple

from .._kernel import IN_RARE_WORDS, LISTED_WORDS, PROTECTED, RARE_FORMS, WORD, ZIPF_OFFSET
from ..limits import LONGEST_WORD
from ..packs.arrays import write_arrays
from ..packs.lexicon import Lexicon
from ..packs.pack import Pack
from ..profiles import PROFILES
from ..text.casing import cased_like
from .attestation import Entry
from .build_lexicon import write_lexicon
from .build_ngrams import build_domain_view
from .corpus import Corpus, read_corpus
from .domain_words import DomainReader, is_too_rare, is_typo
from .error_pairs import Pair
from .fit_error_model import fit_error_model
from .word_counts import count_words

log = logging.getLogger(__name__)
_DOMAIN_SHARE = 0.5
_LISTED_WORD_ZIPF = 3.5
_SMALL_TEXT = 50_000  # a word's share of less text than this overstates its frequency


class NewWord(NamedTuple):
    """A word of the domain's text that the pack did not know."""

    text: str
    uses: int
    is_learnt: bool
    correction: str  # what the pack would have changed it to, if anything


def adapt_to_domain(
    folder: Path, base: Pack, lines: Iterable[str], words: set[str], known_typos: Mapping[str, str]
) -> list[NewWord]:
    """The user's `words` are always learnt, and the `known_typos` never."""
    reader = DomainReader(base)
    corpus = read_corpus([(reader.read(lines), 1.0)])
    if reader.foreign_words:
        log.info(f"Left out {reader.foreign_words:,} words of text in another language")
    counts, own = count_words(corpus) if len(corpus.stream) else {}, {word.lower() for word in words}
    opinions = {word: opinion for word, opinion in reader.opinions().items() if word in counts}
    typos = {
        word: known_typos.get(word, opinion.correction)
        for word, opinion in opinions.items()
        if word not in own and (word in known_typos or is_typo(base, word, opinion, counts))
    }
    rejected = {word for word in counts.keys() - own if word in typos or is_too_rare(base, word, counts)}
    total = max(_SMALL_TEXT, sum(count.uses for count in counts.values()))
    zipfs = {
        word: log10(_DOMAIN_SHARE * (count.uses - 0.7) / total) + ZIPF_OFFSET
        for word, count in counts.items()
        if word not in rejected
    }
    zipfs |= {word: max(zipfs.get(word, 0), _LISTED_WORD_ZIPF) for word in own}
    _add_to_lexicon(folder, base.lexicon, zipfs)
    if counts:
        build_domain_view(folder, _corrected(corpus, typos), folder)
    return [
        NewWord(word, counts[word].uses, word not in rejected, typos.get(word) or opinion.likely_correction)
        for word, opinion in sorted(opinions.items(), key=lambda item: (-counts[item[0]].uses, item[0]))
        if _fits(base.lexicon, word)
    ]


def _add_to_lexicon(folder: Path, lexicon: Lexicon, zipfs: Mapping[str, float]) -> None:
    # The listed words keep their numbers, on which the other files depend; new words join the forms.
    listed = {
        word: Entry(listing.zipf, listing.flags, listing.capital_share, listing.upper_share)
        for word, _ in lexicon.automaton.words(LISTED_WORDS)
        if (listing := lexicon.listing(word))
    }
    others = [
        {word: ZIPF_OFFSET - cost for word, cost in lexicon.automaton.words(section)}
        for section in range(RARE_FORMS, lexicon.sections)
    ]
    for word, zipf in zipfs.items():
        if entry := listed.get(word):
            listed[word] = entry._replace(zipf=max(zipf, entry.zipf), flags=entry.flags or IN_RARE_WORDS)
        elif _fits(lexicon, word):
            others[0][word] = max(zipf, others[0].get(word, zipf))
    write_lexicon(folder, listed, others)


def _fits(lexicon: Lexicon, word: str) -> bool:
    return len(word) <= LONGEST_WORD and lexicon.alphabet.issuperset(word)


def _corrected(corpus: Corpus, typos: Mapping[str, str]) -> Corpus:
    """Keep the typos out of the n-grams. One that stands for several words becomes a placeholder."""
    types = list(corpus.types)
    for index, (surface, kind) in enumerate(types):
        if kind == WORD and (meant := typos.get(surface.lower())):
            types[index] = (surface, PROTECTED) if " " in meant else (cased_like(surface, meant), WORD)
    return corpus._replace(types=types)


def teach_errors(folder: Path, base: Pack, name: str, pairs: list[Pair], times_typed: Counter[str]) -> None:
    """Add a user's errors to a profile's: each edit keeps the lower of its two costs, and counts add up."""
    profile, file = PROFILES[name], f"{name}.errors.bin.gz"
    learned, _ = base.table(file if file in base.files else f"{profile.name}.errors.bin.gz")
    # The user chose these pairs, so each is trusted like an error seen several times.
    taught = fit_error_model(base.language, profile, pairs * 4, times_typed)
    costs: dict[tuple[str, ...], float] = {}
    for *edit, cost in learned["rules"] + taught["rules"]:
        costs[tuple(edit)] = min(cost, costs.get(tuple(edit), cost))
    learned["rules"] = [[*edit, cost] for edit, cost in sorted(costs.items())]
    for typed, meanings in taught["pairs"].items():
        learned["pairs"][typed] = dict(Counter(learned["pairs"].get(typed, {})) + Counter(meanings))
    learned["times_typed"] = dict(
        Counter(learned["times_typed"]) + Counter({word: 4 * n for word, n in times_typed.items()})
    )
    write_arrays(folder / file, learned, {})
