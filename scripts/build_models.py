"""Build the lexicon, tag model and n-gram models of a built-in pack."""

import argparse
import logging
from pathlib import Path

from recipe_sources import gather, read_recipe

from spacy_normalizer.training.build_models import build_models


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("langs", nargs="+")
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument(
        "--packs", type=Path, required=True, help="the folder that holds a folder per language"
    )
    parser.add_argument("--work", type=Path, default=Path("work"))
    args = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    args.work.mkdir(parents=True, exist_ok=True)
    for lang in args.langs:
        build_models(args.packs / lang, gather(lang, read_recipe(lang), args.data, args.work))


if __name__ == "__main__":
    main()
