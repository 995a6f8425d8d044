"""Private: the `spacy-normalizer` command. Each command is a module with `configure` and `run`."""

import argparse
import os
import signal
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module

from .terminal import show
from .version import version

_INTERRUPTED, _PIPE_CLOSED = 130, 141  # as shells report these signals
ENDING_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]

_COMMANDS = {
    "fix": "print or save the corrected text",
    "check": "list the errors, with an exit status for CI",
    "report": "write an HTML page of the corrections",
    "lsp": "show errors in an editor, as a language server",
    "evaluate": "score the corrector on labelled text",
    "train": "build a pack for a new language, or adapt one",
    "choose": "rank given options for a blank",
    "inflect": "rank the forms of a lemma for a blank",
    "fill": "rank words for a blank",
}


def main(argv: Sequence[str] | None = None) -> int:
    args = _parsed(list(sys.argv[1:] if argv is None else argv))
    try:
        with _unwinding_when_terminated():
            status = int(import_module(f".{args.command}", __name__).run(args))
            sys.stdout.flush()
            return status
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:  # as after `| head`; Python would complain again when it flushes at exit
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return _PIPE_CLOSED
    except (ValueError, OSError) as error:
        cause = (
            f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and error.filename else error
        )
        show(f"spacy-normalizer: {cause}\n", sys.stderr)
        return 2


def _parsed(arguments: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="spacy-normalizer", description="Correct text in context.")
    parser.add_argument("--version", action="version", version=f"spacy-normalizer {version()}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        if arguments[:1] == [name]:  # only the chosen command is imported
            import_module(f".{name}", __name__).configure(command)
            command.set_defaults(command=name)
            # Intermixed parsing lets options stand between file names, but mishandles a leading `--`.
            args, left_over = command.parse_known_args(arguments[1:])
            return command.parse_intermixed_args(arguments[1:]) if left_over else args
    return parser.parse_args(arguments)


@contextmanager
def _unwinding_when_terminated() -> Iterator[None]:
    """Exit by an exception, so that half-written files are removed."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    heard = [one for one in ENDING_SIGNALS if signal.getsignal(one) != signal.SIG_IGN]  # not under nohup
    before = {one: signal.signal(one, lambda number, _: sys.exit(128 + number)) for one in heard}
    try:
        yield
    finally:
        for one, handler in before.items():
            signal.signal(one, handler)
