"""`normalize`: correct a string, a list or a column in one call."""

import json
import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache
from numbers import Real
from typing import Any, overload

from ..language_tags import split_tags
from ..pool import Pool
from ..settings import NAMES, Settings
from ..text.edits import apply
from .several_languages import LanguageRouter
from .streaming import Task

_BATCH = 1000  # texts


@overload
def normalize(texts: str, lang: str | Sequence[str], **settings: Any) -> str: ...
@overload
def normalize(texts: Any, lang: str | Sequence[str], **settings: Any) -> Any: ...
def normalize(texts: Any, lang: str | Sequence[str], **settings: Any) -> Any:
    """Return the corrected text of a string, a pandas Series, or as a list, of any other iterable.

    `lang` is a code such as "en", or a list of codes. Each text then goes to the pack of its language, and
    one in none of them is left alone. `settings` are those of the `normalizer` component. Missing values,
    such as None and NaN, stay as they are.
    """
    routers = routers_for(*as_key(lang, settings))
    if isinstance(texts, str):
        return routers.corrected([texts])[0]
    if _is_missing(texts):
        return texts
    values = _values(texts)
    distinct = list(dict.fromkeys(value for value in values if isinstance(value, str)))
    corrected = dict(zip(distinct, routers.corrected(distinct), strict=True))
    results = [corrected[value] if isinstance(value, str) else value for value in values]
    if (pandas := sys.modules.get("pandas")) and isinstance(texts, pandas.Series):
        dtype = "category" if isinstance(texts.dtype, pandas.CategoricalDtype) else texts.dtype
        return pandas.Series(results, texts.index, dtype, texts.name)
    return results


class Routers(Pool[LanguageRouter]):
    def __init__(self, lang: str, config: dict[str, Any]) -> None:
        super().__init__()
        self._lang, self._config = lang, config
        with self.borrow():  # a wrong setting should show now, whatever the texts are
            pass

    def make(self) -> LanguageRouter:
        return LanguageRouter(self._lang, self._config)

    def is_full(self, router: LanguageRouter) -> bool:
        return False  # it bounds its own caches

    def corrected(self, texts: Sequence[str]) -> list[str]:
        results: list[str] = []
        with self.borrow() as router:
            for start in range(0, len(texts), _BATCH):
                # spaCy takes no subclass of `str`, such as NumPy's.
                tasks = [Task(str.__str__(text)) for text in texts[start : start + _BATCH]]
                found = zip(tasks, router.check(tasks), strict=True)
                results += (apply(task.text, checked.corrections) for task, checked in found)
        return results


def as_key(lang: str | Sequence[str], settings: Mapping[str, Any]) -> tuple[str, str]:
    """Return the arguments of `routers_for`, which can be hashed and sent to another process."""
    for name in settings.keys() - {*NAMES, "scorer"}:
        raise ValueError(
            f"Unknown setting {name!r}; try {', '.join(get_close_matches(name, NAMES, 1) or NAMES)}."
        )
    lang, config = split_tags(lang, settings)
    return lang, json.dumps(config, default=_as_json)


@lru_cache(maxsize=8)
def routers_for(lang: str, config_json: str) -> Routers:
    config = json.loads(config_json)
    Settings.given({name: config[name] for name in config.keys() & NAMES})
    return Routers(lang, config)


def _as_json(value: object) -> object:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, set | frozenset):
        return sorted(value, key=str)
    raise ValueError(f"A setting must be a string, a number, a list or a dict, not {value!r}.")


def _values(texts: Any) -> list[Any]:
    if isinstance(texts, Mapping) or hasattr(texts, "columns") or hasattr(texts, "column_names"):
        raise TypeError(
            f'Give one column of the {type(texts).__name__}, as in `normalize(data["text"], ...)`.'
        )
    if isinstance(texts, bytes | bytearray) or not isinstance(texts, Iterable):
        raise TypeError(f"`texts` must be a string or an iterable of strings, not {type(texts).__name__}.")
    values = list(texts.to_pylist() if hasattr(texts, "to_pylist") else texts)  # Arrow yields no strings
    for position, value in enumerate(values):
        if not isinstance(value, str) and not _is_missing(value):
            raise TypeError(
                f"The value at position {position:,} is neither a string nor missing: "
                f"{repr(value)[:60]} ({type(value).__name__})."
            )
    return values


def _is_missing(value: object) -> bool:
    if value is None or isinstance(value, Real) and value != value:
        return True
    pandas = sys.modules.get("pandas")
    return pandas is not None and (value is pandas.NA or value is pandas.NaT)
