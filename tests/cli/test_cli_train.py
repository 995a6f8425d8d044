"""What `train` and `evaluate` make of users' files before training sees them."""

import gzip
import json

import pytest

from spacy_normalizer.cli import train
from spacy_normalizer.text.files import read_lines

TEXT = "Él vio la canción.\r\nOtra línea.\r\n"


@pytest.fixture
def taught(monkeypatch):
    """Stands in for the training, and notes the lines that it could read."""
    lines = {}

    def make_pack(output, lang, material, *_):
        paths = [file.path for file in material.text_files()] + [material.words] * bool(material.words)
        lines.update({path.name: list(read_lines(path)) for path in paths + material.errors})

    monkeypatch.setattr(train, "make_pack", make_pack)
    return lines


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-le", "utf-32"])
def test_wide_text_is_read_as_utf_8_is(cli, taught, encoding):
    wide = TEXT.encode(encoding)
    files = {"t/a.txt": TEXT, "t/d/b.txt": wide, "t/c.txt.gz": gzip.compress(wide), "p.tsv": wide}
    assert cli("train out --text t --pairs p.tsv", files).status == 0
    assert taught == dict.fromkeys(["a.txt", "b.txt", "c.txt.gz", "p.tsv"], TEXT.splitlines())


def test_every_word_list_is_used(cli, taught):
    files = {"a.txt": TEXT, "one": "uno".encode("utf-16"), "two": "dos\t7\n"}
    assert cli("train out --text a.txt --words one --words two", files).status == 0
    assert taught["words.txt"] == ["uno", "dos"]


def test_wide_text_that_is_cut_short_is_named(cli, taught):
    result = cli("train out --text a.txt", {"a.txt": TEXT.encode("utf-16")[:-1]})
    assert (result.status, taught) == (2, {}) and "a.txt is cut short" in result.err


def test_a_fault_in_wide_examples_names_the_users_file(cli):
    content = json.dumps({"text": "a", "gold": "a"}) + "\n{\n"
    result = cli("evaluate d/e.jsonl", {"d/e.jsonl": content.encode("utf-16")})
    assert result.status == 2 and result.err.replace("\\", "/").startswith("spacy-normalizer: d/e.jsonl")
