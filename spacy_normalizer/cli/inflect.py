"""The `inflect` command."""

import argparse

from ..exercises.exercises import inflect
from .exercise import add_exercise_options, models, print_ranking


def configure(parser: argparse.ArgumentParser) -> None:
    add_exercise_options(parser)
    parser.add_argument("lemma", help="the dictionary form of the word")


def run(args: argparse.Namespace) -> int:
    return print_ranking(inflect(args.text, args.lemma, **models(args)))
