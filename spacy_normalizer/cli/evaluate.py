"""The `evaluate` command."""

import argparse
import json
from pathlib import Path
from typing import Any

from ..evaluation.examples import read_examples
from ..evaluation.report import figures, score_examples, table
from .options import add_pipeline_options, make_pipeline
from .utf8_copies import utf8_copies

_MEASURES = ("errors", "precision", "recall", "f1", "err", "found", "damage")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help='JSONL with "text", "gold" and optionally "ignore" spans')
    add_pipeline_options(parser)
    parser.add_argument(
        "--exact", action="store_true", help="count case and the punctuation around words too"
    )
    parser.add_argument("--json", action="store_true", help="print the figures as JSON")


def run(args: argparse.Namespace) -> int:
    with utf8_copies() as copies:
        examples = read_examples(copies.file(args.file))
    if not examples:
        raise ValueError(f"{args.file} has no examples")
    measured = figures(score_examples(make_pipeline(args), examples, args.exact))
    print(json.dumps(measured, indent=2) if args.json else _as_text(measured))
    return 0


def _as_text(measured: dict[str, Any]) -> str:
    kinds = {"all": measured, **measured["kinds"]}
    parts = [
        table(
            ("kind", *_MEASURES), ([kind, *(row[name] for name in _MEASURES)] for kind, row in kinds.items())
        )
    ]
    for title, name in (
        ("Rank of the right suggestion, % of errors", "ranks"),
        ("Luna-Ramírez's counts", "luna_ramirez"),
    ):
        parts.append(f"{title}\n{table(list(measured[name]), [list(measured[name].values())])}")
    return "\n\n".join(parts)
