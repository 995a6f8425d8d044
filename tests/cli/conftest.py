import io
import re
import shlex
import sys
from contextlib import nullcontext
from types import SimpleNamespace

import pytest
import spacy

from spacy_normalizer import Correction, Suggestion
from spacy_normalizer.cli import main
from spacy_normalizer.pipeline import streaming
from spacy_normalizer.records import OTHER_LANGUAGE, Unread

# A pattern and its suggestions: each shape of correction that a writer of files has to cope with.
TABLE = {
    r"\bteh\b": ["the", "ten"],
    r"\bcancion\b": ["canción"],
    r"\bsakki\b": ["čakki"],
    r"(?=Vienes\?)": ["¿"],
    r"exam-\nple ": ["example\n"],
    r"some\nthing": ["something"],
    r"5 2020": ["5, 2020"],
    r"\binch\b": ['1"'],
    r"\bformula\b": ["=1+1"],
    r"\bmarkup\b": ["<script>\x1b[2J"],
    r"\bform\b": ["from"],
    r"odd pair": [],
}
DOUBTS = ("form", "odd pair")
UNREAD = {"work_limit": r"(?s)too much.*", OTHER_LANGUAGE: "«[^»]*»"}


class TableCorrector:
    """Stands in for the pipeline where a test is about files, whatever the packs would say."""

    memory_zone = nullcontext

    def __init__(self):
        self.texts = []
        self.setups = []

    def pipe(self, texts):
        return map(self, texts)

    def make_doc(self, text):
        return spacy.tokens.Doc(spacy.vocab.Vocab(), [text], [False])

    def __call__(self, text):
        text = getattr(text, "text", text)
        self.texts.append(text)
        corrections = [
            Correction(
                *match.span(),
                match[0],
                options[0] if options else match[0],
                "real_word" if match[0] in DOUBTS else "spelling",
                0.2 if match[0] in DOUBTS else 0.9,
                match[0] not in DOUBTS,
                tuple(Suggestion(option, 0.4, "edit") for option in options),
                "Look again.",
                "edit",
                "below_threshold" if match[0] in DOUBTS else "",
            )
            for pattern, options in TABLE.items()
            for match in re.finditer(pattern, text)
        ]
        unread = [
            Unread(*match.span(), reason, "It was too much.")
            for reason, pattern in UNREAD.items()
            for match in re.finditer(pattern, text)
        ]
        return SimpleNamespace(_=SimpleNamespace(corrections=sorted(corrections), unread=unread))


@pytest.fixture
def table(monkeypatch):
    corrector = TableCorrector()

    def make(lang, config):
        corrector.setups.append(
            {"lang": lang} | {name: value for name, value in config.items() if value is not None}
        )
        return corrector

    monkeypatch.setattr(streaming, "blank_pipeline", make)
    return corrector


class Stream(io.TextIOWrapper):
    def __init__(self, content=b"", is_terminal=False):
        super().__init__(io.BytesIO(content), encoding="utf-8", newline="\n", write_through=True)
        self.isatty = lambda: is_terminal


@pytest.fixture
def cli(monkeypatch, tmp_path):
    """Run a command line in an empty folder; `files` are written there first."""
    monkeypatch.chdir(tmp_path)

    def run(command, files=None, stdin=b"", terminal=False, lang="en"):
        for name, content in (files or {}).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        out, err = Stream(is_terminal=terminal), Stream(is_terminal=terminal)
        with monkeypatch.context() as patch:
            for name, stream in ("stdin", Stream(stdin)), ("stdout", out), ("stderr", err):
                patch.setattr(sys, name, stream)
            try:
                status = main([*shlex.split(command), *(["--lang", lang] if lang else [])])
            except SystemExit as stop:
                status = stop.code
        content = out.buffer.getvalue()
        text, errors = content.decode(errors="replace"), err.buffer.getvalue().decode()
        return SimpleNamespace(status=status, bytes=content, out=text, err=errors)

    return run
