"""The `train` command."""

import argparse
import logging
from pathlib import Path

from ..profiles import PROFILES
from ..training.material import Material
from ..training.own_pack import make_pack


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("output", type=Path, help="the folder of the pack to write")
    add("--lang", required=True, help="the language's code, as spaCy has it")
    add("--text", type=Path, help="a file or folder of clean UTF-8 text (.txt, .md, .txt.gz, .txt.xz)")
    add("--adapt", action="store_true", help="start from the built-in pack, or from --pack")
    add("--pack", type=Path, help="the pack to adapt")
    add("--words", type=Path, help="a list of right words, one a line")
    add("--hunspell", type=Path, help="a Hunspell .dic file, with its .aff beside it")
    add("--treebank", type=Path, action="append", default=[], help="a CoNLL-U file; may be repeated")
    add(
        "--pairs",
        type=Path,
        action="append",
        default=[],
        help="errors: TSV pairs, or JSONL with text and gold",
    )
    add("--kenlm", type=Path, help="a lower-case KenLM model (ARPA or binary) to use as the word n-grams")
    add(
        "--profile",
        choices=list(PROFILES),
        action="append",
        help="a profile to fit or teach (default: typing)",
    )


def run(args: argparse.Namespace) -> int:
    logging.basicConfig(format="%(message)s")
    logging.getLogger("spacy_normalizer").setLevel(logging.INFO)
    material = Material(args.text, args.words, args.hunspell, args.treebank, args.pairs, args.kenlm)
    make_pack(
        args.output, args.lang, material, args.profile or ["typing"], args.adapt or bool(args.pack), args.pack
    )
    print(f"Wrote {args.output}")
    return 0
