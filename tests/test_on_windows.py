"""What Windows does differently, imitated so that it is tested on any system."""

import os
import shutil
import sys
import tempfile
from pathlib import Path

import pytest

from spacy_normalizer import PackError
from spacy_normalizer.cli import main
from spacy_normalizer.packs import narrow_path, ngrams
from spacy_normalizer.packs.pack import Pack

MAPS = Path("/proc/self/maps")


@pytest.fixture
def accented(toy_pack, tmp_path, monkeypatch):
    """A pack under a name that is not ASCII, and a KenLM that reads names in a Windows code page."""
    load = ngrams.kenlm.Model
    monkeypatch.setattr(ngrams.kenlm, "Model", lambda name, config: load(name.decode("cp1252"), config))
    monkeypatch.setattr(narrow_path, "_IS_WINDOWS", True)
    return shutil.copytree(toy_pack, tmp_path / "José")


def test_a_pack_opens_under_a_name_that_is_not_ascii(accented, tmp_path, monkeypatch):
    (public := tmp_path / "Public").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(accented))
    monkeypatch.setenv("PUBLIC", str(public))
    assert "k" in Pack(accented).letters
    assert not list(public.iterdir())


def test_a_short_name_is_used_where_there_is_one(accented, toy_pack, monkeypatch):
    monkeypatch.setattr(narrow_path, "_short_name", lambda path: str(toy_pack / path.name))
    monkeypatch.delattr(narrow_path, "_linked")
    assert "k" in Pack(accented).letters


def test_a_name_that_cannot_be_opened_is_not_called_damage(accented, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(narrow_path, "_short_name", str)
    monkeypatch.setattr(narrow_path, "_link_folder", refuse)
    with pytest.raises(PackError, match="only ASCII"):
        Pack(accented)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux allows such a name")
def test_a_pack_opens_under_a_name_that_is_not_utf_8(toy_pack, tmp_path):
    assert "k" in Pack(shutil.copytree(toy_pack, tmp_path / os.fsdecode(b"Jos\xe9"))).letters


@pytest.fixture
def mapped_files_stay(monkeypatch):
    """Refuse to move, replace or remove a mapped file, or a folder that holds one."""
    if not MAPS.exists():
        pytest.skip("this system does not list the mapped files")

    def guarded(call):
        def change(*paths, **options):
            maps = MAPS.read_text(errors="replace")
            for path in map(os.path.realpath, paths):
                if f" {path}\n" in maps or f" {path}/" in maps:
                    raise PermissionError(13, "Access is denied", path)
            return call(*paths, **options)

        return change

    for name in "rename", "replace", "unlink":
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
        if hasattr(Path, "_accessor"):  # Python 3.10 keeps its own references to them
            monkeypatch.setattr(Path._accessor, name, getattr(os, name))


def train(*arguments):
    return main(["train", *map(str, arguments)])


def test_train_moves_no_file_that_is_mapped(toy_pack, toy_text, tmp_path, mapped_files_stay):
    folder, model = tmp_path / "pack", ngrams.model_path(toy_pack, "truecase")
    assert train(folder, "--lang", "it", "--text", toy_text) == 0
    assert train(folder, "--lang", "it", "--pack", folder, "--text", toy_text, "--kenlm", model) == 0
    assert list(tmp_path.iterdir()) == [folder]


def test_a_pack_that_is_in_use_stays_and_the_new_one_is_kept(toy_pack, tmp_path, mapped_files_stay, capsys):
    in_use = Pack(shutil.copytree(toy_pack, tmp_path / "pack"))
    (tmp_path / "words.txt").write_text("berisu\n")
    assert train(in_use.folder, "--lang", "it", "--pack", toy_pack, "--words", tmp_path / "words.txt") == 2
    (kept,) = tmp_path.glob("pack-new-*")
    assert str(kept) in capsys.readouterr().err
    assert Pack(in_use.folder).checksums == in_use.checksums != Pack(kept).checksums
