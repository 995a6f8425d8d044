"""Keep settings whole through spaCy's config file, whose syntax has its own use for `$`, `=` and `:`."""

import re
from typing import Any

from spacy.util import registry

from ..settings import NAMES, Settings
from .spacy_internals import Config

_KEY_OF_A_SECTION = re.compile(r"\w(?:[\w .'’-]*[\w.])?")


def as_meant(config: Config, raw: Config, is_from_file: bool) -> tuple[Config, Config]:
    """Return the settings as their author wrote them, in a form that spaCy stores so that they load again."""
    meant: Config = {}
    # A config file spells "$" as "$$". spaCy hands that on unread, and would double it at the next save.
    for name in NAMES if is_from_file else ():
        if "$" in (written := repr(raw.get(name))) and "${" not in written:
            meant[name] = _undoubled(raw[name])
    table = (config | meant).get("replacements")
    if isinstance(table, dict) and not _fits_a_section(table):
        meant["replacements"] = [list(pair) for pair in table.items()]
    return config | meant, (raw | meant if raw else raw)


def check_savable(settings: Settings) -> None:
    for text in *settings.words, *settings.ignore, *(text for pair in settings.replacements for text in pair):
        if "${" in text:
            raise ValueError(
                f"The setting {text!r} cannot be saved, because spaCy would load its '${{' as a variable. "
                "In a regular expression, write '[$][{]'."
            )


def _fits_a_section(table: dict[Any, Any]) -> bool:
    keys = list(map(str, table))
    names_a_function = any(key[:1] == "@" and key[1:] in registry.get_registry_names() for key in keys)
    return names_a_function or all(map(_KEY_OF_A_SECTION.fullmatch, keys))


def _undoubled(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _undoubled(one) for key, one in value.items()}
    if isinstance(value, list):
        return list(map(_undoubled, value))
    return value.replace("$$", "$") if isinstance(value, str) else value
