"""Train an Italian pack and adapt the English one, on the Debian Administrator's Handbook, and score both."""

import argparse
import html
import re
from pathlib import Path

from slips import write_slips

from spacy_normalizer import cli
from spacy_normalizer.evaluation.dev_sets import pipeline
from spacy_normalizer.evaluation.examples import Example, read_examples
from spacy_normalizer.evaluation.report import figures, score_examples, table

HANDBOOK = Path("/usr/share/doc/debian-handbook/html")
PARAGRAPH = re.compile(r'<div class="para">([^<]*(?:<(?!/?div)[^<]*)*)</div>')
HELD_OUT_EVERY = 8  # whole pages are held out
MEASURES = ("precision", "recall", "f1", "err")


def pages(locale: str) -> list[list[str]]:
    found = (
        PARAGRAPH.findall(path.read_text("utf-8")) for path in sorted((HANDBOOK / locale).glob("*.html"))
    )
    return [
        [" ".join(html.unescape(re.sub("<[^>]*>", "", block)).split()) for block in page] for page in found
    ]


def prepare(folder: Path, locale: str) -> Path:
    """Write train.txt and dev.jsonl, leaving out the paragraphs that nobody translated."""
    english = set() if locale == "en-US" else {block for page in pages("en-US") for block in page}
    parts: tuple[list[str], list[str]] = [], []
    for number, page in enumerate(pages(locale)):
        parts[number % HELD_OUT_EVERY == 0].extend(block for block in page if block and block not in english)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "train.txt").write_text("\n".join(parts[0]), "utf-8")
    write_slips(folder / "dev.jsonl", parts[1])
    return folder


def row(name: str, lang: str, folder: Path, options: list[str] | None) -> list[object]:
    pack = None
    if options is not None:
        pack = str(folder / "pack")
        if cli.main(["train", pack, "--lang", lang, "--text", str(folder / "train.txt"), *options]):
            raise SystemExit(f"Training failed: {name}")
    nlp, faulty = pipeline(lang, pack=pack), read_examples(folder / "dev.jsonl")
    measured = figures(score_examples(nlp, faulty, exact=False))
    clean = figures(score_examples(nlp, [Example(one.gold, one.gold) for one in faulty], exact=True))
    return [name, *(measured[measure] for measure in MEASURES), clean["damage"]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    work = parser.parse_args().work
    italian, english = prepare(work / "it", "it-IT"), prepare(work / "en", "en-US")
    rows = [
        row("Italian, from the text alone", "it", italian, []),
        row("Italian, with Hunspell", "it", italian, ["--hunspell", "/usr/share/hunspell/it_IT.dic"]),
        row("English, built in", "en", english, None),
        row("English, adapted", "en", english, ["--adapt"]),
    ]
    print(table(("Pack", "Precision", "Recall", "F1", "ERR", "Damage on the clean text"), rows))


if __name__ == "__main__":
    main()
