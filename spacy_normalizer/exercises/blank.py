"""A blank in a text, and how well words fit it."""

import re
from math import log
from operator import mul

from .._kernel import BOUNDARY, ZIPF_OFFSET, Word
from .._kernel import fits as view_fits
from ..packs.pack import Pack
from ..rank.masked_model import Filling, load_masked_model
from ..text.casing import capitalized
from ..text.passage import make_reader
from ..text.words import Vocabulary

# Of `Blank.evidence`, in log10 odds. training/fit_exercises.py fits them, on held-out English and Spanish.
WEIGHTS = (0.86, 0.19, 0.0, 0.14, 0.0, 0.0, 0.17, 0.88, 0.71)
# Fitted alike on packs that have the class view and no cloze model.
WEIGHTS_WITHOUT_CLOZE = (0.79, 0.38, 0.09, 0.11, 0.28, 0.03, 0.42, 1.07, 0.0)
# Of that score and of a masked language model's, fitted alike with roberta-base.
WEIGHTS_WITH_MODEL = (0.21, 0.7)

_ASKED, _CHARACTERS_READ = 20, 150
_BLANK = re.compile(r"(?<![\w*])(?:_+|\*)(?![\w*])")
_TENSE_REACH = 25


class Blank:
    """The n-gram models back off by themselves where a trigram is unseen."""

    def __init__(self, text: str, pack: Pack) -> None:
        blanks = list(_BLANK.finditer(text))
        if len(blanks) != 1:
            raise ValueError(f"The text must have exactly one blank, written _; it has {len(blanks)}.")
        self._pack, self._vocabulary = pack, Vocabulary(pack)
        self._reader = make_reader(self._vocabulary)
        start, end = blanks[0].span()
        self._text_before, self._text_after = text[:start][-_CHARACTERS_READ:], text[end:][:_CHARACTERS_READ]
        # A capital in the gap lets it begin a sentence after a full stop.
        (passage,) = self._reader.read([f"{text[:start]} Blank {text[end:]}"])
        words, place = passage.words, passage.places_by_start()[start + 1]
        self._passage, self._place = passage, place
        left, right = words[place - 2 : place], words[place + 1 : place + 3]
        self._is_initial = left[1].kind == BOUNDARY or left[1].key in pack.language.opening_marks.values()
        self._before, self._after = (" ".join(word.token for word in side) for side in (left, right))
        near = words[max(0, place - _TENSE_REACH) : place] + words[place + 1 : place + _TENSE_REACH]
        self._tenses = [tense for word in near if (tense := self._tense(word))]

    def cased(self, key: str) -> str:
        usual = self._vocabulary.usual_form(key)
        return capitalized(usual) if self._is_initial else usual

    def quick_score(self, key: str) -> float:
        return self._pack.lower.score(f"{self._before} {key} {self._after}")

    def scores(self, options: list[str], language_model: str | None = None) -> list[float]:
        weights = WEIGHTS if self._pack.cloze else WEIGHTS_WITHOUT_CLOZE
        scores = [sum(map(mul, weights, evidence)) for evidence in self.evidence(options)]
        if language_model is None:
            return scores
        return [
            sum(map(mul, WEIGHTS_WITH_MODEL, pair)) for pair in self.opinions(options, scores, language_model)
        ]

    def opinions(
        self, options: list[str], scores: list[float], language_model: str
    ) -> list[tuple[float, float]]:
        """Pair each score with a masked language model's. It reads the best few; the rest get its lowest."""
        asked = sorted(range(len(options)), key=scores.__getitem__, reverse=True)[:_ASKED]
        fillings = [Filling(self._text_before, options[index], self._text_after) for index in asked]
        logs = dict(zip(asked, load_masked_model(language_model).log_probabilities(fillings), strict=True))
        return [(score, logs.get(index, min(logs.values())) / log(10)) for index, score in enumerate(scores)]

    def evidence(self, options: list[str]) -> list[list[float]]:
        passage, place, pack = self._passage, self._place, self._pack
        phrases = [
            [word for word in read.words if word.kind != BOUNDARY] for read in self._reader.read(options)
        ]
        if not all(phrases):
            raise ValueError("An option must not be empty.")
        cloze = (
            pack.cloze.fits(passage, place - 1, place + 1, phrases) if pack.cloze else [0.0] * len(phrases)
        )
        return [
            [
                sum(word.zipf - ZIPF_OFFSET for word in words),
                *fits,
                self._tense_nearby(words[0]),
                cloze_fit,
            ]
            for words, fits, cloze_fit in zip(phrases, view_fits(passage, place, phrases), cloze, strict=True)
        ]

    def _tense_nearby(self, word: Word) -> float:
        tense, tenses = self._tense(word), self._tenses
        return (tenses.count(tense) - len(tenses) / 2) / (len(tenses) + 1) if tense else 0

    def _tense(self, word: Word) -> str:
        features = self._pack.tags.features[word.tag] if self._pack.tags else {}
        return features.get("Tense", "") if features.get("VerbForm") == "Fin" else ""
