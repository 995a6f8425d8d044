"""Write down what a profile's word sources propose for each common word; docs/kernel.md says why."""

from pathlib import Path

import numpy

from .._kernel import FORM, MOST_PER_WORD, NOT_SCREENED, rows_of
from ..correctors import Correctors
from ..packs.arrays import write_arrays
from ..packs.manifest import write_manifest
from ..packs.pack import Pack
from ..packs.screen import screen_file, screen_inputs
from ..profiles import PROFILES
from ..text.casing import capitalized
from ..text.medium import Medium

_WORDS = 40_000
_WORDS_AT_ONCE = 2000


def build_screens(folder: Path) -> None:
    """Scans get none, as in a lattice any neighbour may come to be read as another word."""
    pack = Pack(folder)
    for name, profile in PROFILES.items():
        (folder / screen_file(name)).unlink(missing_ok=True)
        is_fitted = f"{name}.ranker.bin.gz" in pack.files
        if is_fitted and profile.medium != Medium.SCAN and pack.lower.table:
            _build(pack, name)
    write_manifest(folder, pack.lang)


def _build(pack: Pack, name: str) -> None:
    correctors = Correctors(pack, name, expand_obscenities=True, screens=False)
    numbers = sorted(pack.lexicon.by_frequency()[:_WORDS])
    counts, rows = numpy.full(pack.lexicon.size, NOT_SCREENED, numpy.uint8), []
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
                if len(own := rows_of(candidates)) < NOT_SCREENED:
                    counts[word.number] = len(own)
                    rows += own
    tokens, priors, offsets = numpy.array(rows, numpy.int64).reshape(-1, 3).T
    arrays: dict[str, numpy.ndarray] = {
        "counts": counts,
        "tokens": tokens.astype(numpy.uint32),
        "priors": priors.astype(numpy.int8),
        "offsets": offsets.astype(numpy.int8),
    }
    write_arrays(pack.folder / screen_file(name), {"inputs": screen_inputs(pack, name)}, arrays)
