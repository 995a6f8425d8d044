"""What `choose`, `inflect` and `fill` share."""

import argparse
from typing import Any

from ..language_tags import split_tag
from ..records import Suggestion


def add_exercise_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", help="a sentence with one blank, written _")
    parser.add_argument("--lang", required=True, help="the language's code, such as en or es")
    parser.add_argument("--pack", help="the folder of a language pack, in place of the built-in one")
    parser.add_argument(
        "--language-model", metavar="NAME", help="a masked language model, for a second opinion"
    )


def models(args: argparse.Namespace) -> dict[str, Any]:
    lang, _ = split_tag(args.lang, {"pack": args.pack})
    return {"lang": lang, "pack": args.pack, "language_model": args.language_model}


def print_ranking(ranking: list[Suggestion]) -> int:
    for suggestion in ranking:
        print(f"{suggestion.score:.3f}\t{suggestion.text}")
    return 0
