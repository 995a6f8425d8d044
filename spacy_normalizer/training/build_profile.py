"""Build the light part of a pack: a profile's error costs and its ranker.

The ranker must learn how far to trust error costs and n-grams on text that they have not seen. So the
labelled data are cut into folds, and each fold's rows come from what the other folds teach.
"""

import copy
import logging
import random
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from ..packs.arrays import write_arrays
from ..packs.habits import Habits
from ..packs.manifest import write_manifest
from ..packs.ngrams import Ngrams, model_path
from ..packs.pack import Pack
from ..profiles import Profile
from ..stages import Stages
from .build_ngrams import build_domain_view
from .corpus import read_corpus
from .examples import Example, Pair, tally
from .fit_ranker import Tuning, fit_ranker
from .learn_habits import learn_habits
from .noise import Noise, passages
from .rows import Rows
from .strangers import Strangers

log = logging.getLogger(__name__)
Item = TypeVar("Item")
_FOLDS = 4
_SHINGLE = 7
_CARELESS_STYLES = ("misspellings", "informal", "grammar")


@dataclass
class Lessons:
    """What a profile learns from."""

    clean_lines: list[str]  # text that the n-gram models have not seen
    styles: dict[str, float]  # the share of each style of noise
    noisy_words: int
    labelled: list[tuple[list[Example], float]] = field(default_factory=list)  # sets and their weights
    pairs: list[Pair] = field(default_factory=list)
    domain: list[list[Example]] = field(default_factory=list)  # the sets in the pack's domain view
    tuning: Tuning = Tuning()
    clean_weight: float = 2.0  # of the clean text as it is, against the same amount with noise
    mined_pairs: list[Pair] = field(default_factory=list)  # good enough to teach edits, but not whole words


def build_profile(folder: Path, profile: Profile, lessons: Lessons) -> None:
    pack = Pack(folder)
    rows = collect_rows(pack, profile, lessons)
    log.info(
        "Fitting the %s ranker on %d candidates for %d words", profile.name, len(rows.labels), len(rows.sizes)
    )
    header, arrays = fit_ranker(rows, lessons.tuning)
    pairs, times_typed = tally(example for examples, _ in lessons.labelled for example in examples)
    habits = learn_habits(pack.language, profile, pairs + lessons.pairs, times_typed, lessons.mined_pairs)
    write_arrays(folder / f"{profile.name}.errors.bin.gz", habits, {})
    write_arrays(folder / f"{profile.name}.ranker.bin.gz", header, arrays)
    write_manifest(folder, pack.lang)


def collect_rows(pack: Pack, profile: Profile, lessons: Lessons) -> Rows:
    rng, rows = random.Random(0), Rows()
    listed = rng.sample(lessons.pairs, len(lessons.pairs))
    clean = list(passages(lessons.clean_lines, rng))
    if not clean:
        raise ValueError("There is too little text to fit a ranker: give at least 20,000 words")
    rng.shuffle(clean)
    strangers = Strangers(pack, rng)
    clean_words, supply = sum(text.count(" ") + 1 for text in clean), _endless(clean, rng)
    for fold in range(_FOLDS):
        log.info("Making %s examples, part %d of %d", profile.name, fold + 1, _FOLDS)
        held = [
            (example, weight) for examples, weight in lessons.labelled for example in _fold(examples, fold)[0]
        ]
        seen = {shingle for example, _ in held for shingle in _shingles(example.gold)}
        pairs, times_typed = tally(_other_folds([examples for examples, _ in lessons.labelled], fold, seen))
        held_listed, other_listed = _fold(listed, fold)
        habits = Habits(
            learn_habits(pack.language, profile, pairs + other_listed, times_typed, lessons.mined_pairs),
            pack.lexicon.automaton,
        )
        held_pairs = tally(example for example, _ in held)[0] + held_listed + lessons.mined_pairs
        noise = Noise(pack, learn_habits(pack.language, profile, held_pairs, {}), rng)
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            blind = _with_domain(pack, _other_folds(lessons.domain, fold, seen), Path(scratch))
            stages = Stages(blind, profile, habits)
            for example, weight in held:
                rows.add(stages, example, weight, rng)
            for text in clean[fold::_FOLDS][: len(clean) * lessons.noisy_words // (_FOLDS * clean_words) + 1]:
                text = text.upper() if rng.random() < 0.005 else strangers.put_into(text)
                rows.add(stages, Example(text, text), lessons.clean_weight, rng)
            words = 0
            while words < lessons.noisy_words / _FOLDS:
                text, style = (
                    next(supply),
                    rng.choices(list(lessons.styles), list(lessons.styles.values()))[0],
                )
                if style in _CARELESS_STYLES:
                    text = max(text, next(supply), next(supply), key=noise.plainness)
                rows.add(stages, noise.example(strangers.put_into(text), style), 1.0, rng)
                words += text.count(" ") + 1
    return rows


def build_domain(folder: Path, sets: list[list[Example]]) -> None:
    """Write the domain view: a small model of what the writers of the labelled text meant."""
    lang = Pack(folder).lang
    _write_domain(folder, folder, [example for examples in sets for example in examples])
    write_manifest(folder, lang)


def _write_domain(folder: Path, pack_folder: Path, examples: list[Example]) -> None:
    build_domain_view(folder, read_corpus([((example.gold for example in examples), 1.0)]), pack_folder)


def _with_domain(pack: Pack, examples: list[Example], scratch: Path) -> Pack:
    if examples:
        _write_domain(scratch, pack.folder, examples)
    if path := model_path(scratch, "domain"):
        pack = copy.copy(pack)
        pack.views = [*pack.views[:-1], Ngrams(path)]
    return pack


def _fold(items: Sequence[Item], fold: int) -> tuple[list[Item], list[Item]]:
    """Return one stretch of the items, and the rest. Neighbours share an author, so stay together."""
    start, end = len(items) * fold // _FOLDS, len(items) * (fold + 1) // _FOLDS
    return list(items[start:end]), [*items[:start], *items[end:]]


def _other_folds(sets: list[list[Example]], fold: int, seen: set[tuple[str, ...]]) -> list[Example]:
    """Return the examples outside the fold, less those that repeat one inside it, as sets may overlap."""
    others = (example for examples in sets for example in _fold(examples, fold)[1])
    return [example for example in others if _overlap(_shingles(example.gold), seen) < 0.3]


def _shingles(text: str) -> list[tuple[str, ...]]:
    words = text.lower().split()
    return [tuple(words[start : start + _SHINGLE]) for start in range(max(1, len(words) - _SHINGLE + 1))]


def _overlap(shingles: list[tuple[str, ...]], seen: set[tuple[str, ...]]) -> float:
    return sum(shingle in seen for shingle in shingles) / len(shingles)


def _endless(items: list[str], rng: random.Random) -> Iterator[str]:
    while True:
        yield from rng.sample(items, len(items))
