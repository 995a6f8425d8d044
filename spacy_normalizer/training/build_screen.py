"""Write down what a profile's word sources propose for each common word; packs/screen.py has the format."""

from os.path import commonprefix
from pathlib import Path

import numpy

from .._kernel import FORM, MOST_PER_WORD, NOT_SCREENED, rows_of
from ..correctors import Correctors
from ..packs.arrays import write_arrays
from ..packs.manifest import write_manifest
from ..packs.pack import Pack
from ..packs.screen import screen_file, screen_inputs
from ..profiles import RANKED_PROFILES
from ..text.casing import capitalized
from ..text.medium import Medium

_WORDS = 40_000
_WORDS_AT_ONCE = 2000


def build_screens(folder: Path) -> None:
    """Scans get none, as in a lattice any neighbour may come to be read as another word."""
    pack = Pack(folder)
    for name, profile in RANKED_PROFILES.items():
        (folder / screen_file(name)).unlink(missing_ok=True)
        is_fitted = f"{name}.ranker.bin.gz" in pack.files
        if is_fitted and profile.medium != Medium.SCAN and pack.lower.table:
            _build(pack, name)
    write_manifest(folder, pack.lang)


def _build(pack: Pack, name: str) -> None:
    correctors = Correctors(pack, name, expand_obscenities=True, screens=False)
    numbers = sorted(pack.lexicon.by_frequency()[:_WORDS])
    counts = numpy.full(pack.lexicon.size, NOT_SCREENED, numpy.uint8)
    is_fixed, rows, changes = numpy.zeros_like(counts), [], []
    between: list[int] = []
    costs: list[float] = []
    for start in range(0, len(numbers), _WORDS_AT_ONCE):
        with correctors.borrow() as corrector:
            vocabulary, generator = corrector.stages.vocabulary, corrector.stages.generator
            # A capital can make a word real, but never gives a real one more replacements.
            words = [
                vocabulary[key] if vocabulary[key].level >= FORM else vocabulary[capitalized(key)]
                for key in map(pack.lexicon.word, numbers[start : start + _WORDS_AT_ONCE])
            ]
            words = [word for word in words if word.level >= FORM and word.number >= 0]
            for word, candidates in zip(words, generator.of_words(words, MOST_PER_WORD), strict=True):
                # The likeliest first, so that the kernel can stop early.
                own = sorted([(rows_of(one), one) for one in candidates], key=lambda one: -one[0][0][1])
                if (count := sum(len(its_rows) for its_rows, _ in own)) >= NOT_SCREENED:
                    continue
                counts[word.number] = count
                if not RANKED_PROFILES[name].checks_grammar:  # its sources depend on the `method`
                    is_fixed[word.number] = all(source.is_fixed(word) for source in generator.word_sources)
                for its_rows, candidate in own:
                    head, tail, letters = _change(word.key, candidate.key)
                    rows += its_rows
                    changes.append((head, tail, len(letters), generator.word_origins.index(candidate.origin)))
                    between += map(ord, letters)
                    costs.append(candidate.cost)
    tokens, priors, offsets = numpy.array(rows, numpy.int64).reshape(-1, 3).T
    distinct_costs, cost_indices = numpy.unique(costs, return_inverse=True)
    arrays: dict[str, numpy.ndarray] = {
        "counts": counts,
        "is_fixed": is_fixed,
        "tokens": tokens.astype(numpy.uint32),
        "priors": priors.astype(numpy.int8),
        "offsets": offsets.astype(numpy.int8),
        "changes": numpy.array(changes, numpy.uint8).reshape(-1, 4),
        "letters": numpy.array(between, numpy.uint32),
        "cost_indices": cost_indices.astype(numpy.uint32),
    }
    header = {
        "inputs": screen_inputs(pack, name),
        "origins": [origin.name for origin in correctors.make().stages.generator.word_origins],
        "costs": distinct_costs.tolist(),
    }
    write_arrays(pack.folder / screen_file(name), header, arrays)


def _change(typed: str, meant: str) -> tuple[int, int, str]:
    """Return how many letters stay at the start and at the end, and what goes between."""
    head = len(commonprefix([typed, meant]))
    tail = len(commonprefix([typed[head:][::-1], meant[head:][::-1]]))
    return head, tail, meant[head : len(meant) - tail]
