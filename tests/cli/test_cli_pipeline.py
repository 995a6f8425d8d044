"""The commands with the real component."""

import random
import subprocess
import sys

import pytest

from spacy_normalizer.pipeline import streaming

BEFORE = "I recieved the letter at the café.\nIt was a beautifull day.\n"
AFTER = "I received the letter at the café.\nIt was a beautiful day.\n"


def test_english_in_an_unusual_form(cli):
    def saved(text):
        return text.replace("\n", "\r\n").replace("é", "e\u0301").encode("utf-16")

    assert cli("fix", stdin=saved(BEFORE)).bytes == saved(AFTER)


def test_spanish_in_a_windows_table(cli):
    table = "id;texto\r\n1;Mañana voy a cantar una {} muy bonita.\r\n"
    result = cli("fix a.csv --field texto", {"a.csv": table.format("cancion").encode("cp1252")}, lang="es")
    assert result.bytes == table.format("canción").encode("cp1252")


def test_settings_reach_the_component(cli):
    files = {"a.txt": BEFORE, "words.txt": "recieved\r\n\r\n".encode("utf-16")}
    assert cli("fix a.txt --words words.txt", files).out == BEFORE.replace("beautifull", "beautiful")
    assert cli("fix a.txt --kinds date,accent").out == BEFORE


@pytest.mark.parametrize(
    ("options", "cause"),
    [("", "--lang"), ("--lang zz", "no built-in pack for the language 'zz'"), ("--pack nowhere", "nowhere")],
)
def test_a_missing_language_or_pack_is_named(cli, options, cause):
    result = cli(f"fix {options}", stdin=b"text", lang=None)
    assert (result.status, result.out) == (2, "") and cause in result.err


@pytest.mark.parametrize(
    ("name", "layout"),
    [
        ("a.md", "I @ the letter.\n\n```\nx\n\nI recieved it\n```\n"),
        ("a.html", '<p class="recieved">I @ the letter.</p><script>\n\nI recieved it</script>'),
        ("a.tex", "I @ the letter.\\label{recieved}"),
    ],
)
def test_only_the_prose_of_a_document_is_corrected(cli, name, layout):
    assert cli(f"fix {name}", {name: layout.replace("@", "recieved")}).out == layout.replace("@", "received")


def test_ignore_and_replacements_reach_the_component(cli):
    result = cli("fix --ignore 'reci\\w+' --replace letter=parcel", stdin=BEFORE.encode())
    assert result.out == BEFORE.replace("beautifull", "beautiful").replace("letter", "parcel")


def test_an_underline_grows_only_with_its_title(cli):
    before, after = "The goverment plan\n" + "=" * 18, "The government plan\n" + "=" * 19
    spared = f".. normalizer: ignore\n\n{before}"
    assert cli("fix a.rst", {"a.rst": f"{spared}\n\n{before}"}).out == f"{spared}\n\n{after}"
    for answer, wanted in (b"1\n", after), (b"k\n", before):
        result = cli("fix --interactive a.rst", {"a.rst": before}, stdin=answer)
        assert (result.out, result.err.count("Your choice")) == (wanted, 1)


def test_a_choice_that_would_break_a_table_is_reported(cli):
    table = "+{0}+---+\n| I recieved it | x |\n+{0}+---+\n".format("-" * 15)
    result = cli("fix --interactive a.rst", {"a.rst": table}, stdin=b"e\nnever once received\n")
    assert (result.status, result.out) == (1, table) and "a.rst:2: left as it is" in result.err


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("command", ["check", "check --unknown-words", "fix"])
def test_markup_that_never_closes_is_a_notice_and_no_warning(cli, command):
    result = cli(f"{command} a.md", {"a.md": "Fine.\n\n```\ncode\n\nI recieved it.\n"})
    assert result.status == 2
    assert result.err == "a.md:3: not checked: A code fence is never closed (to line 6)\n"


@pytest.mark.filterwarnings("error")
def test_no_work_is_spent_on_what_is_switched_off(cli):
    chance = random.Random(0)
    noise = "\n".join(
        " ".join("".join(chance.choices("aeioukrstl", k=7)) for _ in range(9)) for _ in range(1500)
    )
    text = f"# normalizer: off\n{noise}\n# normalizer: on\n\n"
    result = cli("fix", stdin=(text + BEFORE).encode())
    assert (result.status, result.err, result.out.removeprefix(text)) == (0, "", AFTER)


def test_unknown_words_by_count_make_a_words_file(cli):
    text = (
        "Qorvantix sells the zibbleflarn. Zibbleflarn and **zibble**flarn fans ask "
        "Qorvantix for a plonktrix.\n\n"
        "`codewordix` and skipthisix\n\nsparedwordix <!-- normalizer: ignore -->\n"
    )
    command = "check a.md --unknown-words --ignore skipthis.."
    result = cli(command, {"a.md": text})
    assert (result.status, result.out) == (0, "zibbleflarn\t3\nQorvantix\t2\nplonktrix\t1\n")
    assert cli(f"{command} --words words", {"words": result.out}).out == ""


def test_the_vocabulary_stops_growing(monkeypatch):
    monkeypatch.setattr(streaming, "_WARM_UP_CHARACTERS", 10)
    correct = streaming.StreamCorrector("en", {})
    (first,) = correct([BEFORE])
    size = len(correct._nlp.vocab.strings)
    assert correct([f"Order {number} is on its way." for number in range(1000, 1050)] + [BEFORE])[-1] == first
    assert len(correct._nlp.vocab.strings) == size


def test_a_long_run_of_marks_is_not_peeled_mark_by_mark():
    assert len(streaming.blank_pipeline("en", {}).make_doc("(" * 300)) == 1


def test_the_installed_command_with_two_jobs():
    command = [sys.executable, "-m", "spacy_normalizer", "fix", "--lang", "en", "--jobs", "2"]
    result = subprocess.run(command, input=BEFORE.encode(), capture_output=True, check=True)
    assert (result.stdout, result.stderr) == (AFTER.encode(), b"")


def test_a_longer_underline_is_listed_only_for_programs(cli):
    files = {"a.rst": "We saw the goverment fall\n=========================\n"}
    assert [cli(f"check a.rst {flag}", files).out.count("\n") for flag in ("", "--json")] == [1, 2]
