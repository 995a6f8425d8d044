"""The components' settings: their defaults, stated once, and their checks."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from .profiles import PROFILES
from .records import KINDS, Correction

METHODS = ("paec", "maec")


@dataclass(frozen=True)
class Settings:
    profile: str = "typing"
    threshold: float = PROFILES[profile].threshold
    kinds: tuple[str, ...] = KINDS
    words: tuple[str, ...] = ()
    pack: str | None = None
    method: str = "paec"
    sensitivity: float = 0.3
    rewrite: bool = False
    norm: bool = False

    def __post_init__(self) -> None:
        _check_choice("profile", self.profile, PROFILES)
        _check_choice("method", self.method, METHODS)
        for name in "kinds", "words":
            values = getattr(self, name)
            if not isinstance(values, list | tuple) or not all(isinstance(value, str) for value in values):
                raise ValueError(f"`{name}` must be a list of strings, not {values!r}.")
            object.__setattr__(self, name, tuple(values))
        for kind in self.kinds:
            _check_choice("kind", kind, KINDS)
        for name in "threshold", "sensitivity":
            value = getattr(self, name)
            if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= 1:
                raise ValueError(f"`{name}` must be a number from 0 to 1, not {value!r}.")
        for name in "rewrite", "norm":
            if not isinstance(getattr(self, name), bool):
                raise ValueError(f"`{name}` must be true or false, not {getattr(self, name)!r}.")
        if self.pack is not None and not isinstance(self.pack, str):
            raise ValueError(f"`pack` must be the path of a folder as a string, not {self.pack!r}.")

    def applies(self, correction: Correction) -> bool:
        is_change = correction.replacement != correction.original
        return is_change and correction.confidence >= self.threshold and correction.kind in self.kinds

    @classmethod
    def given(cls, values: Mapping[str, Any]) -> "Settings":
        """Make settings from a config, in which None stands for the default."""
        chosen = {name: value for name, value in values.items() if value is not None}
        settings = cls(**chosen)
        return (
            settings
            if "threshold" in chosen
            else replace(settings, threshold=PROFILES[settings.profile].threshold)
        )


NAMES = tuple(field.name for field in fields(Settings))


def _check_choice(name: str, value: object, choices: Any) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"Unknown {name} {value!r}; choose from {', '.join(choices)}.")
