"""The labelled dev sets, and pipelines to run on them."""

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

import spacy
from spacy.language import Language

from ..packs.pack import built_in_languages
from .examples import Example, read_examples


class DevSet(NamedTuple):
    name: str
    lang: str
    profile: str
    exact: bool
    examples: list[Example]
    config: dict[str, Any]  # the settings with which the set is scored, its profile among them


def dev_set(data: Path, name: str) -> DevSet:
    spec = json.loads((data / "errors" / "sets.json").read_text("utf-8"))[name]
    examples = read_examples(data / "errors" / f"{name}.dev.jsonl")
    if skip := spec.get("skip"):  # what the labellers treated unevenly
        examples = [
            one._replace(ignore=[*one.ignore, *(match.span() for match in re.finditer(skip, one.text))])
            for one in examples
        ]
    config = {"profile": spec["profile"], **spec.get("config", {})}
    return DevSet(name, spec["lang"], spec["profile"], spec["compare"] == "exact", examples, config)


def dev_sets(data: Path) -> dict[str, DevSet]:
    """Return those in the languages that have a built-in pack."""
    names = sorted(path.name.split(".")[0] for path in (data / "errors").glob("*.dev.jsonl"))
    sets = (dev_set(data, name) for name in names)
    return {one.name: one for one in sets if one.lang in built_in_languages()}


def pipeline(lang: str, **config: Any) -> Language:
    nlp = spacy.blank(lang)
    nlp.add_pipe("normalizer", config=config)
    return nlp
