"""Mend the faulty constructions that a pack lists, where the trigram and the cloze model do not object."""

from collections.abc import Iterator
from operator import itemgetter

from .._kernel import LOWER, OWN, TITLE, WORD, Passage
from ..records import Correction
from ..text.casing import capitalized
from ..text.clauses import follows_verb_as_name
from ..text.constructions import constructions_of
from ..text.patterns import Match
from ..text.reports import by_rule
from ..text.spelling import Style
from ..text.trigram_scores import log_probability
from .rule import Scene

_CONFIDENCE = 0.85
_CLOZE_WEIGHT = 0.5
_WORD_COST = 2.0  # about what any further word takes from a sentence's log10 probability
_ALWAYS_CAPITAL = 0.95
_JOINERS = ("-", "/", "–", "‐", "'", "’")


def mend_constructions(scene: Scene) -> Iterator[Correction]:
    passage, constructions = scene.passage, constructions_of(scene.pack)
    if constructions is None:
        return
    found = []
    for construction, match in constructions.find(passage):
        texts = constructions.replacements(passage, construction, match) if _is_free(scene, match) else []
        if texts:
            gain, text = max(zip(_gains(passage, match.places, texts), texts, strict=True))
            if gain >= construction.least_gain:
                found.append((gain, text, match, construction.message))
    if not found:
        return
    style = Style(passage.text)
    for _, text, match, message in sorted(found, key=itemgetter(0), reverse=True):
        if scene.claimed.isdisjoint(match.places):
            scene.claimed.update(match.whole)
            yield _correction(passage, style, match.places, text, message)


def _correction(passage: Passage, style: Style, places: range, text: str, message: str) -> Correction:
    start, end = passage.starts[places[0]], passage.ends[places[-1]]
    if passage[places[0]].shape != LOWER and passage.is_initial(places[0]):
        text = capitalized(text)
    text = style.write(text, passage.text[start:end])
    return by_rule(
        f"{passage.vocabulary.pack.lang}.construction",
        passage.text,
        start,
        end,
        text,
        "grammar",
        _CONFIDENCE,
        message.format(text),
    )


def _is_free(scene: Scene, match: Match) -> bool:
    """Tell whether the marked words are plain ones on one line, and no word is doubled or hyphenated."""
    passage, places = scene.passage, match.places
    return (
        scene.shielded.isdisjoint(places)
        and all(_is_plain(passage, place) for place in places)
        and not follows_verb_as_name(passage, places[0])
        and all(passage.gap_before(place) == " " for place in places[1:])
        and not any(passage[place].key == passage[place + 1].key for place in match.whole[:-1])
        and not any(_is_joined(passage, place) for place in match.whole if passage[place].kind == WORD)
    )


def _is_plain(passage: Passage, place: int) -> bool:
    """Any capital that the word does not always have must be due to its place."""
    word = passage[place]
    is_usual = word.shape == LOWER or word.capital_share > _ALWAYS_CAPITAL
    return word.level != OWN and (is_usual or word.shape == TITLE and passage.is_initial(place))


def _is_joined(passage: Passage, place: int) -> bool:
    return (
        passage.is_glued(place) and passage[place - 1].key in _JOINERS
        or passage.is_glued(place + 1) and passage[place + 1].key in _JOINERS
    )  # fmt: skip


def _gains(passage: Passage, places: range, texts: list[str]) -> list[float]:
    """Return how much likelier, in log10, each text is than the words at the places."""
    words, pack = passage.words, passage.vocabulary.pack
    options = [
        words[places.start : places.stop],
        *[[passage.vocabulary[key] for key in text.split()] for text in texts],
    ]
    before, after = words[places.start - 2 : places.start], words[places.stop : places.stop + 2]
    fits = (
        pack.cloze.fits(passage, places.start - 1, places.stop, options)
        if pack.cloze
        else [0.0] * len(options)
    )
    kept, *scores = (
        log_probability(pack, before + option + after) + _WORD_COST * len(option) + _CLOZE_WEIGHT * fit
        for option, fit in zip(options, fits, strict=True)
    )
    return [score - kept for score in scores]
