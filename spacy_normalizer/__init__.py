"""Contextual text correction as spaCy components: `nlp.add_pipe("normalizer")`.

The public interface is the factories, settings and extensions in docs/reference.md, the command line,
the names in `__all__`, `spark.normalize_column`, and what docs/dates.md names.
Every other module and name is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import PackError
from .records import Correction, Suggestion

if TYPE_CHECKING:
    from .grammar.exercises import choose, fill, inflect
    from .pipeline.extensions import register_extensions

__all__ = ["Correction", "PackError", "Suggestion", "choose", "fill", "inflect", "register_extensions"]

# spaCy imports this package whenever any pipeline is made, so the heavy parts wait until they are used.
_MODULES = dict.fromkeys(("choose", "fill", "inflect"), ".grammar.exercises") | {
    "register_extensions": ".pipeline.extensions"
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_MODULES[name], __name__), name)
