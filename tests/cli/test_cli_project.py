"""A repository: its settings file, its .gitignore, and the flags that go over them."""

import shutil
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("table")

OWN = ".spacy-normalizer.toml"


def checked(result):
    return [Path(line.partition(":")[0]).as_posix() for line in result.out.splitlines()]


@pytest.mark.parametrize(
    ("name", "top"),
    [
        (OWN, ""),
        (OWN, "[tool.spacy-normalizer]\n"),
        ("pyproject.toml", "[project]\n[tool.spacy-normalizer]\n"),
    ],
)
def test_settings_are_found_upward_from_the_file(cli, table, name, top):
    files = {
        f"p/{name}": top + 'lang = "es"\nthreshold = 0.9',
        "p/d/pyproject.toml": "{{",
        "p/d/a.txt": "teh",
    }
    assert cli("fix p/d/a.txt", files, lang=None).out == "the"
    assert table.setups == [{"lang": "es", "threshold": 0.9}]


def test_each_file_follows_the_nearest_settings(cli, table):
    files = {OWN: 'lang = "en"\nprofile = "ocr"', "a.txt": "x", f"es/{OWN}": 'lang = "es"', "es/b.txt": "x"}
    assert cli("check .", files, lang=None).status == 0
    assert table.setups == [{"lang": "en", "profile": "ocr"}, {"lang": "es"}]


def test_standard_input_follows_the_current_folder_and_settings_can_be_chosen(cli, table):
    files = {OWN: 'lang = "fi"\nprofile = "ocr"'.encode("utf-16"), "other.toml": 'lang = "eu"'}
    for options in "", "--config other.toml", "--no-config --lang en":
        cli(f"check {options}", files, lang=None)
    assert table.setups == [{"lang": "fi", "profile": "ocr"}, {"lang": "eu"}, {"lang": "en"}]


def test_flags_win_and_add_to_the_lists(cli, table):
    settings = """
        lang = "es"
        profile = "ocr"
        kinds = ["date"]
        words = ["one"]
        ignore = ["a+"]
        replacements = {x = "y", k = "l"}
    """
    files = {OWN: settings, "w1": "two\n", "w2": "three\t5\n", "pairs": "m n\to p\n\nq=r\n"}
    flags = (
        "--profile social --kinds case --words w1 --words w2 --ignore b+ --replace x=z --replacements pairs"
    )
    assert cli(f"check {flags} --dialect en-US --language-model some/model", files).status == 0
    assert table.setups == [
        {
            "lang": "en",
            "profile": "social",
            "kinds": ["case"],
            "words": ["one", "two", "three"],
            "ignore": ["a+", "b+"],
            "replacements": {"x": "z", "k": "l", "m n": "o p", "q": "r"},
            "dialect": "en-US",
            "language_model": "some/model",
        }
    ]


def test_a_switch_can_be_turned_either_way(cli, table):
    cli("check --expand-obscenities")
    for flag in "", "--no-expand-obscenities":
        cli(f"check {flag}", {OWN: "expand-obscenities = true"})
    assert [setup["expand_obscenities"] for setup in table.setups] == [True, True, False]


def test_paths_in_a_settings_file_are_relative_to_it(cli, table, tmp_path):
    settings = 'pack = "pack"\nwords = "w"\nreplacements = "r"\nlanguage-model = "model"'
    cli("check p", {f"p/{OWN}": settings, "p/w": "one", "p/r": "x=y", "p/model/f": "", "p/a.txt": "x"})
    (setup,) = table.setups
    assert (setup["words"], setup["replacements"]) == (["one"], {"x": "y"})
    assert (Path(setup["pack"]), Path(setup["language_model"])) == (tmp_path / "p/pack", tmp_path / "p/model")


@pytest.mark.parametrize(
    ("settings", "flags", "wanted"),
    [
        ("", "--lang en-GB", {"lang": "en", "dialect": "en-GB"}),
        ("", "--lang en_us", {"lang": "en", "dialect": "en-US"}),
        ("", "--lang en-GB --dialect auto", {"lang": "en", "dialect": "auto"}),
        ("", "--lang EN", {"lang": "en"}),
        ('skip = ["date"]', "--lang en --skip case,es.b", {"lang": "en", "skip": ["date", "case", "es.b"]}),
        ("", "--lang es-MX", {"lang": "es"}),
        ('lang = "en-GB"', "", {"lang": "en", "dialect": "en-GB"}),
        ('dialect = "en-US"', "--lang en-GB", {"lang": "en", "dialect": "en-GB"}),
        ('dialect = "en-US"', "--lang en", {"lang": "en", "dialect": "en-US"}),
        ('dialect = "en-US"', "--lang es", {"lang": "es"}),
    ],
)
def test_a_language_tag_may_name_the_dialect(cli, table, settings, flags, wanted):
    assert cli(f"check {flags}", {OWN: settings}, lang=None).status == 0
    assert table.setups == [wanted]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("treshold = 1", "Unknown setting 'treshold'; try threshold"),
        ("threshold = 2", "from 0 to 1"),
        ('skip = [""]', "is no kind"),
        ("lang = 5", "`lang` must be"),
        ('lang = "en-AU"', "no dialect 'en-AU'"),
        ('exclude = "a"', "`exclude` must be a list"),
        ('exclude = ["!"]', "'!'"),
        ('ignore = ["("]', "not a regular expression"),
        ('words = "gone"', "gone: No such file"),
        ('replacements = "a.txt"', "a.txt:1: expected OLD=NEW"),
        ("lang = en", "invalid TOML"),
    ],
)
def test_a_fault_in_the_settings_names_the_file_and_the_cause(cli, settings, cause):
    result = cli("fix a.txt", {OWN: settings, "a.txt": "teh"})
    assert (result.status, result.out) == (2, "") and OWN in result.err and cause in result.err


def test_exclude_holds_in_folders_and_for_named_files(cli):
    files = dict.fromkeys(["a.txt", "b.md", "old/c.txt", "d/old/e.txt", "d/f.txt"], "teh")
    files[OWN] = 'exclude = ["/old", "*.md"]'
    assert checked(cli("check . --exclude f.txt", files)) == ["a.txt", "d/old/e.txt"]
    result = cli("check b.md old/c.txt")
    assert (result.status, result.out, result.err) == (
        0,
        "",
        "Read 0 files; skipped 2 files (excluded: 2).\n",
    )


IGNORING = {
    ".gitignore": "build/\n*.gen.md\n!keep.gen.md\n/top.txt\n!\n",
    "d/.gitignore": "\ufeffnotes.txt\r\n!b.gen.md\r\n",
} | dict.fromkeys(
    "a.gen.md keep.gen.md top.txt notes.txt build/x.txt build/keep.gen.md "
    "d/top.txt d/notes.txt d/b.gen.md d/c.gen.md d/build/y.txt".split(),
    "teh",
)


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
@pytest.mark.parametrize("folder", [".", "d"])
def test_a_folder_leaves_out_what_git_does(cli, folder):
    subprocess.run(["git", "init", "-q"], check=True)
    found = checked(cli(f"check {folder}", IGNORING))
    command = ["git", "ls-files", "--others", "--exclude-standard", folder]
    by_git = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    assert found == [name for name in by_git if not name.endswith(".gitignore")] != []


def test_what_git_ignores_is_read_when_it_is_named(cli):
    assert checked(cli("check top.txt d/build", IGNORING)) == ["top.txt", "d/build/y.txt"]


def test_the_summary_counts_what_was_skipped(cli):
    files = dict.fromkeys(["a.txt", "b.py", "requirements-dev.txt", "c.md", "build/d.txt"], "teh")
    result = cli("check . --exclude c.md", files | {".gitignore": "build"})
    assert checked(result) == ["a.txt"]
    reasons = "excluded: 1, in .gitignore: 1, needs --code: 1, other format: 1"
    assert result.err == f"Read 1 file; skipped 3 files and 1 folder ({reasons}).\n"


def test_the_manuals_settings_file_is_valid(cli, table):
    manual = (Path(__file__).parents[2] / "docs" / "command-line.md").read_text("utf-8")
    settings = manual.partition("```toml\n")[2].partition("```")[0]
    assert cli("check", {"pyproject.toml": settings, "docs/words.txt": "one"}, lang=None).status == 0
    assert (table.setups[0]["dialect"], table.setups[0]["words"]) == ("en-GB", ["one"])
