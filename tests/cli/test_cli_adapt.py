"""What `train --adapt` reads, and which of its words it learns."""

import gzip
import json
import lzma
from pathlib import Path

import pytest

from spacy_normalizer import normalize
from spacy_normalizer.cli import train
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.training.domain_words import Opinion, is_typo
from spacy_normalizer.training.word_counts import WordCount


@pytest.fixture
def read(monkeypatch):
    """Stands in for the training, and notes the text that it is given."""
    lines = []

    def make_pack(output, lang, material, *_):
        lines.extend(filter(None, material.text.read_text("utf-8").splitlines()))
        return []

    monkeypatch.setattr(train, "make_pack", make_pack)
    return lines


def test_only_the_prose_of_each_format_is_read(cli, read):
    cell = {"cell_type": "markdown", "metadata": {}, "source": ["From a notebook."]}
    files = {
        "d/a.md": "From wrapped\nMarkdown.\n\n```\nno prose\n```\n<!-- normalizer: off -->\nLeft out.\n",
        "d/b.html": "<script>no_prose()</script><p>From <b>HTML</b>.</p>",
        "d/c.ipynb": json.dumps({"cells": [cell], "metadata": {}, "nbformat": 4}),
        "d/d.py": "value = 'no prose'  # From a comment.\n",
        "d/e.txt": "From a café.\r\nAnd more.".encode("utf-16"),
        "d/f.txt.gz": gzip.compress(b"From gzip."),
        "d/g.md": "Excluded.",
        "h.txt.xz": lzma.compress(b"From xz."),
    }
    assert cli("train out --adapt --code --text d --text h.txt.xz --exclude g.md", files).status == 0
    assert read == [
        *("From wrapped Markdown.", "From HTML.", "From a notebook.", "From a comment."),
        *("From a café.", "And more.", "From gzip.", "From xz."),
    ]


def test_a_column_is_read_and_a_bad_row_is_named(cli, read):
    files = {"d/a.csv": "id,text\nx,<p>One.</p>\n", "d/b.jsonl": '{"text": "Two.", "id": "y"}\n{\n'}
    result = cli("train out --adapt --text d --field text --markup html", files)
    assert (result.status, read) == (0, ["One.", "Two."]) and "b.jsonl:2: not read" in result.err


def test_a_corpus_is_read_though_git_and_the_settings_leave_it_out(cli, read):
    files = {".git/HEAD": "", ".gitignore": "data/", ".spacy-normalizer.toml": 'exclude = ["data"]'}
    assert cli("train out --adapt --text data", files | {"data/a.txt": "One."}).status == 0
    assert read == ["One."]


def test_an_unreadable_file_in_a_folder_is_named_and_passed_over(cli, read):
    result = cli("train out --adapt --text d", {"d/a.txt": b"%PDF-1.7", "d/b.txt": "One."})
    assert (result.status, read) == (0, ["One."]) and "a.txt: is a PDF file" in result.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--adapt --text a.csv", "--field"),
        ("--adapt --text a.csv --field body", "body"),
        ("--adapt --text none.txt", "no such file"),
        ("--adapt --text empty.txt", "No text could be read"),
        ("--adapt --text cut.txt.gz", "cut.txt.gz"),
        ("--text a.csv --field text", "only with --adapt"),
        ("--text empty.txt --text empty.txt", "one --text"),
    ],
)
def test_text_that_cannot_be_read_stops_the_run(cli, read, options, cause):
    files = {"a.csv": "id,text\n1,One.\n", "empty.txt": "\n", "cut.txt.gz": gzip.compress(b"One.")[:-9]}
    result = cli(f"train out {options}", files)
    assert (result.status, read) == (2, []) and cause in result.err


def test_terms_are_learnt_and_listed_but_not_typos_or_another_language(cli):
    messages = [
        *["My withdrawal was declined."] * 40,
        *["Why is my withdrawl still pending?"] * 25,
        *["I did not recieve the card."] * 25,
        *["Can I pay with Zorbapay in a shop?"] * 10,
        *["I cannot open the frobnik today."] * 10,
        *["No puedo pagar con mi tarjeta en la tienda."] * 10,
    ]
    files = {"m.csv": "\n".join(["text", *messages]), "p.tsv": "frobnik\taccount\nplx\tplease\n"}
    result = cli("train out --adapt --text m.csv --field text --pairs p.tsv --profile social", files)
    assert Path("out/learnt-words.tsv").read_text().splitlines()[1:] == ["zorbapay\t10\t"]
    rejected = Path("out/rejected-words.tsv").read_text().splitlines()[1:]
    assert rejected == ["recieve\t25\treceive", "withdrawl\t25\twithdrawal", "frobnik\t10\taccount"]
    assert "10  zorbapay\n" in result.out and "25  withdrawl  (for withdrawal)\n" in result.out
    text, meant = "Why is my withdrawl from Zorbapya pending?", "Why is my withdrawal from Zorbapay pending?"
    assert normalize(text, "en") != meant == normalize(text, "en", pack=Path("out").resolve())
    assert normalize("help me plx", "en", pack=Path("out").resolve(), profile="social") == "help me please"


@pytest.mark.parametrize(
    ("word", "count", "meant", "meant_uses", "confidence", "expected"),
    [
        ("seperate", WordCount(500), "separate", 0, 0.4, True),  # a known misspelling
        ("ledgr", WordCount(50), "ledger", 60, 0.95, True),
        ("ledgr", WordCount(50), "ledger", 5, 0.95, False),  # the text prefers it
        ("ledgr", WordCount(50), "ledger", 60, 0.7, False),
        ("ledgr", WordCount(50, inside=40, capitals=40), "ledger", 60, 0.95, False),  # a name
        ("ledgr", WordCount(2), "ledger", 0, 0.7, True),
        ("ledgr", WordCount(2), "ledger", 60, 0.3, False),
        ("ledgr", WordCount(50), "ledger", 0, 0.99, True),
        ("wallett", WordCount(50), "wallet", 0, 0.95, True),  # it sounds the same
        ("weve", WordCount(50), "we've", 0, 0.6, True),
    ],
)
def test_what_counts_as_a_typo(word, count, meant, meant_uses, confidence, expected):
    counts = {word: count, meant: WordCount(meant_uses)}
    assert is_typo(load_pack("en"), word, Opinion(meant, confidence), counts) == expected
