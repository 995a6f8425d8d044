"""Read a tag such as `en-GB` as a language and its `dialect`."""

from collections.abc import Mapping
from typing import Any

from .settings import DIALECTS

# ISO 639-2's codes for the built-in languages.
_SHORT_CODES = {"eng": "en", "spa": "es", "fin": "fi", "eus": "eu", "baq": "eu"}
_NO_ONE_LANGUAGE = ("und", "mul", "mis")


def split_tag(tag: str, config: Mapping[str, Any]) -> tuple[str, dict[str, Any]]:
    """Return the language, and the config with the tag's dialect unless it has one of its own."""
    lang, _, region = tag.replace("_", "-").partition("-")
    dialect = f"{lang.lower()}-{region.upper()}"
    if dialect in DIALECTS:
        return lang.lower(), {**config, "dialect": config.get("dialect") or dialect}
    if config.get("pack") and tag.lower() not in _SHORT_CODES.values():  # a user's pack may be for any code
        return tag, dict(config)
    if region and (choices := [one for one in DIALECTS if one.startswith(f"{lang.lower()}-")]):
        raise ValueError(f"There is no dialect {tag!r}; choose from {', '.join([lang.lower(), *choices])}.")
    return lang.lower(), dict(config)


def names_other_language(tag: str, lang: str) -> bool:
    """Tell whether a tag in a document is surely that of another language than `lang`."""
    code, own = (one.strip().lower().replace("_", "-").partition("-")[0] for one in (tag, lang))
    is_code = code.isalpha() and len(code) in (2, 3) and code not in _NO_ONE_LANGUAGE
    return is_code and _SHORT_CODES.get(code, code) != _SHORT_CODES.get(own, own)
