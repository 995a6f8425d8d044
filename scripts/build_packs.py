"""Build the built-in packs from their recipes."""

import argparse
import logging
from pathlib import Path

from spacy_normalizer.profiles import PROFILES
from spacy_normalizer.training.build_other_languages import build_other_languages
from spacy_normalizer.training.built_in import STEPS, fit_profiles
from spacy_normalizer.training.recipe import Recipe


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("langs", nargs="+")
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--packs", type=Path, required=True, help="gets a folder for each language")
    parser.add_argument("--work", type=Path, default=Path("work"))
    parser.add_argument("--steps", nargs="+", choices=list(STEPS), default=list(STEPS), help="only these")
    parser.add_argument("--profiles", nargs="+", choices=list(PROFILES), default=list(PROFILES))
    args = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    for lang in args.langs:
        recipe = Recipe(lang, args.data, args.work / lang, args.packs / lang)
        for step in args.steps:
            logging.info("%s: %s", lang, step)
            fit_profiles(recipe, args.profiles) if step == "profiles" else STEPS[step](recipe)
    if "tables" in args.steps:
        build_other_languages(args.packs)


if __name__ == "__main__":
    main()
