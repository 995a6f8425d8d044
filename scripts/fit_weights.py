"""Print the few weights that stand in the code. Build the packs first, as their folds are needed."""

import argparse
from pathlib import Path

from spacy_normalizer.training.fit_exercises import fit_exercises
from spacy_normalizer.training.fit_opinion import fit_opinion
from spacy_normalizer.training.recipe import Recipe

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weights", choices=["exercises", "opinion"])
    parser.add_argument("langs", nargs="+")
    parser.add_argument("--language-model", help="needed for `opinion`, which takes one language")
    parser.add_argument("--data", type=Path, required=True)
    parser.add_argument("--packs", type=Path, required=True)
    parser.add_argument("--work", type=Path, default=Path("work"))
    args = parser.parse_args()
    recipes = [Recipe(lang, args.data, args.work / lang, args.packs / lang) for lang in args.langs]
    model = args.language_model
    print(fit_opinion(recipes[0], model) if args.weights == "opinion" else fit_exercises(recipes, model))
