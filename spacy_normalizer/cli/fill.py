"""The `fill` command."""

import argparse

from ..exercises.exercises import fill
from .exercise import add_exercise_options, models, print_ranking


def configure(parser: argparse.ArgumentParser) -> None:
    add_exercise_options(parser)
    parser.add_argument(
        "--count", type=int, default=10, help="how many words to print (default: %(default)s)"
    )


def run(args: argparse.Namespace) -> int:
    return print_ranking(fill(args.text, count=args.count, **models(args)))
