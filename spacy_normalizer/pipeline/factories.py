"""The entry points. spaCy imports this whenever any pipeline is made, so it imports the rest late."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from spacy.language import Language

from ..settings import NAMES, Settings
from .config_file import as_meant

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
_INHERITED = (
    *_SHARED,
    "threshold",
    "kinds",
    "sensitivity",
    "replacements",
    "dialect",
    "language_model",
    "expand_obscenities",
    "skip",
)
_STAGES = ("error_detector", "candidate_generator", "contextual_ranker", "date_corrector")


def _register(factory: str) -> Callable[..., Any]:
    def make(
        nlp: Language,
        name: str,
        profile: str | None,
        threshold: float | None,
        kinds: list[str] | None,
        words: Any,
        pack: str | None,
        method: str | None,
        sensitivity: float | None,
        rewrite: bool | None,
        norm: bool | None,
        markup: Any,
        ignore: Any,
        replacements: Any,
        dialect: Any,
        language_model: Any,
        expand_obscenities: Any,
        skip: Any,
        scorer: Callable | None,
    ) -> Any:
        given = locals()
        settings = _settings(nlp, factory, as_meant(nlp, {name: given[name] for name in NAMES}))
        if nlp.lang != "xx":
            settings.check_language(nlp.lang or "")
        component = getattr(import_module(f"{__package__}.{factory}"), factory.title().replace("_", ""))
        return component(nlp, name, settings, scorer)

    # The first two stages correct nothing, and would overwrite the scores of the third.
    is_scored = factory not in _STAGES[:2]
    return Language.factory(  # type: ignore[no-any-return]
        factory,
        default_config=dict.fromkeys(NAMES) | {"scorer": _SCORER if is_scored else None},
        default_score_weights=_SCORE_WEIGHTS if is_scored else {},
        assigns=_ASSIGNS,
        func=make,
    )


def _settings(nlp: Language, factory: str, given: dict[str, Any]) -> Settings:
    """Fill in what a stage was not given from the stage before it."""
    before = _STAGES[: _STAGES.index(factory)] if factory in _STAGES else ()
    before += ("normalizer",) * (factory == "date_corrector")
    earlier = [name for name in nlp.component_names if nlp.get_pipe_meta(name).factory in before]
    if not earlier:
        return Settings.given(given)
    inherited: Settings = nlp.get_pipe(earlier[-1]).settings  # type: ignore[attr-defined]
    names = _INHERITED if nlp.get_pipe_meta(earlier[-1]).factory in _STAGES else _WHAT_IS_PROSE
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


make_normalizer = _register("normalizer")
make_error_detector, make_candidate_generator, make_contextual_ranker, make_date_corrector = map(
    _register, _STAGES
)


def make_scorer() -> Callable[..., dict[str, Any]]:
    from .scorer import score_corrections

    return score_corrections
