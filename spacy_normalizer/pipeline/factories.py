"""The entry points. spaCy imports this whenever any pipeline is made, so it imports the rest late."""

from collections.abc import Callable
from importlib import import_module
from inspect import Parameter, Signature
from typing import Any

from spacy.language import Language

from ..settings import NAMES, Settings
from .config_file import as_meant
from .spacy_internals import edit_configs, give_up_names_on_request

_SCORER = {"@scorers": "spacy_normalizer.scorer.v1"}
# Training cannot change these scores, so they weigh nothing unless a config says so.
_SCORE_WEIGHTS = {
    "norm_f": 0.0,
    "norm_p": 0.0,
    "norm_r": 0.0,
    "norm_err": 0.0,
    "norm_damage": None,
    "norm_per_type": None,
}
_ASSIGNS = [
    "doc.spans",
    "doc._.corrections",
    "doc._.normalized_text",
    "token._.is_error",
    "token._.suggestions",
]
_WHAT_IS_PROSE = ("markup", "ignore")
# The stages pass their work on, so they must read the text in the same way.
_SHARED = ("profile", "words", "pack", "method", *_WHAT_IS_PROSE)
_INHERITED = tuple(name for name in NAMES if name not in ("rewrite", "norm"))
_STAGES = ("error_detector", "candidate_generator", "contextual_ranker", "date_corrector")
# Each factory's short name, which an app may take for its own, and the name that is always ours.
_FULL_NAMES = {"normalizer": "spacy_normalizer"} | {stage: f"spacy_normalizer_{stage}" for stage in _STAGES}


def _register(factory: str) -> Callable[..., Any]:
    def make(nlp: Language, name: str, scorer: Callable | None, **given: Any) -> Any:
        settings = _settings(nlp, factory, given)
        if nlp.lang != "xx":
            settings.check_language(nlp.lang or "")
        return _class_of(factory)(nlp, name, settings, scorer)

    # spaCy reads from the signature which settings there are. `Settings` checks their values.
    make.__signature__ = Signature(  # type: ignore[attr-defined]
        [Parameter(name, Parameter.POSITIONAL_OR_KEYWORD) for name in ("nlp", "name", *NAMES, "scorer")]
    )
    # The first two stages correct nothing, and would overwrite the scores of the third.
    is_scored = factory not in _STAGES[:2]
    for name in _FULL_NAMES[factory], factory:
        if name != factory or not Language.has_factory(name):
            Language.factory(
                name,
                default_config=dict.fromkeys(NAMES) | {"scorer": _SCORER if is_scored else None},
                default_score_weights=_SCORE_WEIGHTS if is_scored else {},
                assigns=_ASSIGNS,
                func=make,
            )
    return make


def _class_of(factory: str) -> Any:
    return getattr(import_module(f"{__package__}.{factory}"), factory.title().replace("_", ""))


def _settings(nlp: Language, factory: str, given: dict[str, Any]) -> Settings:
    """Fill in what a stage was not given from the stage before it."""
    before = _STAGES[: _STAGES.index(factory)] if factory in _STAGES else ()
    before += ("normalizer",) * (factory == "date_corrector")
    # By class, as a factory has two names and the short one may be the app's.
    earlier = [(one, pipe) for _, pipe in nlp.components for one in before if type(pipe) is _class_of(one)]
    if not earlier:
        return Settings.given(given)
    stage, pipe = earlier[-1]
    inherited: Settings = pipe.settings  # type: ignore[attr-defined]
    names = _INHERITED if stage in _STAGES else _WHAT_IS_PROSE
    settings = Settings.given(
        given | {name: getattr(inherited, name) for name in names if given[name] is None}
    )
    for name in _SHARED if factory != "date_corrector" else ():
        if getattr(settings, name) != getattr(inherited, name):
            raise ValueError(
                f"`{factory}` was given another `{name}` than the stage before it. "
                "Set it on `error_detector`; the later stages take it from there."
            )
    return settings


_FACTORIES = list(map(_register, _FULL_NAMES))
make_normalizer, make_error_detector, make_candidate_generator, make_contextual_ranker = _FACTORIES[:4]
make_date_corrector = _FACTORIES[4]
give_up_names_on_request(_FACTORIES, list(_FULL_NAMES))
edit_configs(_FACTORIES, as_meant)


def make_scorer() -> Callable[..., dict[str, Any]]:
    from .scorer import score_corrections

    return score_corrections
