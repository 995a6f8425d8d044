"""The flags that set up the component."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from ..language_tags import SEPARATOR
from ..profiles import PROFILES
from ..records import KINDS
from ..settings import DIALECTS, MARKUPS, MESSAGE_LANGUAGES, METHODS, Settings
from .choices import Choices, check_choices, setup_for
from .files.formats import NO_MARKUP
from .user_files import read_replacements, read_words, replacement

if TYPE_CHECKING:
    from spacy.language import Language

_TAKEN_AS_GIVEN = (
    "lang profile threshold kinds pack method sensitivity markup ignore dialect language_model "
    "expand_obscenities skip messages".split()
)


def add_pipeline_options(parser: argparse.ArgumentParser) -> None:
    default = Settings()
    add = parser.add_argument_group("how to correct").add_argument
    add(
        "--lang",
        metavar="CODE",
        help="language of the text, such as es or en-GB, or several as en,es; not needed with --pack",
    )
    add("--profile", choices=PROFILES, help=f"kind of text (default: {default.profile})")
    add(
        "--markup",
        metavar="NAME",
        help=f"correct only the prose of {', '.join(MARKUPS)} or code:LEXER (default: by extension); "
        f"`{NO_MARKUP}` reads any file as plain text",
    )
    add("--dialect", choices=DIALECTS, help=f"spelling to hold the text to (default: {default.dialect})")
    add(
        "--threshold",
        type=float,
        metavar="P",
        help="confidence, from 0 to 1, needed to apply a correction (default: the profile's own)",
    )
    add(
        "--kinds",
        type=_names,
        action="extend",
        metavar="KIND,...",
        help=f"apply only these of: {', '.join(KINDS)}",
    )
    add(
        "--skip",
        type=_names,
        action="extend",
        metavar="ID,...",
        help="neither apply nor report these kinds and rules; `check --all` shows their ids",
    )
    add(
        "--expand-obscenities",
        action=argparse.BooleanOptionalAction,
        help="let the social profile expand an abbreviation into an obscenity (default: no)",
    )
    add(
        "--messages",
        choices=MESSAGE_LANGUAGES,
        help="language of the explanations: en (default), or that of the text",
    )
    add("--pack", metavar="FOLDER", help="language pack to use in place of the built-in one")
    add("--language-model", metavar="NAME", help="name or folder of a masked language model to ask in doubt")
    add("--method", choices=METHODS, help=f"how candidates are ranked (default: {default.method})")
    add(
        "--sensitivity",
        type=float,
        metavar="P",
        help=f"how readily unusual word pairs are reported, 0 to 1 (default: {default.sensitivity})",
    )
    add = parser.add_argument_group("your own terms (each may be repeated)").add_argument
    add("--words", type=Path, action="append", metavar="FILE", help="words, one a line, that are right")
    add("--ignore", action="append", metavar="REGEX", help="never change or report what this matches")
    add("--replace", action="append", metavar="OLD=NEW", help="always replace this word or phrase")
    add("--replacements", type=Path, action="append", metavar="FILE", help="such pairs, one a line")


def _names(listed: str) -> list[str]:
    return listed.replace(",", " ").split()


def chosen_by_flags(args: argparse.Namespace) -> Choices:
    choices = {name: value for name in _TAKEN_AS_GIVEN if (value := getattr(args, name)) is not None}
    if args.words:
        choices["words"] = [word for path in args.words for word in read_words(path)]
    pairs = [pair for path in args.replacements or () for pair in read_replacements(path).items()]
    try:
        pairs += map(replacement, args.replace or ())
    except ValueError as error:
        raise ValueError(f"--replace: {error}") from None
    if pairs:
        choices["replacements"] = dict(pairs)
    check_choices(choices)
    return choices


def make_pipeline(args: argparse.Namespace) -> "Language":
    setup = setup_for(chosen_by_flags(args))
    if SEPARATOR in setup.lang:
        raise ValueError(f"Name one language here, not {setup.lang!r}.")
    from ..pipeline.streaming import blank_pipeline  # late, so that --help is quick

    return blank_pipeline(setup.lang, setup.config)
