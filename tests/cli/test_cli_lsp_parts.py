"""The parts of the language server that need no editor."""

import json

import pytest

from spacy_normalizer.cli.checker import Checker
from spacy_normalizer.cli.choices import Setup
from spacy_normalizer.cli.editor.analysis import Analysis
from spacy_normalizer.cli.editor.paragraphs import Paragraphs
from spacy_normalizer.pipeline.streaming import Checked
from spacy_normalizer.records import Correction

WRONG, RIGHT = "I recieved the letter.", "I received the letter."
FILLER = [f"This is paragraph number {number}." for number in range(6)]


@pytest.fixture
def errors():
    """Check one version of a document after another. `asked` has what was corrected."""
    checker = Checker("en", {})
    paragraphs, check = Paragraphs(checker), checker.check

    def spy(tasks):
        for text, spared, *_ in tasks:
            letters = (letter for at, letter in enumerate(text) if not any(a <= at < b for a, b in spared))
            errors.asked.append("".join(letters).strip())
        return check(tasks)

    def errors(*parts, **config):
        errors.asked, text = [], "\n\n".join(parts) + "\n\n"
        findings = Analysis(
            text, Setup("en", json.dumps({"markup": "markdown"} | config)), paragraphs
        ).findings
        assert all(text[one.start_char : one.end_char] == one.original for one, _ in findings)
        return [text.count("\n\n", 0, one.start_char) for one, _ in findings if one.applied]

    checker.check = spy
    return errors


@pytest.mark.parametrize("markup", ["markdown", None])
def test_only_changed_paragraphs_are_corrected_again(errors, markup):
    assert errors(*FILLER, WRONG, markup=markup) == [6]
    assert errors("A beautifull day.", *FILLER, WRONG, markup=markup) == [0, 7]
    assert errors.asked == ["A beautifull day."]
    assert errors(*FILLER[:3], WRONG, markup=markup) == [3] and errors.asked == []


def test_a_word_that_passed_elsewhere_passes_in_a_changed_paragraph():
    class Lenient:
        """Corrects a word only in a text that has it once."""

        def check(self, tasks):
            text = tasks[0].text
            start = text.find("attrs")
            found = Correction(start, start + 5, "attrs", "arts", "spelling", 0.9, True, (), "")
            return [Checked([found] * (text.count("attrs") == 1), [])]

    paragraphs, rest = Paragraphs(Lenient()), "\n\nOne.\n\nWe use attrs."
    assert paragraphs.check(f"Install attrs.{rest}", []).corrections == []
    assert [one.applied for one in paragraphs.check(f"Get attrs.{rest}", []).corrections] == [False]
    assert [one.applied for one in paragraphs.check("Get the attrs.\n\nOne.\n\n", []).corrections] == [True]


def test_comments_are_held_to_the_threshold_for_code():
    code, text = (Setup("en", json.dumps({"markup": markup})) for markup in ("code:python", None))
    assert (
        code.for_prose().settings.threshold == code.settings.threshold > text.for_prose().settings.threshold
    )


def test_an_unchanged_paragraph_follows_the_markup_and_marks_above_it(errors):
    assert errors("Start.", *FILLER, WRONG) == [7]
    assert errors("```", *FILLER, WRONG, "```") == []
    assert errors("<!-- normalizer: off -->", *FILLER, WRONG) == []
    assert errors("Start.", *FILLER, WRONG) == [7]


@pytest.mark.parametrize("markup", ["markdown", None])
def test_what_is_ignored_is_matched_in_the_text_as_it_is_written(errors, markup):
    assert errors(f"**{WRONG}**", WRONG, markup=markup, ignore=[r"\*\*.*?\*\*"]) == [1]


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        (".spacy-normalizer.toml", "", 'words = ["año"]\n'),
        (".spacy-normalizer.toml", "words = ['año']", "words = ['año']"),
        (".spacy-normalizer.toml", "words = ['a']  # ours\r\n", "words = ['a', \"año\"]  # ours\r\n"),
        (
            ".spacy-normalizer.toml",
            "[replacements]\na = 'b'\n",
            "words = [\"año\"]\n\n[replacements]\na = 'b'\n",
        ),
        (
            "pyproject.toml",
            "[tool.spacy-normalizer]\nlang = 'es'\n\n[tool.other]\nwords = []\n",
            "[tool.spacy-normalizer]\nlang = 'es'\nwords = [\"año\"]\n\n[tool.other]\nwords = []\n",
        ),
    ],
)
def test_a_settings_file_gains_only_the_word(tmp_path, name, before, after):
    word_lists = pytest.importorskip("spacy_normalizer.cli.editor.word_lists")
    (tmp_path / name).write_bytes(before.encode())
    word_lists.add_to_settings(tmp_path / name, "año")
    written = (tmp_path / name).read_bytes().decode()
    assert written.replace("\n\n", "\n") == after.replace("\n\n", "\n")  # tomlkit may add a blank line


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_word_list_keeps_its_encoding_and_line_ends(tmp_path, encoding):
    word_lists = pytest.importorskip("spacy_normalizer.cli.editor.word_lists")
    (path := tmp_path / "words.txt").write_bytes("niño\r\ncafé".encode(encoding))
    word_lists.add_to_list(path, "año")
    assert path.read_bytes() == "niño\r\ncafé\r\naño\r\n".encode(encoding)
