"""The `train` command."""

import argparse
import logging
import sys
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from ..language_tags import split_tag
from ..profiles import PROFILES
from ..training.adapt import NewWord
from ..training.material import Material
from ..training.own_pack import WORD_LISTS, make_pack
from .domain_text import READING_OPTIONS, write_domain_text
from .inputs import known_encoding
from .terminal import show
from .utf8_copies import Utf8Copies, utf8_copies

_MOST_SHOWN = 20


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("output", type=Path, help="the folder of the pack to write")
    add("--lang", required=True, help="the language's code, as spaCy has it")
    add(
        "--text",
        type=Path,
        action="append",
        help="a file or folder of text (.txt, .md, .txt.gz, .txt.xz); with --adapt, of any format that "
        "`check` reads, and it may be repeated",
    )
    add("--adapt", action="store_true", help="start from the built-in pack, or from --pack")
    add("--pack", type=Path, help="the pack to adapt")
    add("--words", type=Path, action="append", help="a list of right words, one a line; may be repeated")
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
    add = parser.add_argument_group("how --adapt reads the text, as `check` does").add_argument
    add("--field", action="append", default=[], metavar="NAME", help="a column or key of CSV or JSON")
    add("--markup", metavar="NAME", help="the markup of the text (default: by extension)")
    add("--code", action="store_true", help="also read the comments and docstrings of source code")
    add("--encoding", type=known_encoding, metavar="NAME", help="of files with no byte-order mark")
    add("--exclude", action="append", default=[], metavar="PATTERN", help="skip what this matches")


def run(args: argparse.Namespace) -> int:
    logging.basicConfig(format="%(message)s")
    logging.getLogger("spacy_normalizer").setLevel(logging.INFO)
    adapts = args.adapt or bool(args.pack)
    lang = split_tag(args.lang, {"pack": args.pack})[0] if adapts else args.lang
    for name in READING_OPTIONS:
        if getattr(args, name) and not (adapts and args.text):
            raise ValueError(f"--{name} goes only with --adapt and --text.")
    with utf8_copies() as copies, TemporaryDirectory(prefix="spacy-normalizer-") as scratch:
        words = copies.word_list(args.words) if args.words else None
        treebanks, pairs = list(map(copies.file, args.treebank)), list(map(copies.file, args.pairs))
        material = Material(None, words, args.hunspell, treebanks, pairs, args.kenlm)
        if args.text and adapts:
            material.text = Path(scratch, "text.txt")
            write_domain_text(args, lang, copies, material.text)
        elif args.text:
            material = _with_clean_text(material, args.text, copies)
        new_words = make_pack(args.output, lang, material, args.profile or ["typing"], adapts, args.pack)
    if args.text and adapts:
        _list_words(new_words, args.output)
    show(f"Wrote {args.output}\n", sys.stdout)
    return 0


def _with_clean_text(material: Material, paths: list[Path], copies: Utf8Copies) -> Material:
    if len(paths) > 1:
        raise ValueError("A new pack takes one --text; put the files in one folder.")
    material = replace(material, text=(path := paths[0]))
    files = [file.path for file in material.text_files()]
    return replace(material, text=copies.folder(path, files) if path.is_dir() else copies.file(path))


def _list_words(new_words: list[NewWord], folder: Path) -> None:
    for is_learnt, heading in (True, "Words learnt"), (False, "Words rejected as typos, or as too rare"):
        words = [word for word in new_words if word.is_learnt == is_learnt]
        words.sort(key=lambda word: not word.correction)  # these matter most, if the choice was wrong
        lines = [f"{heading}: {len(words):,} (all are in {folder / WORD_LISTS[is_learnt]})"]
        for text, uses, _, correction in words[:_MOST_SHOWN]:
            note = f"no longer changed to {correction}" if is_learnt else f"for {correction}"
            lines.append(f"{uses:>8,}  {text}" + f"  ({note})" * bool(correction))
        show("".join(f"{line}\n" for line in lines), sys.stdout)
