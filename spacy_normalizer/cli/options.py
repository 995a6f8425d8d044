"""The options that set up the component, and the pipeline that they describe."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..profiles import PROFILES
from ..records import KINDS
from ..settings import METHODS, Settings
from .files.encoding import UNDECODED, detect

if TYPE_CHECKING:
    from spacy.language import Language

_PLAIN_SETTINGS = ("profile", "threshold", "kinds", "pack", "method", "sensitivity")


def add_pipeline_options(parser: argparse.ArgumentParser) -> None:
    default = Settings()
    add = parser.add_argument_group("how to correct").add_argument
    add(
        "--lang", metavar="CODE", help="language of the text, such as en or es; needed unless --pack is given"
    )
    add("--profile", choices=PROFILES, help=f"kind of text (default: {default.profile})")
    add(
        "--threshold",
        type=float,
        metavar="P",
        help="confidence, from 0 to 1, needed to apply a correction (default: the profile's own)",
    )
    add(
        "--kinds",
        type=lambda kinds: kinds.replace(",", " ").split(),
        metavar="KIND,...",
        help=f"apply only these of: {', '.join(KINDS)}",
    )
    add("--words", type=Path, metavar="FILE", help="your own words, one a line: never flagged, and offered")
    add("--pack", metavar="FOLDER", help="language pack to use in place of the built-in one")
    add("--method", choices=METHODS, help=f"how candidates are ranked (default: {default.method})")
    add(
        "--sensitivity",
        type=float,
        metavar="P",
        help=f"how readily unusual word pairs are reported, 0 to 1 (default: {default.sensitivity})",
    )


def pipeline_config(args: argparse.Namespace) -> tuple[str, dict[str, Any]]:
    """Return the language and the component's config, as plain values that a worker can be sent."""
    if args.lang is None and args.pack is None:
        raise ValueError("Name the language of the text with --lang, as in `--lang en`.")
    config = {name: getattr(args, name) for name in _PLAIN_SETTINGS}
    config["words"] = args.words and _read_words(args.words)
    Settings.given(config)  # a wrong value is refused before spaCy is imported
    return args.lang or "xx", config


def make_pipeline(args: argparse.Namespace) -> "Language":
    lang, config = pipeline_config(args)
    from .pipeline import blank_pipeline  # late, so that --help is quick

    return blank_pipeline(lang, config)


def _read_words(path: Path) -> list[str]:
    content = path.read_bytes()
    try:
        encoding = detect(content, [content])
        text = "".join(encoding.decode([content.removeprefix(encoding.mark)]))
    except ValueError:
        text = None
    if text is None or UNDECODED.search(text):
        raise ValueError(f"{path}: the word list is not readable text; save it as UTF-8.")
    return [word for line in text.splitlines() if (word := line.strip())]
