"""Where `fix` reads and writes: folders, diffs, files in place, questions and workers."""

import os
import random
import shutil
import signal
import subprocess
import sys

import pytest

from spacy_normalizer.cli import ENDING_SIGNALS, workers
from spacy_normalizer.cli.choices import Setup
from spacy_normalizer.cli.files import plain
from spacy_normalizer.cli.files.reading import read_records
from spacy_normalizer.cli.files.source import Source

pytestmark = pytest.mark.usefixtures("table")
forks = pytest.mark.skipif(sys.platform != "linux", reason="only a forked worker inherits the stand-in")

MANY_BATCHES = "".join(f"teh paragraph number {number}\n\n" for number in range(3000))


@pytest.fixture(autouse=True)
def short_pieces(monkeypatch):
    monkeypatch.setattr(plain, "_LONGEST_PIECE", 10_000)


def contents(folder):
    return {
        file.relative_to(folder).as_posix(): file.read_text() for file in folder.rglob("*") if file.is_file()
    }


def after_one_batch(monkeypatch, action):
    correct = workers.Checker.check

    def interrupted(self, tasks, *rest):
        if "number 0" not in tasks[0].text:
            action()
        return correct(self, tasks, *rest)

    monkeypatch.setattr(workers.Checker, "check", interrupted)


def test_a_folder_stands_for_its_text_files_or_its_tables(cli, tmp_path):
    files = {"d/a.txt": "teh", "d/e/b.MD": "teh", "d/c.py": "teh", "d/.git/x.txt": "teh", "d/t.csv": "a\nteh"}
    assert cli("fix --in-place d d/a.txt", files).status == 0
    files |= {"d/a.txt": "the", "d/e/b.MD": "the"}
    assert contents(tmp_path) == files
    assert cli("fix --in-place d --field a").status == 0
    assert contents(tmp_path) == files | {"d/t.csv": "a\nthe"}


def test_a_bad_file_does_not_stop_the_others(cli, tmp_path):
    result = cli("fix --in-place .", {"a.txt": "teh", "b.txt": "%PDF-teh", "c.txt": "", "d.txt": "teh"})
    assert result.status == 2 and "b.txt: is a PDF file" in result.err
    assert contents(tmp_path) == {"a.txt": "the", "b.txt": "%PDF-teh", "c.txt": "", "d.txt": "the"}


@pytest.mark.skipif(os.name != "posix", reason="modes and links")
def test_in_place_keeps_the_mode_and_links_and_spares_a_correct_file(cli, tmp_path):
    wrong, right, link = tmp_path / "wrong.txt", tmp_path / "right.txt", tmp_path / "link.txt"
    wrong.write_text("teh")
    wrong.chmod(0o640)
    link.symlink_to(wrong)
    right.write_text("the")
    inode = right.stat().st_ino
    cli("fix --in-place link.txt right.txt")
    assert (wrong.read_text(), wrong.stat().st_mode & 0o777, link.is_symlink()) == ("the", 0o640, True)
    assert right.stat().st_ino == inode


def test_a_missing_path_or_an_empty_folder_does_not_stop_the_others(cli, tmp_path):
    (tmp_path / "empty").mkdir()
    result = cli("fix --in-place a.txt gone.txt empty b.txt", {"a.txt": "teh", "b.txt": "teh"})
    assert result.status == 2 and contents(tmp_path) == {"a.txt": "the", "b.txt": "the"}
    assert "gone.txt: no such file" in result.err and "empty: the folder has no file" in result.err


@pytest.mark.parametrize(
    "command",
    [
        "fix a.txt --lang en b.txt --jobs 1 ./-c.txt",
        "fix --lang en -- a.txt b.txt -c.txt",
        "fix a.txt --lang en b.txt -- -c.txt",
    ],
)
def test_options_may_stand_between_file_names(cli, command):
    result = cli(command, {"a.txt": "teh a ", "b.txt": "teh b ", "-c.txt": "teh c"}, lang=None)
    assert (result.status, result.out) == (0, "the a the b the c")


def test_in_place_keeps_extended_attributes(cli, tmp_path):
    file = tmp_path / "a.txt"
    file.write_text("teh")
    try:
        os.setxattr(file, "user.origin", b"scanner")
    except (AttributeError, OSError):
        pytest.skip("no extended attributes here")
    assert cli("fix --in-place a.txt").status == 0
    assert (file.read_text(), os.getxattr(file, "user.origin")) == ("the", b"scanner")


@pytest.mark.parametrize("number", [signal.SIGINT, *ENDING_SIGNALS])
def test_an_interrupted_run_leaves_the_old_file_and_nothing_else(cli, tmp_path, monkeypatch, request, number):
    drafts, handler = [], signal.signal(number, signal.SIG_DFL)  # the tests themselves may run under nohup
    request.addfinalizer(lambda: signal.signal(number, handler))

    def interrupt():
        drafts.extend(tmp_path.glob(".*.part"))
        signal.default_int_handler(number, None) if number == signal.SIGINT else signal.raise_signal(number)

    after_one_batch(monkeypatch, interrupt)
    assert cli("fix --in-place a.txt", {"a.txt": MANY_BATCHES}).status == 128 + number
    assert drafts and contents(tmp_path) == {"a.txt": MANY_BATCHES}


@pytest.mark.skipif(os.name != "posix", reason="needs SIGHUP")
def test_a_run_under_nohup_outlives_its_terminal(cli, monkeypatch):
    assert signal.SIGHUP in ENDING_SIGNALS
    after_one_batch(monkeypatch, lambda: signal.raise_signal(signal.SIGHUP))
    before = signal.signal(signal.SIGHUP, signal.SIG_IGN)
    try:
        assert cli("fix --in-place a.txt", {"a.txt": MANY_BATCHES}).status == 0
    finally:
        signal.signal(signal.SIGHUP, before)


def test_a_read_only_file_fails_only_if_it_needs_a_change(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # root may write to any file
    assert cli("fix --in-place a.txt", {"a.txt": "the"}).status == 0
    result = cli("fix --in-place a.txt", {"a.txt": "the\n\nteh"})
    assert result.status == 2 and "read-only" in result.err
    assert contents(tmp_path) == {"a.txt": "the\n\nteh"}


def test_a_file_edited_meanwhile_is_not_replaced(cli, tmp_path, monkeypatch):
    after_one_batch(monkeypatch, lambda: (tmp_path / "a.txt").write_text("newer"))
    result = cli("fix --in-place a.txt", {"a.txt": MANY_BATCHES})
    assert result.status == 2 and "changed while" in result.err
    assert contents(tmp_path) == {"a.txt": "newer"}


def test_a_diff_has_context_and_separate_hunks(cli):
    result = cli("fix --diff a.txt b.txt", {"a.txt": "teh\n1\n2\n3\n4\n5\n6\n7\nteh", "b.txt": "right\n"})
    assert result.out == (
        "--- a.txt\n+++ a.txt\n@@ -1,4 +1,4 @@\n-teh\n+the\n 1\n 2\n 3\n@@ -6,4 +6,4 @@\n 5\n 6\n 7\n"
        "-teh\n\\ No newline at end of file\n+the\n\\ No newline at end of file\n"
    )


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_applying_the_diff_gives_what_fix_prints(cli, tmp_path):
    chance = random.Random(0)
    lines = [
        "teh é\n",
        "some\nthing\n",
        "an exam-\nple x\n",
        "\n",
        "teh\r\n",
        "teh x. " * 2000,
        *["ok\n"] * 9,
    ]
    encodings = ["utf-8", "utf-8-sig", "cp1252"]
    files = {
        f"d/{number} é.txt": "".join(chance.choices(lines, k=40)).encode(encodings[number % 3])
        for number in range(9)
    }
    wanted, patch = cli("fix d", files).bytes, cli("fix --diff d").bytes
    subprocess.run(["git", "-c", "core.autocrlf=false", "apply", "-p0"], input=patch, check=True)
    assert b"".join((tmp_path / name).read_bytes() for name in files) == wanted != b"".join(files.values())


@pytest.mark.parametrize(
    ("answers", "wanted"),
    [
        ("\n\n\n", "the form, odd pair, the"),
        ("2\n1\nk\n", "ten from, odd pair, teh"),
        ("7\nx\ne\nthy\n\n1\n", "thy form, odd pair, the"),
        ("i\n1\n1\n", "teh from, odd pair, teh"),
        ("1\nq\n1\n", "the form, odd pair, teh"),
        ("1\n", "the form, odd pair, teh"),
    ],
)
def test_interactive_takes_what_the_user_picks(cli, answers, wanted):
    result = cli("fix --interactive a.txt", {"a.txt": "teh form, odd pair, teh"}, stdin=answers.encode())
    assert (result.status, result.out) == (0, wanted)
    assert (
        "a.txt:1:1: spelling" in result.err and "[teh] form" in result.err and "1 the   2 ten" in result.err
    )


@pytest.mark.parametrize("command", ["fix", "fix --diff", "check", "report", "fix --interactive"])
def test_a_terminal_is_sent_no_control_characters_from_the_text(cli, command):
    result = cli(
        f"{command} a.txt", {"a.txt": "\x1b]0;x\x07 markup \x9b\u202e\n"}, stdin=b"\n", terminal=True
    )
    assert "\\x1b[2J" in result.out
    assert not {"\x1b", "\x07", "\x9b", "\u202e"} & set(result.out + result.err)


def test_progress_is_shown_only_on_a_terminal(cli):
    assert "%|" in cli("fix --in-place a.txt", {"a.txt": "teh"}, terminal=True).err
    assert cli("fix --in-place a.txt", {"a.txt": "teh"}).err == "a.txt: corrected\n"


@forks
def test_workers_share_one_file_and_keep_its_order(cli, table):
    result = cli("fix --jobs 2 a.txt b.txt", {"a.txt": MANY_BATCHES * 3, "b.txt": "teh end"})
    assert result.out == (MANY_BATCHES * 3 + "teh end").replace("teh", "the")
    assert table.texts == []


@forks
def test_a_dead_worker_is_reported_and_nothing_is_saved(cli, tmp_path, monkeypatch):
    after_one_batch(monkeypatch, lambda: os._exit(1))
    result = cli("fix --in-place --jobs 2 a.txt", {"a.txt": MANY_BATCHES})
    assert result.status == 2 and "worker process died" in result.err
    assert contents(tmp_path) == {"a.txt": MANY_BATCHES}


@pytest.mark.parametrize("jobs", [1, pytest.param(2, marks=forks)])
def test_reading_stays_only_a_little_ahead_of_writing(tmp_path, jobs):
    (tmp_path / "a.txt").write_text(MANY_BATCHES * 20)
    source = Source(str(tmp_path / "a.txt"))
    records = read_records(source, {})
    setups = {source.path: Setup("en", "{}")}
    corrected = workers.with_corrections(((source, record) for record in records), setups, jobs)
    next(corrected)
    corrected.close()
    assert next(records).position.offset < len(MANY_BATCHES) * 5


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("fix --in-place", "cannot replace standard input"),
        ("fix --interactive", "must be in a file"),
        ("fix missing.txt", "missing.txt: no such file"),
        ("fix . --field text", "no file that ends in .csv"),
        ("fix a.txt --jobs 0", "from 1 up"),
        ("fix a.txt --encoding base64", "unknown encoding"),
        ("fix a.txt --kinds speling", "Unknown kind 'speling'"),
        ("fix a.txt --threshold 50", "from 0 to 1"),
        ("fix a.txt --words none.txt", "none.txt: No such file"),
        ("report a.txt --output ./a.txt", "would overwrite"),
        ("report a.txt --output no/r.html", "no/r.html: not saved"),
    ],
)
def test_a_wrong_command_line_is_refused_before_any_work(cli, table, command, cause):
    result = cli(command, {"a.txt": "teh"})
    assert (result.status, result.out, table.texts) == (2, "", []) and cause in result.err
