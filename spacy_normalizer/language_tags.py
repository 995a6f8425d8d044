"""Read a tag such as `en-GB` as a language and its `dialect`, and `en-GB,es` as two languages."""

from collections.abc import Mapping, Sequence
from typing import Any

from .settings import DIALECTS

SEPARATOR = ","
# ISO 639-2's codes for the built-in languages.
_SHORT_CODES = {"eng": "en", "spa": "es", "fin": "fi", "eus": "eu", "baq": "eu"}
_NO_ONE_LANGUAGE = ("und", "mul", "mis")


def split_tag(tag: str, config: Mapping[str, Any]) -> tuple[str, dict[str, Any]]:
    """Return the language, and the config with the tag's dialect unless it has one of its own."""
    if SEPARATOR in tag:
        raise ValueError(f"Name one language here, not {tag!r}.")
    lang, _, region = tag.replace("_", "-").partition("-")
    dialect = f"{lang.lower()}-{region.upper()}"
    if dialect in DIALECTS:
        return lang.lower(), {**config, "dialect": config.get("dialect") or dialect}
    if config.get("pack") and tag.lower() not in _SHORT_CODES.values():  # a user's pack may be for any code
        return tag, dict(config)
    if region and (choices := [one for one in DIALECTS if one.startswith(f"{lang.lower()}-")]):
        raise ValueError(f"There is no dialect {tag!r}; choose from {', '.join([lang.lower(), *choices])}.")
    return lang.lower(), dict(config)


def split_tags(tags: str | Sequence[str], config: Mapping[str, Any]) -> tuple[str, dict[str, Any]]:
    """Do the same for one or more tags, in a list or parted by commas. The languages are joined by commas."""
    listed = tags.split(SEPARATOR) if isinstance(tags, str) else tags
    is_list = isinstance(listed, list | tuple) and listed
    if not is_list or not all(isinstance(tag, str) and tag.strip() for tag in listed):
        raise ValueError(f"`lang` must be a language's code, such as 'en', or a list of them, not {tags!r}.")
    languages, config = [], dict(config)
    for tag in listed:
        lang, config = split_tag(tag.strip(), config)
        if lang in languages:
            raise ValueError(f"{tags!r} names the language {lang!r} twice.")
        languages.append(lang)
    return SEPARATOR.join(languages), config


def names_other_language(tag: str, lang: str) -> bool:
    """Tell whether a tag in a document surely names none of the languages in `lang`."""
    tags = tag, *lang.split(SEPARATOR)
    code, *own = (one.strip().lower().replace("_", "-").partition("-")[0] for one in tags)
    is_code = code.isalpha() and len(code) in (2, 3) and code not in _NO_ONE_LANGUAGE
    return is_code and _SHORT_CODES.get(code, code) not in [_SHORT_CODES.get(one, one) for one in own]
