"""Write the n-gram models: one for each view of the text, and one of the letters in words."""

from array import array
from collections.abc import Sequence
from itertools import compress
from pathlib import Path

import numpy

from .._kernel import (
    IN_DICTIONARY,
    IN_RARE_WORDS,
    LISTED_WORDS,
    LOWER,
    MARK,
    RARE_FORMS,
    WORD,
    shape_of,
    stand_in,
    view_tokens,
)
from ..packs.lexicon import Lexicon
from ..packs.morphology import Morphology
from ..packs.ngrams import VIEWS
from .build_trigrams import write_trigrams
from .corpus import END_ID, START_ID, Corpus
from .kneser_ney import SPECIAL_TOKENS, estimate, write_model
from .sources import Sizes

_ORDER = 3
_LETTER_ORDER = 6
_MOST_SPELT_FORMS = 1_200_000
_TRUECASE_VOCABULARY = 12_000
_CLASS_VOCABULARY = 3_000
_DOMAIN_BUDGET = 250_000


def build_views(folder: Path, corpus: Corpus, sizes: Sizes) -> None:
    tokens = _ViewTokens(folder, corpus)
    tokens.write(folder, "lower", sizes.vocabulary, sizes.lower, count_contexts=True)
    tokens.write(folder, "truecase", _TRUECASE_VOCABULARY, sizes.truecase)
    if sizes.word_class:
        tokens.write(folder, "class", _CLASS_VOCABULARY, sizes.word_class)
    if tokens.has_lemmas:
        tokens.write(folder, "lemma", sizes.vocabulary, sizes.lemma)


def build_domain_view(folder: Path, corpus: Corpus, pack_folder: Path) -> None:
    _ViewTokens(pack_folder, corpus, lists_any_word=True).write(folder, "domain", 30_000, _DOMAIN_BUDGET)


class _ViewTokens:
    """For each word type of a corpus, the token that it would like in each view, and its stand-in."""

    def __init__(self, pack_folder: Path, corpus: Corpus, lists_any_word: bool = False) -> None:
        lexicon = Lexicon(pack_folder / "lexicon.bin")
        morphology = Morphology(pack_folder / "morphology.bin.gz", lexicon.size)
        self.has_lemmas = any(morphology.lemmas)
        self._corpus = corpus
        self._wanted: list[Sequence[str]] = []
        self._stand_ins = []
        for surface, kind in corpus.types[2:]:
            key, shape = surface.lower(), shape_of(surface)
            fallback = stand_in(key, kind, shape)
            wanted = [key if kind == MARK and key.isprintable() and " " not in key else fallback] * len(VIEWS)
            if kind == WORD and (listing := lexicon.listing(key)):
                lemma, cluster = morphology.lemmas[listing.number], morphology.clusters[listing.number]
                wanted = view_tokens(
                    surface, key, lemma, cluster, shape != LOWER and listing.capital_share > 0.5
                )
            elif kind == WORD:
                wanted[VIEWS.index("class")] = view_tokens(surface, key, 0, 0, shape != LOWER)[
                    VIEWS.index("class")
                ]
                if lists_any_word:
                    wanted[VIEWS.index("domain")] = key
            self._wanted.append(wanted)
            self._stand_ins.append(fallback)

    def write(
        self, folder: Path, view: str, vocabulary: int, budget: int, count_contexts: bool = False
    ) -> None:
        corpus, column = self._corpus, VIEWS.index(view)
        wanted = [tokens[column] for tokens in self._wanted]
        uses: dict[str, int] = {}
        for token, count in zip(wanted, numpy.bincount(corpus.stream)[2:].tolist(), strict=True):
            uses[token] = uses.get(token, 0) + count
        uses.pop("_0", None)
        chosen = {
            token for token in sorted(uses, key=lambda token: -uses[token])[:vocabulary] if uses[token] > 1
        }
        numbers = {token: number for number, token in enumerate(SPECIAL_TOKENS)}
        renumbered = [START_ID, END_ID] + [
            numbers.setdefault(token if token in chosen else fallback, len(numbers))
            for token, fallback in zip(wanted, self._stand_ins, strict=True)
        ]
        stream = numpy.array(renumbered, numpy.int32)[corpus.stream]
        orders = estimate(stream, corpus.weights, len(numbers), _ORDER, count_contexts)
        if view == "lower":
            write_trigrams(folder, orders, list(numbers), budget)
        else:
            write_model(folder, view, orders, list(numbers), budget)


def build_letters(folder: Path, lexicon: Lexicon, budget: int) -> None:
    numbers = {token: number for number, token in enumerate(SPECIAL_TOKENS)}
    is_word = (lexicon.attributes[:, 1] & (IN_DICTIONARY | IN_RARE_WORDS)).tolist()
    words = list(compress((word for word, _ in lexicon.automaton.words(LISTED_WORDS)), is_word))
    forms, stream = [word for word, _ in lexicon.automaton.words(RARE_FORMS)], array("i")
    for word in words + forms[:: len(forms) // _MOST_SPELT_FORMS + 1]:
        stream.extend([START_ID, *[numbers.setdefault(letter, len(numbers)) for letter in word], END_ID])
    orders = estimate(numpy.array(stream, numpy.int32), numpy.ones(len(stream)), len(numbers), _LETTER_ORDER)
    write_model(folder, "letters", orders, list(numbers), budget)
