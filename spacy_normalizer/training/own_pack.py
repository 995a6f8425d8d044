"""Build a user's pack, new or adapted, so that an interrupted run leaves the old one whole."""

import gc
import logging
import shutil
import tempfile
from collections import Counter
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from .._kernel import unaccented
from ..errors import PackError
from ..packs import cloze
from ..packs.manifest import NAME as MANIFEST
from ..packs.manifest import pack_files, write_manifest
from ..packs.ngrams import KenlmNgrams, remove_model
from ..packs.other_languages import other_languages
from ..packs.pack import Pack, load_pack
from ..profiles import PROFILES
from ..text.files import read_lines
from . import lookups
from .adapt import NewWord, adapt_to_domain, teach_errors
from .build_models import build_models
from .build_profile import build_profile
from .build_rivals import build_rivals
from .build_screen import build_screens
from .corpus import FOLDS, TextFile, divide, read_corpus, unseen_text
from .fit_ranker import require_lightgbm
from .grammar.build_grammar import build_tagger, fit_tagger_ranker, write_grammar
from .grammar.grammar_data import GrammarData
from .hunspell import Hunspell
from .material import Material
from .sources import ClozeSizes, Sources
from .training_data import RIGHT, UNFAMILIAR, TrainingData, Tuning

log = logging.getLogger(__name__)
WORD_LISTS = {True: "learnt-words.tsv", False: "rejected-words.tsv"}  # by whether the words were learnt
_VOWELS = "aeiouyæøœıаеиоуыэюяіαεηιουω"
_UNATTESTED_STEM = 1e-8
_STYLES: dict[str, dict[str, float]] = {
    "typing": {"slips": 45, "misspellings": 20},
    "social": {"slips": 25, "misspellings": 10, "informal": 30},
    "ocr": {"slips": 10, "misreadings": 45, "line_ends": 10, "long_s": 2, "pdf": 3},
}
_LONE_SHARES = {"slip": 0.5, "misspelling": 0.3, "neighbour": 0.03, "homophone": 0.1, "run_together": 0.05}
# A cloze model needs this many words to be of use, and learns from each of them about so many times.
_WORDS_FOR_CLOZE, _CLOZE_PASSES = 100_000, 2
_TAGGER_PASSES, _MOST_TAGGER_WORDS = 8, 40_000_000  # each pass has other errors


def make_pack(
    output: Path, lang: str, material: Material, profiles: list[str], adapt: bool, base: Path | None
) -> list[NewWord]:
    """Return the words that adapting has met in the text, and that the pack did not know."""
    output = output.resolve()
    if output.exists() and not (output / MANIFEST).exists() and (output.is_file() or any(output.iterdir())):
        raise ValueError(f"{output} exists and is not a pack; choose a new or empty folder")
    output.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(
        prefix=f".{output.name}-", dir=output.parent, ignore_cleanup_errors=True
    ) as scratch:
        draft, new_words = Path(scratch, "pack"), []
        if adapt:
            new_words = _adapt(draft, _base_pack(lang, base), material, profiles)
        else:
            _build(draft, lang, material, profiles)
        build_screens(draft)
        _unmap_files()
        try:
            _swap_in(draft, output, Path(scratch, "old"))
        except PermissionError as error:
            kept = Path(tempfile.mkdtemp(prefix=f"{output.name}-new-", dir=output.parent))
            shutil.copytree(draft, kept, dirs_exist_ok=True)
            raise ValueError(
                f"Cannot replace {output}, which a running program may have open ({error.strerror}). "
                f"The new pack is in {kept}"
            ) from error
    return new_words


def _base_pack(lang: str, folder: Path | None) -> Pack:
    if folder is None:
        return load_pack(lang)
    pack = Pack(folder.expanduser().resolve())  # `load_pack` would keep it open, and it may be the output
    if lang not in (pack.lang, "xx"):
        raise PackError(f"The pack at {pack.folder} is for the language {pack.lang!r}, not {lang!r}.")
    return pack


def _unmap_files() -> None:
    """Close the packs that are no longer used. Windows neither moves nor removes a file that is mapped."""
    other_languages.cache_clear()
    gc.collect()


def _swap_in(draft: Path, output: Path, old: Path) -> None:
    """Replace the old pack's files with the draft's. Whatever else the user keeps there stays."""
    if output.exists():
        owned = {path.name for path in pack_files(output)}
        for path in output.iterdir():
            if path.name not in owned and not (draft / path.name).exists():
                shutil.copytree(path, draft / path.name) if path.is_dir() else shutil.copy2(path, draft)
        output.rename(old)
    try:
        draft.rename(output)
    except BaseException:
        if old.exists() and not output.exists():
            old.rename(output)
        raise


def _build(folder: Path, lang: str, material: Material, profiles: list[str]) -> None:
    if material.text is None:
        raise ValueError("A new pack needs --text; to start from an existing pack, add --adapt")
    require_lightgbm()
    if "learner" in profiles and not (material.treebanks and find_spec("torch")):
        raise ValueError("The learner profile needs a --treebank, and PyTorch: pip install torch")
    material.all_errors()  # a bad line should stop the run now, not after the long part
    sources = _sources(lang, material)
    build_models(folder, sources, fold=0)  # the rankers are fitted on text that the models leave out
    build_rivals(folder, Pack(folder))
    _add_cloze(folder, sources.texts)
    _plug_in(folder, lang, material.kenlm)
    for name in dict.fromkeys(["typing", *profiles]):
        _add_tagger(folder, material) if name == "learner" else _fit(folder, name, material)


def _add_tagger(folder: Path, material: Material) -> None:
    if cloze.FILE not in Pack(folder).files:
        raise ValueError(f"The learner profile needs at least {_WORDS_FOR_CLOZE:,} words of --text")
    texts = material.text_files()
    words = sum(len(line.split()) for file in texts for line in read_lines(file.path))
    corrections = {f"set {number}": examples for number, examples in enumerate(material.labelled())}
    data = GrammarData(texts, min(_TAGGER_PASSES * words, _MOST_TAGGER_WORDS), corrections)
    log.info("Training the tagger")
    write_grammar(folder)
    build_tagger(folder, data)
    fit_tagger_ranker(folder, data, [folder] * FOLDS)


def _add_cloze(folder: Path, texts: list[TextFile]) -> None:
    if find_spec("torch") is None:
        log.info("PyTorch is not installed, so the pack gets no cloze model")
        return
    corpus = read_corpus((divide(file)[0], file.weight) for file in texts)
    if len(corpus.stream) < _WORDS_FOR_CLOZE:
        log.info("There is too little text for a cloze model")
        return
    from .build_cloze import build_cloze

    log.info("Training the cloze model")
    sizes = ClozeSizes()
    sizes.examples = min(sizes.examples, _CLOZE_PASSES * len(corpus.stream))
    build_cloze(folder / cloze.FILE, corpus, sizes)


def _adapt(folder: Path, base: Pack, material: Material, profiles: list[str]) -> list[NewWord]:
    if material.treebanks or material.hunspell:
        raise ValueError("--treebank and --hunspell serve a new pack only; leave out --adapt")
    folder.mkdir()
    for name in MANIFEST, *base.files:
        shutil.copyfile(base.folder / name, folder / name)
    new_words = []
    if material.text or material.words:
        lines = (line for file in material.text_files() for line in read_lines(file.path))
        new_words = adapt_to_domain(folder, base, lines, material.word_list(), dict(material.all_errors()[0]))
    if material.text:
        _write_lists(folder, new_words)
    _plug_in(folder, base.lang, material.kenlm)
    for name in profiles:
        if name != "learner" and f"{name}.ranker.bin.gz" not in base.files:
            _fit(folder, name, material)
        elif material.errors:
            teach_errors(folder, base, name, *material.all_errors())
    write_manifest(folder, base.lang)
    return new_words


def _write_lists(folder: Path, new_words: list[NewWord]) -> None:
    for is_learnt, name in WORD_LISTS.items():
        rows = [
            f"{one.text}\t{one.uses}\t{one.correction}\n" for one in new_words if one.is_learnt == is_learnt
        ]
        (folder / name).write_text("".join(["word\tuses\tcorrection\n", *rows]), "utf-8")


def _fit(folder: Path, profile: str, material: Material) -> None:
    right = unseen_text(material.text_files())
    words = sum(len(line.split()) for fold in right for line in fold.held_out)
    data = TrainingData(right, _STYLES[profile], min(4 * words, 200_000), 400_000)
    if profile == "typing":
        count = min(words // 20, 15_000)
        data.lone_errors = {kind: int(share * count) for kind, share in _LONE_SHARES.items()}
    data.labelled = {f"set {number}": examples for number, examples in enumerate(material.labelled())}
    data.weights = dict.fromkeys(data.labelled, 2.0) | {RIGHT: 6.0, UNFAMILIAR: 6.0}
    data.pairs = material.listed_pairs()
    data.tuning = Tuning(trees=min(300, 60 + words // 200))
    build_profile(folder, PROFILES[profile], data)


def _plug_in(folder: Path, lang: str, model: Path | None) -> None:
    if model:
        KenlmNgrams(model)  # raises, with KenLM's reason, if it is no model
        _unmap_files()
        remove_model(folder, "lower")
        shutil.copyfile(model, folder / "lower.klm")  # KenLM tells ARPA from binary by the content
    write_manifest(folder, lang)


def _sources(lang: str, material: Material) -> Sources:
    texts, words = material.text_files(), material.word_list()
    sources = Sources(lang, _language_facts(texts), texts, treebanks=material.treebanks)
    sources.lemmas, sources.clusters = lookups.lemma_pairs(lang), lookups.brown_clusters(lang)
    sources.rare_words = {word.lower() for word in words}
    if material.hunspell:
        dictionary = Hunspell(material.hunspell)
        stems = dict.fromkeys(dictionary.stems, _UNATTESTED_STEM)
        sources.rare_words |= {stem.lower() for stem in stems if dictionary.accepts(stem)}
        sources.accepts = lambda word: word in words or dictionary.accepts(word)
        sources.unattested_forms = lambda attested: dictionary.recombine(stems | dict(attested), -2.5)
    elif len(words) > 10_000:  # a shorter list adds terms, and cannot say what is not a word
        sources.accepts = words.__contains__
    return sources


def _language_facts(texts: list[TextFile]) -> dict[str, Any]:
    letters = Counter[str]()
    for file in texts:
        for line in read_lines(file.path):
            letters.update(line[:2000].lower())
    total = sum(count for letter, count in letters.items() if letter.isalpha())
    if total < 50_000:
        raise ValueError("There is too little text to build a pack: give at least 20,000 words")
    usual = "".join(
        sorted(letter for letter, count in letters.items() if letter.isalpha() and count > total / 20_000)
    )
    return {"letters": usual, "vowels": "".join(letter for letter in usual if unaccented(letter) in _VOWELS)}
