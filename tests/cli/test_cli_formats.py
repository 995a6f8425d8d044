"""Files that are refused, and the parts of others that are not read."""

import json

import pytest

from spacy_normalizer.cli.files.formats import FORMATS, SOURCE_CODE
from spacy_normalizer.settings import Settings

pytestmark = pytest.mark.usefixtures("table")

STRUCTURED = [
    (
        "source code",
        "import io\n\n\ndef read(teh):\n    '''Read all of the text.'''\n    return io.open(teh)\n",
    ),
    ("source code", "#!/bin/sh\necho teh\n"),
    ("source code", "// Add one to the count.\nint next(int teh) {\n  return teh + 1;\n}\n"),
    ("source code", ".teh {\n  color: red;\n}\n"),
    ("source code", "[server]\nname = teh\nport = 80\n"),
    ("structured data", "name: teh\njobs:\n  build:\n    steps:\n      - run: make\n"),
    ("structured data", 'msgid "teh"\nmsgstr "el"\n'),
    ("XML", '<?xml version="1.0"?>\n<a>teh</a>'),
    ("XML", '<book>\n  <Title LANG="teh"/>\n'),
    ("XML", "<!-- a -->\n<note>teh</note>\n"),
    ("HTML; read it with --markup html", "<!DOCTYPE html><p>teh"),
    ("LaTeX", "% a\n\\documentclass{article}\nteh"),
    ("a patch", "--- a\n+++ b\n@@ -1 +1 @@\n-teh\n"),
]
PROSE = [
    "import duties on teh goods\nrose in May",
    "<user> teh cat <url>\n<user> <b>yes</b>",
    "<p>teh end</p>",
    "ann: teh\nbob: ok\nann: bye\n",
    "The tenant shall:\n(a) pay teh rent;\n(b) keep the room(s);\n(c) leave.\n",
    "Set teh two values\nas you like them:\n\n    a = 1\n    b = 2\n\nThen run it.\n",
    "[Chorus]\nteh night is long\n[Verse]\n#1 again\n",
]


@pytest.mark.parametrize(
    "name",
    "a.zig a.XML a.yml a.min.js a.org a.xml.orig Jenkinsfile requirements.in.txt".split(),
)
def test_a_name_with_no_reader_is_refused_unless_it_is_called_text(cli, tmp_path, name):
    files = {name: "teh", "b.txt": "teh", ".spacy-normalizer.toml": 'markup = "markdown"'}
    result = cli(f"fix --in-place {name} b.txt", files)
    assert result.status == 2 and f"{name}: is " in result.err and "--markup none" in result.err
    assert [(tmp_path / one).read_text() for one in (name, "b.txt")] == ["teh", "the"]
    assert cli(f"fix {name} --markup none").out == "the"


@pytest.mark.parametrize(("description", "content"), STRUCTURED)
@pytest.mark.parametrize("name", ["-", "a", "a.txt"])
def test_content_tells_where_the_name_does_not(cli, name, description, content):
    result = cli(f"fix {name}", {name: content}, content.encode())
    assert (result.status, result.out) == (2, "") and f"is {description}" in result.err
    assert cli(f"fix {name} --markup none", stdin=content.encode()).out == content.replace("teh", "the")


@pytest.mark.parametrize("text", PROSE)
def test_prose_is_not_taken_for_code(cli, text):
    assert cli("fix train.es", {"train.es": text}).out == text.replace("teh", "the")


def test_a_markup_may_be_named_for_what_it_can_read(cli):
    files = dict.fromkeys(["a.php", "a.py", "a.md", "a.yml"], "a = 1\nb = teh\n")
    commands = "a.php --markup html", "a.md", "a.py --markup html", "a.yml --markup code:yaml"
    assert [cli(f"fix {command}", files).status for command in commands] == [0, 0, 2, 0]


def test_a_folder_skips_a_file_whose_content_is_structured(cli):
    files = {"a.txt": '<?xml version="1.0"?><a>teh</a>', "README": "teh"}
    result = cli("fix .", files)
    assert (result.status, result.out) == (0, "the") and "a.txt: skipped: it is XML" in result.err
    assert cli("fix . a.txt").status == 2


@pytest.mark.parametrize(
    ("command", "settings", "wanted"),
    [
        (".", "", {"notebook"}),
        ("a.py", "", {"code:python"}),
        ("--code .", "", {"code:python", "code:make", "code:notebook"}),
        (".", "code = true", {"code:python", "code:make", "code:notebook"}),
        ("--no-code .", "code = true", {"notebook"}),
    ],
)
def test_code_is_read_if_it_is_named_or_asked_for(cli, table, command, settings, wanted):
    files = dict.fromkeys(["a.py", "Makefile", "b.ipynb", "c.min.js"], "a") | {
        ".spacy-normalizer.toml": settings
    }
    result = cli(f"check {command}", files)
    assert {setup["markup"] for setup in table.setups} == wanted
    assert ("needs --code: 2" in result.err) == (wanted == {"notebook"})


def test_each_language_in_the_table_has_a_lexer():
    for one in FORMATS:
        if one.reader == SOURCE_CODE:
            assert Settings(markup=one.markup).markup.startswith("code:")
    with pytest.raises(ValueError, match="name a lexer"):
        Settings(markup="code:pyton")


LONG = "teh start\n\nand too much\nto read\n"


@pytest.mark.parametrize("command", ["check", "fix", "fix --diff", "fix --in-place", "report"])
def test_an_unread_part_is_named_and_fails_the_run(cli, tmp_path, command):
    result = cli(f"{command} a.txt", {"a.txt": LONG})
    assert result.status == 2 and "a.txt:3: not checked: It was too much (to line 4)\n" in result.err
    assert "the" in result.out + (tmp_path / "a.txt").read_text()
    assert ("Not checked: It was too much" in result.out) == (command == "report")


def test_an_unread_part_shows_in_the_logs_for_ci(cli):
    (run,) = json.loads(cli("check --format sarif a.txt", {"a.txt": LONG}).out)["runs"]
    (notice,) = run["invocations"][0]["toolExecutionNotifications"]
    place = {"artifactLocation": {"uri": "a.txt"}, "region": {"startLine": 3}}
    assert notice["locations"] == [{"physicalLocation": place}]
    assert (notice["level"], notice["properties"]) == ("error", {"reason": "work_limit"})
    assert "::error file=a.txt,line=3::a.txt:3: not checked" in cli("check --format github a.txt").out


def test_an_unread_part_of_a_field_is_placed_in_its_file(cli):
    table = 'a,b\n1,ok\n2,"""x""\ntoo much"\n'
    result = cli("fix --field b", stdin=table.encode())
    assert (result.status, result.out) == (2, table) and "<stdin>:4: not checked" in result.err


@pytest.mark.parametrize(("rest", "status"), [("", 0), ("# normalizer: on\nmore", 2)])
def test_what_is_switched_off_need_not_be_read(cli, rest, status):
    assert cli("check", stdin=f"# normalizer: off\ntoo much\n{rest}".encode()).status == status


@pytest.mark.parametrize(
    ("name", "text", "notes"),
    [
        ("a.txt", "«un deux»\n\n«trois quatre» five", 1),
        ("a.txt", "«un» two three", 0),
        ("a.md", "«un deux» three\n\n```\nmuch more code than prose\n```", 1),
        ("a.csv --field a", "a\n«un deux»\n«trois»\nfour", 1),
    ],
)
def test_a_file_mostly_in_another_language_is_named_once(cli, name, text, notes):
    result = cli(f"check {name}", {name.split()[0]: text})
    assert (result.status, result.err.count("another language")) == (0, notes)
