"""The steps that build a built-in pack from its recipe. Each reads what the ones before it wrote."""

import shutil
from collections.abc import Callable, Iterable
from functools import lru_cache

from ..packs import cloze, deliberate
from ..packs.arrays import write_arrays
from ..packs.lexicon import Lexicon
from ..packs.manifest import write_manifest
from ..packs.pack import Pack
from ..profiles import PROFILES
from . import english_lists
from .build_dialects import build_dialects
from .build_models import build_models, write_language
from .build_profile import build_domain, build_profile
from .build_rivals import build_rivals
from .build_screen import build_screens
from .corpus import divide, read_corpus
from .grammar.build_grammar import build_tagger, fit_tagger_ranker, write_grammar
from .grammar.grammar_data import GrammarData
from .print_and_scan import print_and_scan
from .recipe import Recipe
from .recipe_data import RecipeData
from .recipe_sources import dictionary, gather
from .sources import ClozeSizes


def train_cloze(recipe: Recipe) -> None:
    """One model serves the pack and its folds, so it sees none of the text that rankers are fitted on."""
    from .build_cloze import build_cloze

    corpus = read_corpus((divide(file)[0], file.weight) for file in recipe.texts if not file.is_only_in_pack)
    for folder in recipe.work, recipe.pack:
        folder.mkdir(parents=True, exist_ok=True)
    build_cloze(
        recipe.pack / cloze.FILE, corpus, ClozeSizes(**recipe.plan["cloze"]), recipe.work / "cloze.pt"
    )


_sources = lru_cache(maxsize=1)(gather)


def build_pack_models(recipe: Recipe) -> None:
    build_models(recipe.pack, _sources(recipe))


def build_folds(recipe: Recipe) -> None:
    for fold, folder in enumerate(recipe.folds):
        build_models(folder, _sources(recipe), fold)


def write_tables(recipe: Recipe) -> None:
    """Give the folds the cloze model, and them and the pack the small tables that follow from the recipe."""
    plan = recipe.plan
    pronunciations = english_lists.pronunciations() if plan.get("pronunciations") else None
    for folder in *recipe.folds, recipe.pack:
        if folder != recipe.pack:
            shutil.copyfile(recipe.pack / cloze.FILE, folder / cloze.FILE)
        write_language(folder, plan["language"])
        if folder == recipe.pack and "grammar" in plan:
            write_grammar(folder, recipe.lang)
        if folder == recipe.pack and recipe.deliberate_spellings:
            write_arrays(folder / deliberate.FILE, recipe.deliberate_spellings, {})
        write_manifest(folder, recipe.lang)
        pack = Pack(folder)
        build_rivals(folder, pack, pronunciations)
        if folder == recipe.pack and "dialects" in plan:
            accepts = {dialect: dictionary(name).accepts for dialect, name in plan["dialects"].items()}
            build_dialects(folder, pack, english_lists.british_and_american(), accepts)
        write_manifest(folder, recipe.lang)
    if domain := RecipeData(recipe, pack.lexicon).domain:
        build_domain(recipe.pack, domain)


def fit_profiles(recipe: Recipe, names: Iterable[str] = PROFILES) -> None:
    recipe_data = RecipeData(recipe, Lexicon(recipe.pack / "lexicon.bin"))
    for name in names:
        if name == "learner" and "grammar" in recipe.plan:
            fit_tagger_ranker(recipe.pack, grammar_data(recipe), recipe.folds)
        elif name in recipe.plan["profiles"]:
            build_profile(recipe.pack, PROFILES[name], recipe_data.of_profile(name), recipe.folds)


def train_tagger(recipe: Recipe) -> None:
    if "grammar" in recipe.plan:
        build_tagger(recipe.pack, grammar_data(recipe), recipe.work / "tagger.pt")


def grammar_data(recipe: Recipe) -> GrammarData:
    plan = dict(recipe.plan["grammar"])
    factors = plan.pop("texts")
    texts = [
        one._replace(weight=one.weight * factors.get(one.path.name.split(".")[0], 1)) for one in recipe.texts
    ]
    plan["corrections"] = {name: recipe.examples(name) for name in plan["corrections"]}
    return GrammarData(texts, **plan)


STEPS: dict[str, Callable[[Recipe], None]] = {
    "cloze": train_cloze,
    "models": build_pack_models,
    "folds": build_folds,
    "tables": write_tables,
    "tagger": train_tagger,
    "scans": print_and_scan,
    "profiles": fit_profiles,
    "screens": lambda recipe: build_screens(recipe.pack),
}
