"""Nazar and Renau's exercises: choose among options, inflect a lemma, or fill a blank."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

from ..errors import PackError
from ..packs.pack import Pack, load_pack
from ..records import Suggestion
from ..text.spelling import key_of
from .blank import Blank

_FILL_VOCABULARY = 5000
_FILL_SHORTLIST = 50


def choose(
    text: str,
    options: Iterable[str],
    *,
    lang: str,
    pack: str | Path | None = None,
    language_model: str | None = None,
) -> list[Suggestion]:
    """Rank the options for the blank (`_`) in the text, with probabilities that add up to 1."""
    if isinstance(options, str) or not (distinct := list(dict.fromkeys(options))):
        raise ValueError("`options` must be a list of one or more strings.")
    return _ranked(Blank(text, load_pack(lang, pack)), distinct, "choose", language_model)


def inflect(
    text: str, lemma: str, *, lang: str, pack: str | Path | None = None, language_model: str | None = None
) -> list[Suggestion]:
    """Rank the forms of the lemma for the blank (`_`) in the text, with probabilities that add up to 1."""
    loaded = load_pack(lang, pack)
    blank = Blank(text, loaded)
    return _ranked(blank, [blank.cased(form) for form in paradigm(loaded, lemma)], "inflect", language_model)


def fill(
    text: str,
    *,
    lang: str,
    count: int = 10,
    pack: str | Path | None = None,
    language_model: str | None = None,
) -> list[Suggestion]:
    """Return the `count` likeliest words for the blank (`_`) in the text, with their probabilities."""
    if count < 1:
        raise ValueError(f"`count` must be at least 1, not {count}.")
    loaded = load_pack(lang, pack)
    blank = Blank(text, loaded)
    keys = sorted(_frequent_words(loaded), key=blank.quick_score, reverse=True)[: max(count, _FILL_SHORTLIST)]
    return _ranked(blank, [blank.cased(key) for key in keys], "fill", language_model)[:count]


def paradigm(pack: Pack, lemma: str) -> list[str]:
    """Return the attested forms of a lemma, or of the lemmas of a form."""
    morphology, listing = pack.morphology, pack.lexicon.listing(key_of(lemma))
    if not morphology.has_paradigms:
        raise PackError(f"The {pack.lang!r} pack has no inflection paradigms. Train one with a treebank.")
    if listing is None:
        raise ValueError(f"The {pack.lang!r} pack does not know the lemma {lemma!r}.")
    heads = [listing.number] if morphology.forms_of(listing.number) else morphology.heads_of(listing.number)
    numbers = {listing.number, *(number for head in heads for number in morphology.forms_of(head))}
    return [pack.lexicon.word(number) for number in sorted(numbers)]


def _ranked(blank: Blank, options: list[str], source: str, language_model: str | None) -> list[Suggestion]:
    scores = blank.scores(options, language_model)
    best = max(scores)
    odds = [10 ** (score - best) for score in scores]
    total = sum(odds)
    ranked = [Suggestion(option, share / total, source) for option, share in zip(options, odds, strict=True)]
    return sorted(ranked, key=lambda suggestion: -suggestion.score)


@lru_cache(maxsize=4)
def _frequent_words(pack: Pack) -> list[str]:
    keys = map(pack.lexicon.word, pack.lexicon.by_frequency()[:_FILL_VOCABULARY])
    return [key for key in keys if key in pack.lower and not pack.language.is_offensive(key)]
