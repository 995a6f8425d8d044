import json

import pytest

pytestmark = pytest.mark.usefixtures("table")

TEXT = "In teh house.\nA cancion\nfor all, and a form.\n"


@pytest.fixture
def check(cli):
    """Check a text against the baseline of TEXT."""
    assert cli("check --write-baseline known.json d", {"d/a.txt": TEXT}).status == 0
    return lambda text, flags="": cli(f"check --baseline known.json d {flags}", {"d/a.txt": text})


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        "New line.\n\nA cancion\nfor all.\nIn teh house.\n",
        "In teh house. A\ncancion for all.\n",
        "In teh garden.\r\nA cancion\r\n",
    ],
    ids=["same", "moved", "wrapped", "edited"],
)
def test_known_errors_pass(check, text):
    result = check(text)
    assert (result.status, result.out) == (0, "") and "not listed: 2.\n" in result.err


@pytest.mark.parametrize("rest", [TEXT, TEXT.replace("teh", "the")])
def test_the_same_misspelling_in_a_new_place_fails(check, rest):
    result = check(f"On teh roof.\n{rest}")
    assert result.status == 1 and [line.split(":")[1] for line in result.out.splitlines()] == ["1"]
    assert ("No longer found: 1" in result.err) == (rest != TEXT)


def test_a_copy_of_a_known_error_fails(check, cli):
    assert len(json.loads(check(TEXT * 2, "--format sarif").out)["runs"][0]["results"]) == 2
    assert cli("check --baseline known.json b.txt", {"b.txt": TEXT}).status == 1


def test_doubts_are_still_listed_on_request(check):
    result = check(TEXT, "--all")
    assert result.status == 0 and result.out.count("\n") == result.out.count("possible") == 1


def test_a_baseline_holds_from_another_folder(check, cli, monkeypatch):
    monkeypatch.chdir("d")
    assert cli("check --baseline ../known.json a.txt").status == 0


def test_the_rows_of_a_table_may_move(cli):
    cli("check --field b --write-baseline k.json a.csv", {"a.csv": "a,b\n1,teh\n2,in teh end\n"})
    result = cli(
        "check --field b --baseline k.json a.csv", {"a.csv": "a,b\n2,in teh end\n3,teh\n4,cancion\n"}
    )
    assert result.out.startswith("a.csv:4:") and result.out.count("\n") == 1


def test_the_first_format_is_read_and_written(cli, tmp_path):
    stored = '{\n  "spacy-normalizer-baseline": 1,\n'
    stored += '  "files": {\n    "a.txt": [\n      ["é", "teh", ""]\n    ]\n  }\n}\n'
    assert cli("check --baseline k.json a.txt", {"k.json": stored, "a.txt": "é teh"}).status == 0
    cli("check --write-baseline k.json a.txt")
    assert (tmp_path / "k.json").read_text("utf-8") == stored


@pytest.mark.parametrize(
    ("flag", "content", "cause"),
    [
        ("--baseline", "<<<<<<< HEAD", "damaged"),
        ("--baseline", '{"spacy-normalizer-baseline": 1, "files": {"a": [1]}}', "damaged"),
        ("--baseline", '{"spacy-normalizer-baseline": 2}', "later release"),
        ("--write-baseline", "My essay.", "not overwritten"),
    ],
)
def test_a_file_that_is_no_baseline_is_refused_and_kept(cli, tmp_path, flag, content, cause):
    result = cli(f"check {flag} k", {"k": content}, b"teh")
    assert result.status == 2 and cause in result.err and (tmp_path / "k").read_text() == content
