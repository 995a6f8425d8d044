"""Nazar and Renau's exercises: choose among options, inflect a lemma, or fill a blank."""

import re
from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from ..corrector import Corrector
from ..errors import PackError
from ..packs.lexicon import ZIPF_OFFSET
from ..packs.pack import Pack, load_pack
from ..rank.features import GAIN_FEATURES
from ..rank.views import Window
from ..records import Suggestion
from ..text.casing import capitalized
from ..text.chunks import BOUNDARY
from ..text.spelling import key_of
from ..text.words import Word

_BLANK = re.compile(r"(?<![\w*])(?:_+|\*)(?![\w*])")
_FILL_VOCABULARY = 5000
_FILL_SHORTLIST = 50


def choose(
    text: str, options: Iterable[str], *, lang: str, pack: str | Path | None = None
) -> list[Suggestion]:
    """Rank the options for the blank (`_`) in the text, with probabilities that add up to 1."""
    if isinstance(options, str) or not (distinct := list(dict.fromkeys(options))):
        raise ValueError("`options` must be a list of one or more strings.")
    return _Blank(text, load_pack(lang, pack)).rank(distinct, "choose")


def inflect(text: str, lemma: str, *, lang: str, pack: str | Path | None = None) -> list[Suggestion]:
    """Rank the forms of the lemma for the blank (`_`) in the text, with probabilities that add up to 1."""
    loaded = load_pack(lang, pack)
    if not loaded.morphology.has_paradigms:
        raise PackError(f"The {loaded.lang!r} pack has no inflection paradigms. Train one with a treebank.")
    listing = loaded.lexicon.listing(key_of(lemma))
    if listing is None:
        raise ValueError(f"The {loaded.lang!r} pack does not know the lemma {lemma!r}.")
    blank, morphology = _Blank(text, loaded), loaded.morphology
    heads = [listing.number] if morphology.forms_of(listing.number) else morphology.heads_of(listing.number)
    numbers = sorted({listing.number, *(number for head in heads for number in morphology.forms_of(head))})
    return blank.rank([blank.cased(loaded.lexicon.word(number)) for number in numbers], "inflect")


def fill(text: str, *, lang: str, count: int = 10, pack: str | Path | None = None) -> list[Suggestion]:
    """Return the `count` likeliest words for the blank (`_`) in the text, with their probabilities."""
    if count < 1:
        raise ValueError(f"`count` must be at least 1, not {count}.")
    loaded = load_pack(lang, pack)
    blank = _Blank(text, loaded)
    keys = sorted(_frequent_words(loaded), key=blank.quick_score, reverse=True)[: max(count, _FILL_SHORTLIST)]
    return blank.rank([blank.cased(key) for key in keys], "fill")[:count]


class _Blank:
    """A gap between words. The n-gram models back off by themselves where a trigram is unseen."""

    def __init__(self, text: str, pack: Pack) -> None:
        blanks = list(_BLANK.finditer(text))
        if len(blanks) != 1:
            raise ValueError(f"The text must have exactly one blank, written _; it has {len(blanks)}.")
        self._corrector = corrector = _corrector(pack)
        start, end = blanks[0].span()
        # A capital in the gap lets it begin a sentence after a full stop.
        passage = corrector.reader.read(f"{text[:start]} Blank {text[end:]}")
        place = passage.places_by_start()[start + 1]
        left, right = passage.words[place - 2 : place], passage.words[place + 1 : place + 3]
        self._is_initial = left[1].kind == BOUNDARY or left[1].key in pack.language.opening_marks.values()
        self._window = Window(corrector.vocabulary, pack.tags, left, right)
        self._before, self._after = (" ".join(word.token for word in side) for side in (left, right))

    def cased(self, key: str) -> str:
        usual = self._corrector.vocabulary.usual_form(key)
        return capitalized(usual) if self._is_initial else usual

    def quick_score(self, key: str) -> float:
        return float(
            self._corrector.pack.lower.model.score(f"{self._before} {key} {self._after}", False, False)
        )

    def rank(self, options: list[str], source: str) -> list[Suggestion]:
        scores = [self._score(self._words(option)) for option in options]
        odds = [10 ** (score - max(scores)) for score in scores]
        ranked = [
            Suggestion(option, share / sum(odds), source) for option, share in zip(options, odds, strict=True)
        ]
        return sorted(ranked, key=lambda suggestion: -suggestion.score)

    def _words(self, option: str) -> list[Word]:
        words = [word for word in self._corrector.reader.read(option).words if word.kind != BOUNDARY]
        if not words:
            raise ValueError("An option must not be empty.")
        return words

    def _score(self, words: list[Word]) -> float:
        mix, (fits, _) = self._corrector.model.mix, self._window.fits(words)
        weights = [max(0.0, mix[name]) for name in GAIN_FEATURES]
        # The views share out one unit of weight, against which frequency counts in full.
        fit = sum(weight * fit for weight, fit in zip(weights, fits, strict=True)) / sum(weights)
        return fit + sum(word.zipf - ZIPF_OFFSET for word in words)


@lru_cache(maxsize=4)
def _corrector(pack: Pack) -> Corrector:
    return Corrector(pack, "learner", (), use_tags=True)


@lru_cache(maxsize=4)
def _frequent_words(pack: Pack) -> list[str]:
    keys = map(pack.lexicon.word, pack.lexicon.by_frequency()[:_FILL_VOCABULARY])
    return [key for key in keys if key in pack.lower.model and not pack.language.is_offensive(key)]
