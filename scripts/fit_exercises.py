"""Print the WEIGHTS of grammar/blank.py, fitted on blanks in the text that the packs hold out."""

import random

import numpy
from dev_sets import data_folder
from exercises import RIVALS, blanks
from recipe_sources import read_recipe, text_files

from spacy_normalizer.grammar.blank import Blank
from spacy_normalizer.grammar.exercises import paradigm
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.training.corpus import divide
from spacy_normalizer.training.fit_mix import Choices
from spacy_normalizer.training.noise import passages

PASSAGES = 700


def main() -> None:
    data, rng = data_folder(__doc__), random.Random(0)
    rows: list[list[float]] = []
    right: list[bool] = []
    sizes = []
    for lang in RIVALS:
        pack = load_pack(lang)
        lines = [line for file in text_files(lang, read_recipe(lang), data) for line in divide(file)[1]]
        function_words = sorted({word for words in pack.language.word_classes.values() for word in words})
        for _, text, wanted, lemma in blanks(pack, rng.sample(list(passages(lines, rng)), PASSAGES)):
            blank, options = Blank(text, pack), paradigm(pack, lemma) if lemma else function_words
            rows += [blank.evidence(blank.cased(option)) for option in options]
            right += [option == wanted for option in options]
            sizes.append(len(options))
    weights = Choices(numpy.array(rows), numpy.array(right), sizes).most_likely_weights() / numpy.log(10)
    print(tuple(weights.round(2).tolist()))


if __name__ == "__main__":
    main()
