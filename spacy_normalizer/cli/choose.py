"""The `choose` command."""

import argparse

from ..exercises.exercises import choose
from .exercise import add_exercise_options, models, print_ranking


def configure(parser: argparse.ArgumentParser) -> None:
    add_exercise_options(parser)
    parser.add_argument("options", nargs="+", help="the words or phrases to choose from")


def run(args: argparse.Namespace) -> int:
    return print_ranking(choose(args.text, args.options, **models(args)))
