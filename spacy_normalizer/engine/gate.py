"""The gate: every correction passes it, and leaves it applied or with the reason why it is not."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .._kernel import Candidate
from ..records import Correction
from ..rule_ids import is_skipped
from ..rules.rule import Guard, Scene
from ..settings import Settings
from ..text.edits import layered
from .conflicts import without_conflicts
from .own_phrases import changes_own_phrase
from .permits import is_permitted
from .protections import protection_of

_DEMOTED = 0.3  # the most confidence that a guard leaves a correction


class Ranking(NamedTuple):
    """A ranker's correction, with the token index of its suspect and the candidate that won."""

    correction: Correction
    token: int
    candidate: Candidate


def pass_words(
    scene: Scene, layers: Iterable[Iterable[Correction | Ranking]], guards: Sequence[Guard]
) -> list[Correction]:
    """Return sorted, disjoint corrections of words. Where two overlap, the earlier layer's stands."""
    passed = [
        kept for layer in layers if (kept := [one for found in layer if (one := _pass(scene, found, guards))])
    ]
    return without_conflicts(scene.passage, layered(passed)) if passed else []


def pass_others(text: str, corrections: Iterable[Correction], settings: Settings) -> list[Correction]:
    """Judge corrections of dates and encodings. One that comes with a reason is only a report."""
    return [
        one if one.reason else _by_settings(one, settings)
        for one in corrections
        if _is_wanted(text, one, settings)
    ]


def _pass(scene: Scene, found: Correction | Ranking, guards: Sequence[Guard]) -> Correction | None:
    correction = found.correction if isinstance(found, Ranking) else found
    if not _is_wanted(scene.passage.text, correction, scene.settings):
        return None
    if isinstance(found, Ranking):
        correction = _guarded(scene, found, guards)
    elif correction.reason:  # its rule only reports
        correction = _demoted(correction)
    correction = _by_settings(correction, scene.settings)
    if note := protection_of(scene, correction):
        # A mere doubt about what is not prose is of no use to anyone.
        return _stopped(correction, "protected", note) if correction.applied else None
    if correction.applied and not is_permitted(scene.pack, correction):
        return _stopped(correction, "not_permitted", "A digit, a symbol or a word would be lost.")
    return correction


def _is_wanted(text: str, correction: Correction, settings: Settings) -> bool:
    """What the user has turned off or listed is not even reported."""
    return not (
        settings.skip and is_skipped(correction, settings.skip)
        or settings.words and changes_own_phrase(text, correction, settings.words)
    )  # fmt: skip


def _guarded(scene: Scene, ranking: Ranking, guards: Sequence[Guard]) -> Correction:
    """Demote a correction that a guard objects to. Only a very low threshold then applies it."""
    correction, token, candidate = ranking
    guard = next((one for one in guards if one.holds(scene, token, candidate, correction)), None)
    return _stopped(_demoted(correction), guard.id, guard.note) if guard else correction


def _demoted(correction: Correction) -> Correction:
    if correction.confidence > _DEMOTED:
        share = _DEMOTED / correction.confidence
        suggestions = tuple(one._replace(score=one.score * share) for one in correction.suggestions)
        correction = correction._replace(confidence=_DEMOTED, suggestions=suggestions)
    return correction


def _by_settings(correction: Correction, settings: Settings) -> Correction:
    if correction.replacement == correction.original:
        return correction.withheld("no_replacement")
    if correction.confidence < settings.threshold:
        return correction.withheld("below_threshold")
    if correction.kind not in settings.kinds:
        return correction.withheld("kind_not_listed")
    return correction._replace(applied=True, reason="")


def _stopped(correction: Correction, reason: str, note: str) -> Correction:
    return correction._replace(applied=False, reason=reason, message=f"{correction.message} {note}")
