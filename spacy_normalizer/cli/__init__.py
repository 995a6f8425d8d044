"""Private: the `spacy-normalizer` command. Each command is a module with `configure` and `run`."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

_COMMANDS = {
    "fix": "print or save the corrected text",
    "check": "list the errors, with an exit status for CI",
    "report": "write an HTML page of the corrections",
    "evaluate": "score the corrector on labelled text",
    "train": "build a pack for a new language, or adapt one",
    "choose": "rank given options for a blank",
    "inflect": "rank the forms of a lemma for a blank",
    "fill": "rank words for a blank",
}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(prog="spacy-normalizer", description="Correct text in context.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=f"{summary[0].upper()}{summary[1:]}.")
        if arguments[:1] == [name]:  # only the chosen command is imported
            import_module(f".{name}", __name__).configure(command)
    args = parser.parse_args(arguments)
    try:
        return int(import_module(f".{args.command}", __name__).run(args))
    except (ValueError, OSError) as error:
        print(f"spacy-normalizer: {error}", file=sys.stderr)
        return 2
