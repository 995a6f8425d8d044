"""What the user chose in one place, flags or a settings file, and the pipeline that such choices describe."""

import json
from typing import Any, NamedTuple

from ..language_tags import SEPARATOR, split_tags
from ..settings import Settings
from .files.formats import NO_MARKUP

Choices = dict[str, Any]  # `lang` and the component's settings; only those that were chosen


class Setup(NamedTuple):
    """A pipeline to make, in a form that can be hashed and sent to a worker."""

    lang: str  # or several, parted by commas
    config_json: str

    @property
    def config(self) -> dict[str, Any]:
        return dict(json.loads(self.config_json))

    @property
    def settings(self) -> Settings:
        return Settings.given(self.config)

    def for_prose(self) -> "Setup":
        """Return the setup for prose that has been taken out of its markup, which may set the threshold."""
        config = {name: value for name, value in self.config.items() if name not in ("markup", "ignore")}
        return Setup(self.lang, json.dumps(config | {"threshold": self.settings.threshold}))


def check_choices(choices: Choices) -> None:
    """Refuse a wrong value now, before spaCy is imported."""
    Settings.given(split_tags(choices.get("lang", "xx"), _config(choices))[1])


def overlaid(base: Choices, flags: Choices) -> Choices:
    """Flags win, but add to the lists that say what to leave."""
    choices = base | flags
    for name in "words", "ignore", "skip":
        if name in base and name in flags:
            choices[name] = [*base[name], *flags[name]]
    if "replacements" in base and "replacements" in flags:
        choices["replacements"] = dict(base["replacements"]) | dict(flags["replacements"])
    if "lang" in flags and "dialect" in base and "dialect" not in flags:
        lang, of_tag = split_tags(flags["lang"], {"pack": choices.get("pack")})
        if "dialect" in of_tag or base["dialect"].partition("-")[0] not in lang.split(SEPARATOR):
            del choices["dialect"]
    return choices


def setup_for(choices: Choices) -> Setup:
    if not choices.get("lang") and not choices.get("pack"):
        raise ValueError("Name the language of the text with --lang, as in `--lang en`.")
    lang, config = split_tags(choices.get("lang") or "xx", _config(choices))
    return Setup(lang, json.dumps(config))


def _config(choices: Choices) -> dict[str, Any]:
    config = {name: value for name, value in choices.items() if name != "lang"}
    return config | {"markup": None} if config.get("markup") == NO_MARKUP else config
