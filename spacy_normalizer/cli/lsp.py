"""`spacy-normalizer lsp`: a language server for editors, on standard input and output."""

import argparse
import os
import signal
import sys
from contextlib import redirect_stdout
from importlib.util import find_spec

from . import ENDING_SIGNALS
from .options import add_pipeline_options
from .project import Project


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--all", action="store_true", help="also show doubts, as hints")
    parser.add_argument("--stdio", action="store_true", help="has no effect; some editors always give it")
    add = parser.add_mutually_exclusive_group().add_argument
    add("--config", metavar="FILE", help="settings file to use (default: the nearest above each file)")
    add("--no-config", action="store_true", help="use no settings file")
    add_pipeline_options(parser)
    parser.set_defaults(field=[], exclude=[], code=None)


def run(args: argparse.Namespace) -> int:
    if missing := next((name for name in ("pygls", "tomlkit") if not find_spec(name)), None):
        raise ValueError(f'`lsp` needs {missing}: pip install "spacy-normalizer[lsp]"')
    Project(args)  # a wrong flag is refused now, and not at each file
    from .editor.server import Server

    for number in *ENDING_SIGNALS, signal.SIGINT:
        signal.signal(number, signal.SIG_DFL)  # an exception would wait for the thread that reads the input
    # The protocol has standard output to itself, whatever a library may print.
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as output, redirect_stdout(sys.stderr):
        Server(args).start_io(sys.stdin.buffer, output)
    return 0
