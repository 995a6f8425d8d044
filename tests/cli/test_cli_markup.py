"""Files with markup, and the inline marks that spare a line or a stretch."""

import pytest

from spacy_normalizer.limits import LONGEST_RECORD
from spacy_normalizer.settings import MARKUPS, SCANNED_MARKUPS

pytestmark = pytest.mark.usefixtures("table")


def markups(table):
    return [setup.get("markup") for setup in table.setups]


def test_a_folder_takes_every_format_by_its_extension(cli, table):
    files = dict.fromkeys(["a.txt", "b.MD", "c.html", "d.rst", "e.tex", "f.srt", "g.vtt", "h.mdx"], "teh")
    files |= {"i.adoc": "teh", "j.ipynb": "teh"}
    assert cli("fix .", files).out == "the" * len(files)
    assert markups(table) == [
        None,
        "markdown",
        "html",
        "rst",
        "latex",
        "subtitles",
        "mdx",
        "asciidoc",
        "notebook",
    ]
    assert set(markups(table)) >= set(MARKUPS) - set(SCANNED_MARKUPS)


@pytest.mark.parametrize(
    ("command", "settings", "wanted"),
    [
        ("a.md --markup rst", "", ["rst"]),
        ("a.md --markup none", "", [None]),
        ("--markup latex", "", ["latex"]),
        ("a.md b.txt", 'markup = "rst"', ["markdown", "rst"]),
        ("b.txt --markup none", 'markup = "rst"', [None]),
        ("c.csv --field a --markup html", "", ["html"]),
    ],
)
def test_markup_can_be_named(cli, table, command, settings, wanted):
    files = {"a.md": "x", "b.txt": "x", "c.csv": "a\nx", ".spacy-normalizer.toml": settings}
    assert cli(f"check {command}", files).status == 0
    assert markups(table) == wanted


def test_a_document_of_any_length_reaches_the_component_whole(cli, table):
    text = "```\n" + "some code\n\n" * (LONGEST_RECORD // 10) + "```\n"
    assert cli("fix a.md", {"a.md": text}).out == text
    assert table.texts == [text]


@pytest.mark.parametrize(
    ("name", "top", "encoding"),
    [
        ("a.html", '<!-- <meta charset="koi8-r"> --><meta charset="iso-8859-1">', "cp1252"),
        ("a.html", '<meta charset="iso-8859-1"> é', "utf-8"),
        ("a.html", '<meta charset="latin1"> “€”', "cp1252"),
        ("a.html", '<meta content="text/html; charset=US-ASCII"> “€”', "cp1252"),
        ("a.py", "#!/bin/python\n# -*- coding: mac-roman -*-\n# é", "mac-roman"),
        ("a.tex", "\\usepackage[latin1]{inputenc}", "latin-1"),
        ("a.tex", "\\usepackage[applemac]{inputenc} é", "mac-roman"),
    ],
)
def test_a_declared_encoding_holds_unless_the_file_is_plainly_utf_8(cli, name, top, encoding):
    result = cli(f"fix {name}", {name: f"{top}\ncancion".encode(encoding)})
    assert (result.bytes, result.err) == (f"{top}\ncanción".encode(encoding), "")


def test_html_gets_a_reference_for_what_its_encoding_cannot_hold(cli):
    assert cli("fix a.html", {"a.html": "é sakki".encode("cp1252")}).bytes == "é &#269;akki".encode("cp1252")


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("name", "comment"),
    [
        ("a.md", "<!-- {} -->"),
        ("a.html", "<!--{}-->"),
        ("a.mdx", "{{/* {} */}}"),
        ("a.rst", ".. {}"),
        ("a.tex", "% {}"),
        ("a.vtt", "NOTE {}"),
        ("a.txt", "# {}"),
    ],
)
def test_marks_spare_a_line_or_a_stretch(cli, name, comment, end):
    ignore, off, on = (comment.format(f"normalizer: {order}") for order in ("ignore", "off", "on"))
    lines = ["@", f"teh {ignore}", "@", ignore, "", "teh", "@", off, "teh", "", "teh", on, "@", off, "teh"]
    layout = end.join(lines)
    assert cli(f"fix {name}", {name: layout.replace("@", "teh")}).out == layout.replace("@", "the")
    assert len(cli(f"check --all {name}").out.splitlines()) == layout.count("@")


@pytest.mark.parametrize(
    "layout",
    [
        "@ <!-- normalizer: off --> teh <!-- normalizer: on --> @",
        "teh <!-- normalizer: ignore, it is a name -->\n@",
        "Write `<!-- normalizer: off -->` to stop @ tool.\n@",
        "We have a normalizer: off we go to @ shop.\n@",
    ],
)
def test_a_mark_counts_only_as_a_comment(cli, layout):
    assert cli("fix a.md", {"a.md": layout.replace("@", "teh")}).out == layout.replace("@", "the")


def test_a_stretch_runs_on_across_pieces_but_not_into_the_next_file(cli, table):
    spared = "# normalizer: off\n" + "teh paragraph\n\n" * 20_000
    result = cli("fix a.txt b.txt", {"a.txt": f"{spared}# normalizer: on\nteh\n{spared}", "b.txt": "teh"})
    assert len(table.texts) > 3 and result.out == f"{spared}# normalizer: on\nthe\n{spared}the"
