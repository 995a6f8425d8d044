"""The components' settings: their defaults, stated once, and their checks."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from .records import DEFAULT_KINDS, KINDS
from .rule_ids import check_skip

# The profiles, and their default thresholds. A misread word is lost anyway, so a wrong guess costs little.
THRESHOLDS = {"typing": 0.5, "social": 0.5, "ocr": 0.35, "learner": 0.5}
CODE_THRESHOLD = 0.85  # in comments, an unknown word is jargon more often than it is elsewhere
METHODS = ("paec", "maec")
SCANNED_MARKUPS = ("hocr", "alto", "page")
MARKUPS = ("markdown", "mdx", "html", "rst", "latex", "subtitles", "asciidoc", "notebook", *SCANNED_MARKUPS)
CODE = "code:"  # begins the markup of source code, which a lexer's name or "notebook" completes
DIALECTS = ("auto", "en-US", "en-GB")
# Notes and informal text leave out capitals and commas at will, so `learner` only reports those unless asked.
LEARNER_KINDS = tuple(kind for kind in DEFAULT_KINDS if kind not in ("case", "punctuation"))
MESSAGE_LANGUAGES = ("en", "es")


@dataclass(frozen=True)
class Settings:
    profile: str = "typing"
    threshold: float = THRESHOLDS[profile]
    kinds: tuple[str, ...] = DEFAULT_KINDS
    words: tuple[str, ...] = ()
    pack: str | None = None
    method: str = "paec"
    sensitivity: float = 0.3
    rewrite: bool = False
    norm: bool = False
    markup: str | None = None
    ignore: tuple[str, ...] = ()
    replacements: tuple[tuple[str, str], ...] = ()  # given as a table, or as a list of pairs
    dialect: str = "auto"
    language_model: str | None = None
    expand_obscenities: bool = False
    skip: tuple[str, ...] = ()
    messages: str = MESSAGE_LANGUAGES[0]

    def __post_init__(self) -> None:
        _check_choice("profile", self.profile, THRESHOLDS)
        _check_choice("method", self.method, METHODS)
        _check_choice("dialect", self.dialect, DIALECTS)
        _check_choice("language of `messages`", self.messages, MESSAGE_LANGUAGES)
        if self.markup is not None:
            _check_markup(self.markup)
        for name in "kinds", "words", "ignore", "skip":
            values = getattr(self, name)
            if not isinstance(values, list | tuple) or not all(isinstance(value, str) for value in values):
                raise ValueError(f"`{name}` must be a list of strings, not {values!r}.")
            object.__setattr__(self, name, tuple(values))
        for kind in self.kinds:
            _check_choice("kind", kind, KINDS)
        check_skip(self.skip)
        for pattern in self.ignore:
            _check_pattern(pattern)
        object.__setattr__(self, "replacements", _pairs(self.replacements))
        for name in "threshold", "sensitivity":
            value = getattr(self, name)
            if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= 1:
                raise ValueError(f"`{name}` must be a number from 0 to 1, not {value!r}.")
        for name in "rewrite", "norm", "expand_obscenities":
            if not isinstance(getattr(self, name), bool):
                raise ValueError(f"`{name}` must be true or false, not {getattr(self, name)!r}.")
        if self.pack is not None and not isinstance(self.pack, str):
            raise ValueError(f"`pack` must be the path of a folder as a string, not {self.pack!r}.")
        model = self.language_model
        if model is not None and not (isinstance(model, str) and model.strip()):
            raise ValueError(f"`language_model` must be a model's name or folder as a string, not {model!r}.")

    def check_language(self, lang: str) -> None:
        if self.dialect != "auto" and self.dialect.partition("-")[0] != lang:
            raise ValueError(f"The `dialect` {self.dialect!r} is not one of the language {lang!r}.")
        if self.messages not in ("en", lang):
            raise ValueError(
                f"`messages` must be 'en' or the text's language, {lang!r}, not {self.messages!r}."
            )

    @classmethod
    def given(cls, values: Mapping[str, Any]) -> "Settings":
        """Make settings from a config, in which None stands for the default."""
        chosen = {name: value for name, value in values.items() if value is not None}
        if chosen.get("profile") == "learner":
            chosen.setdefault("kinds", LEARNER_KINDS)
        settings = cls(**chosen)
        if "threshold" in chosen:
            return settings
        is_code = (settings.markup or "").startswith(CODE) and settings.markup != f"{CODE}notebook"
        return replace(settings, threshold=CODE_THRESHOLD if is_code else THRESHOLDS[settings.profile])


NAMES = tuple(field.name for field in fields(Settings))


def _check_choice(name: str, value: object, choices: Any) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"Unknown {name} {value!r}; choose from {', '.join(choices)}.")


def _check_markup(markup: object) -> None:
    if not isinstance(markup, str) or not markup.startswith(CODE):
        _check_choice("markup", markup, (*MARKUPS, f"{CODE}LEXER"))
    elif markup != f"{CODE}notebook":
        from pygments.lexers import find_lexer_class_by_name  # late, as it is slow to import

        try:
            find_lexer_class_by_name(markup.removeprefix(CODE))
        except ValueError:
            raise ValueError(
                f"Unknown markup {markup!r}; name a lexer of Pygments, as in code:python."
            ) from None


def _check_pattern(pattern: str) -> None:
    try:
        re.compile(pattern)
    except (re.error, OverflowError, RecursionError) as error:
        raise ValueError(f"{pattern!r} in `ignore` is not a regular expression: {error}.") from None


def _pairs(table: object) -> tuple[tuple[str, str], ...]:
    rows = list(table.items()) if isinstance(table, Mapping) else table
    if not isinstance(rows, list | tuple):
        raise ValueError(f"`replacements` must be a table from words to their replacements, not {table!r}.")
    for row in rows:
        is_pair = isinstance(row, list | tuple) and len(row) == 2
        if not is_pair or not all(isinstance(text, str) and text.strip() for text in row):
            raise ValueError(f"{row!r} in `replacements` is not a word or phrase and its replacement.")
    return tuple((written, wanted) for written, wanted in rows)
