"""Adapt a pack to a domain's text (Melero et al., section 4b) or errors, keeping its rankers."""

from collections import Counter
from collections.abc import Iterable, Mapping
from math import log10
from pathlib import Path

from .._kernel import IN_RARE_WORDS, LISTED_WORDS, RARE_FORMS, WHOLE_WORDS, ZIPF_OFFSET, search
from ..limits import LONGEST_WORD
from ..packs.arrays import write_arrays
from ..packs.lexicon import Lexicon
from ..packs.pack import Pack
from ..profiles import Profile
from .attestation import Entry
from .build_lexicon import write_lexicon
from .build_ngrams import build_domain_view
from .corpus import read_corpus
from .error_pairs import Pair
from .fit_error_model import fit_error_model
from .word_counts import WordCount, count_words

_DOMAIN_SHARE = 0.5
_LISTED_WORD_ZIPF = 3.5
_SMALL_TEXT = 50_000  # a word's share of less text than this overstates its frequency


def adapt_to_domain(folder: Path, base: Pack, lines: Iterable[str], words: set[str]) -> None:
    corpus, lexicon = read_corpus([(lines, 1.0)]), base.lexicon
    counts = count_words(corpus) if len(corpus.stream) else {}
    total = max(_SMALL_TEXT, sum(count.uses for count in counts.values()))
    zipfs = {
        word: log10(_DOMAIN_SHARE * (count.uses - 0.7) / total) + ZIPF_OFFSET
        for word, count in counts.items()
        if not _may_be_slip(lexicon, word, count, counts)
    }
    zipfs |= {word.lower(): max(zipfs.get(word.lower(), 0), _LISTED_WORD_ZIPF) for word in words}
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
        elif len(word) <= LONGEST_WORD and lexicon.alphabet.issuperset(word):
            others[0][word] = max(zipf, others[0].get(word, zipf))
    write_lexicon(folder, listed, others)
    if counts:
        build_domain_view(folder, corpus, folder)


def _may_be_slip(lexicon: Lexicon, word: str, count: WordCount, counts: Mapping[str, WordCount]) -> bool:
    """Tell whether an unknown word is too rare to trust, or one edit from a far commoner one."""
    listing = lexicon.listing(word)
    if listing and listing.flags or len(word) > LONGEST_WORD:
        return False
    near = search(lexicon.plain_edits, word, WHOLE_WORDS, 1, 1, 10)
    if count.uses == 1:
        return bool(near)
    return count.uses < 5 and any(
        other in counts and counts[other].uses > 10 * count.uses for other, _, _ in near
    )


def teach_errors(
    folder: Path, base: Pack, profile: Profile, pairs: list[Pair], times_typed: Counter[str]
) -> None:
    """Add a user's errors to a profile's: each edit keeps the lower of its two costs, and counts add up."""
    name = f"{profile.name}.errors.bin.gz"
    learned, _ = base.table(name)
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
    write_arrays(folder / name, learned, {})
