"""Contextual text correction as spaCy components: `nlp.add_pipe("normalizer")`.

The public interface is the factories, settings and extensions in docs/reference.md, the command line,
the names in `__all__`, `spark.normalize_column`, and what docs/dates.md names.
Every other module and name is private.
"""

import sys
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from typing import TYPE_CHECKING, Any


def _compiled_copy() -> list[str]:
    """Inside a clone, Python finds the sources first. If they are not compiled, use the installed package."""
    for folder in Path(__file__).parent, *(Path(entry, __name__) for entry in sys.path):
        if any(folder.glob(f"_kernel/*{EXTENSION_SUFFIXES[0]}")):
            return [str(folder)]
    return []


__path__[:] = _compiled_copy() or __path__  # type: ignore[index]

from .errors import PackError, UnreadWarning  # noqa: E402
from .records import Correction, Suggestion, Unread  # noqa: E402

if TYPE_CHECKING:
    from .exercises.exercises import choose, fill, inflect
    from .pipeline.extensions import register_extensions
    from .pipeline.joining import join_docs
    from .pipeline.normalize import normalize

__all__ = [
    "Correction",
    "PackError",
    "Suggestion",
    "Unread",
    "UnreadWarning",
    "choose",
    "fill",
    "inflect",
    "join_docs",
    "normalize",
    "register_extensions",
]

# spaCy imports this package whenever any pipeline is made, so the heavy parts wait until they are used.
_MODULES = dict.fromkeys(("choose", "fill", "inflect"), ".exercises.exercises") | {
    "register_extensions": ".pipeline.extensions",
    "join_docs": ".pipeline.joining",
    "normalize": ".pipeline.normalize",
}


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_MODULES[name], __name__), name)
