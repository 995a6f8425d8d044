"""Changes that are only reported, however likely the ranker finds them."""

from .._kernel.candidates import Candidate
from .._kernel.constants import FORM
from ..records import Correction
from ..text.spelling import same_letters
from .rule import Scene

_AT_MOST = 0.3


def spare_style(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> Correction:
    typed = candidate.replaced[0].key
    if not candidate.origin.drops_word or typed not in scene.pack.language.optional_words:
        return correction
    message = f"A matter of style: “{typed}” is not wrong, but is usually left out."
    return _doubted(correction._replace(message=message))


def spare_inflections(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> Correction:
    """Another form of a real word is grammar, which only the `learner` profile is asked to mend."""
    (old, *more_old), (new, *more_new) = candidate.replaced, candidate.words
    is_form = old.level >= FORM and old.lemma == new.lemma != 0 and not more_old and not more_new
    return _doubted(correction) if is_form and not same_letters(old.key, new.key) else correction


def spare_opposites(scene: Scene, place: int, candidate: Candidate, correction: Correction) -> Correction:
    """It would reverse the meaning, as from "afebrile" to "febrile"."""
    key = candidate.key
    is_opposite = " " not in key and scene.pack.language.are_opposites(candidate.replaced[0].key, key)
    return _doubted(correction) if is_opposite else correction


def _doubted(correction: Correction) -> Correction:
    if correction.confidence <= _AT_MOST:
        return correction
    share = _AT_MOST / correction.confidence
    suggestions = tuple(one._replace(score=one.score * share) for one in correction.suggestions)
    return correction._replace(confidence=_AT_MOST, suggestions=suggestions)
