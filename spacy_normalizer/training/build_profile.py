"""Build the light part of a pack: a profile's error costs and its ranker.

The ranker must learn how far to trust the lexicon, the models and the error costs on text that they have
not seen. So its rows come in parts: each from the models of a fold, and from what the labelled data of
the other parts teach.
"""

import copy
import logging
import random
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ..evaluation.examples import Example, as_one
from ..packs.arrays import write_arrays
from ..packs.error_model import ErrorModel
from ..packs.manifest import write_manifest
from ..packs.ngrams import KenlmNgrams, model_path
from ..packs.pack import Pack
from ..profiles import Profile
from ..sources.source import Tools
from ..stages import Stages, source_names
from ..text.medium import Medium
from ..text.words import Vocabulary
from .augmenter import Augmenter
from .build_ngrams import build_domain_view
from .corpus import FOLDS, Unseen, read_corpus
from .error_pairs import ERROR_FOLDS, Pair, fold_of, tally
from .fit_error_model import fit_error_model
from .fit_ranker import fit_ranker
from .lone_errors import LoneErrors
from .noise import Noise, passages
from .odd_text import OddText
from .rows import Rows
from .scan_errors import LONG_STYLES, PASSAGES_AT_ONCE, ScanErrors
from .training_data import RIGHT, UNFAMILIAR, TrainingData

log = logging.getLogger(__name__)
_SHINGLE = 7
_TRIES = 8  # texts for each odd word, as few have a word that takes a rare kind
_PLAIN_STYLES = ("misspellings", "informal")
_UNSEEN_WORDS = (0, 0, 0, 20, 60, 150, 300, 300)


def build_profile(folder: Path, profile: Profile, data: TrainingData, folds: Sequence[Path] = ()) -> None:
    """Without `folds`, the pack's own models serve, and so must not have seen the training text."""
    rows = collect_rows([Pack(fold) for fold in folds or [folder] * FOLDS], profile, data)
    write_profile(folder, profile, data, rows)


def write_profile(folder: Path, profile: Profile, data: TrainingData, rows: Rows) -> None:
    pack = Pack(folder)
    log.info(
        "Fitting the %s ranker on %d candidates for %d words", profile.name, len(rows.labels), len(rows.sizes)
    )
    header, arrays = fit_ranker(rows, source_names(profile), data.weights, data.tuning)
    pairs, times_typed = tally(example for examples in data.labelled.values() for example in examples)
    learned = _error_model(pack, profile, data, pairs + data.pairs, times_typed)
    write_arrays(folder / f"{profile.name}.errors.bin.gz", learned, {})
    write_arrays(folder / f"{profile.name}.ranker.bin.gz", header, arrays)
    write_manifest(folder, pack.lang)


def collect_rows(folds: list[Pack], profile: Profile, data: TrainingData) -> Rows:
    rng, rows = random.Random(0), Rows(data.accepts, frozenset(data.odd_text))
    listed = rng.sample(data.pairs, len(data.pairs))
    right = [Unseen(*(_shuffled_passages(lines, rng) for lines in fold)) for fold in data.right_text]
    if not all(len(fold.held_out) >= ERROR_FOLDS for fold in right):
        raise ValueError("There is too little text to fit a ranker: give at least 20,000 words")
    for part in range(ERROR_FOLDS):
        log.info("Making %s examples, part %d of %d", profile.name, part + 1, ERROR_FOLDS)
        pack = folds[part % FOLDS]
        texts = Unseen(*(some[part // FOLDS :: ERROR_FOLDS // FOLDS] for some in right[part % FOLDS]))
        held = {name: fold_of(examples, part)[0] for name, examples in data.labelled.items()}
        all_held = [example for examples in held.values() for example in examples]
        seen = {shingle for example in all_held for shingle in _shingles(example.gold)}
        pairs, times_typed = tally(_other_folds(list(data.labelled.values()), part, seen))
        held_listed, other_listed = fold_of(listed, part)
        learned = _error_model(pack, profile, data, pairs + other_listed, times_typed)
        held_pairs = tally(all_held)[0] + held_listed + data.mined_pairs
        errors, is_scan = (
            fit_error_model(pack.language, profile, held_pairs, {}),
            profile.medium == Medium.SCAN,
        )
        noise = ScanErrors(pack, errors, rng, data.jargon) if is_scan else Noise(pack, errors, rng)
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
            blind = _with_domain(pack, _other_folds(data.domain, part, seen), Path(scratch))
            error_model = ErrorModel(learned, pack.lexicon)
            stages = Stages(
                profile, Tools(Vocabulary(blind), error_model, pack.tags, profile.medium == Medium.CHAT)
            )
            labelled = [
                (name, one) for name, examples in held.items() for one in _joined(examples, data.joined, rng)
            ]
            # Every text of such a set has an error. Without its right side, its style would betray that.
            labelled += [(RIGHT, Example(one.gold, one.gold)) for name in data.edited for one in held[name]]
            for dataset, example in (*labelled, *_made_up(pack, texts, noise, data, rng)):
                is_edited = dataset in (
                    RIGHT,
                    UNFAMILIAR,
                    *data.lone_errors,
                    *data.edited,
                )
                if isinstance(noise, ScanErrors):
                    example = noise.as_scanned(example, dataset in held)
                rows.add(stages, example, dataset, rng, rng.choice(_UNSEEN_WORDS) if is_edited else 0)
    return rows


def _error_model(
    pack: Pack, profile: Profile, data: TrainingData, pairs: list[Pair], times_typed: Mapping[str, int]
) -> dict[str, Any]:
    learned = fit_error_model(pack.language, profile, pairs, times_typed, data.mined_pairs, data.misreadings)
    return learned | {"old_spellings": data.old_spellings} if data.old_spellings else learned


def _joined(examples: list[Example], counts: Sequence[int], rng: random.Random) -> Iterator[Example]:
    """Yield runs of neighbouring examples as one, so that a ranker learns what a longer document shows."""
    supply = iter(examples)
    while run := list(islice(supply, rng.choice(counts) if len(counts) > 1 else counts[0])):
        yield as_one(run)


def _shuffled_passages(lines: list[str], rng: random.Random) -> list[str]:
    found = list(passages(lines, rng))
    return rng.sample(found, len(found))


def _made_up(
    pack: Pack, texts: Unseen, noise: Noise, data: TrainingData, rng: random.Random
) -> Iterator[tuple[str, Example]]:
    """Yield one part's right text: as it is, as a careless writer would type it, and with a lone error."""
    augmenter, supply = Augmenter(pack, rng), _endless(texts.held_out, rng)
    slangy = Augmenter(pack, rng, data.coinages) if data.coinages else augmenter
    for dataset, some, times in (RIGHT, texts.held_out, 1), (UNFAMILIAR, texts.unlisted, 2):
        words = 0
        for text in some:
            if (words := words + text.count(" ") + 1) > times * data.right_words / ERROR_FOLDS:
                break
            text = slangy.put_into(text) if dataset == RIGHT else text
            yield dataset, Example(text, text)
    words = 0
    while words < data.careless_words / ERROR_FOLDS:
        text, style = next(supply), rng.choices(list(data.styles), list(data.styles.values()))[0]
        if style in _PLAIN_STYLES:
            text = max(text, next(supply), next(supply), key=noise.plainness)
        if style in LONG_STYLES:
            text = " ".join([text, *islice(supply, rng.choice(PASSAGES_AT_ONCE) - 1)])
        yield style, noise.example(augmenter.put_into(text), style)
        words += text.count(" ") + 1
    lone = LoneErrors(pack, noise, rng)
    for kind, count in data.lone_errors.items():
        for _ in range(count // ERROR_FOLDS):
            if example := lone.example(augmenter.put_into(next(supply), is_faulty=True), kind):
                yield kind, example
    odd = OddText(pack, rng)
    for kind, count in data.odd_text.items():
        examples = (odd.example(next(supply), kind) for _ in range(_TRIES * count // ERROR_FOLDS))
        yield from ((kind, example) for example in islice(filter(None, examples), count // ERROR_FOLDS))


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
        pack.views = [*pack.views[:-1], KenlmNgrams(path)]
    return pack


def _other_folds(sets: list[list[Example]], fold: int, seen: set[tuple[str, ...]]) -> list[Example]:
    """Return the examples outside the fold, less those that repeat one inside it, as sets may overlap."""
    others = (example for examples in sets for example in fold_of(examples, fold)[1])
    return [example for example in others if _overlap(_shingles(example.gold), seen) < 0.3]


def _shingles(text: str) -> list[tuple[str, ...]]:
    words = text.lower().split()
    return [tuple(words[start : start + _SHINGLE]) for start in range(max(1, len(words) - _SHINGLE + 1))]


def _overlap(shingles: list[tuple[str, ...]], seen: set[tuple[str, ...]]) -> float:
    return sum(shingle in seen for shingle in shingles) / len(shingles)


def _endless(items: list[str], rng: random.Random) -> Iterator[str]:
    while True:
        yield from rng.sample(items, len(items))
