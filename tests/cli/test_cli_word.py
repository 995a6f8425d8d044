"""Word documents: text is read across runs, and all formatting stays."""

import io
import re
import zipfile

import pytest

from spacy_normalizer.cli.files import finding, source

etree = pytest.importorskip("lxml.etree")
pytestmark = pytest.mark.usefixtures("table")

W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
OTHERS_INSERTION = '<w:ins w:id="1" w:author="Al">{}</w:ins>'.format


def run(text, style=""):
    return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def relationships(**targets):
    links = (f'<Relationship Id="{k}" Type="{KINDS}/{k}" Target="{v}"/>' for k, v in targets.items())
    return f'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{"".join(links)}</Relationships>'


def docx(*paragraphs, header="", **more):
    def part(root, inside):
        return f'<w:{root} xmlns:w="{W}">{inside}</w:{root}>'

    body = "".join(f"<w:p>{one}</w:p>" for one in paragraphs)
    parts = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
        "_rels/.rels": relationships(officeDocument="/word/document.xml"),
        "word/_rels/document.xml.rels": relationships(header="h.xml", styles="styles.xml"),
        "word/document.xml": part("document", f"<w:body>{body}</w:body>"),
        "word/h.xml": part("hdr", f"<w:p>{header}</w:p>"),
        "word/styles.xml": part("styles", '<w:style w:styleId="C"><w:name w:val="HTML Code"/></w:style>'),
        "word/picture.png": b"\x89PNG",
    }
    with zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in (parts | more).items():
            archive.writestr(name, data)
    return content.getvalue()


def parts_of(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def shown(content, part="word/document.xml", accepts=True):
    """Return the text with bold letters as capitals, once our revisions are accepted or rejected."""
    root = etree.fromstring(parts_of(content)[part])
    hidden = f"ancestor::w:{'del' if accepts else 'ins'}[@w:author='spacy-normalizer']"
    return "".join(
        (one.text or "").upper() if one.getparent().find(f".//{{{W}}}b") is not None else one.text or ""
        for one in root.xpath(f"(//w:t | //w:delText)[not({hidden})]", namespaces={"w": W})
    )


@pytest.mark.parametrize("flag", ["", "--track-changes"])
@pytest.mark.parametrize(
    ("paragraph", "after"),
    [
        (run("a teh, teh b"), "a the, the b"),
        (
            run("a ") + run("c", "<w:b/>") + '<w:proofErr w:type="a"/>' + run("anc") + run("ion", "<w:b/>"),
            "a CancIÓN",
        ),
        (run("a t") + f"<w:hyperlink>{run('eh b')}</w:hyperlink>", "a the b"),
        (run("a ", "<w:b/>") + run("Vienes? 5 2020"), "A ¿Vienes? 5, 2020"),
        ("<w:r><w:t>teh</w:t><w:tab/><w:t>teh</w:t><w:br/><w:t>b</w:t></w:r>", "thetheb"),
        (OTHERS_INSERTION(run("teh a teh")), "the a the"),
    ],
)
def test_corrections_keep_each_letters_formatting(cli, paragraph, after, flag):
    before = docx(paragraph)
    result = cli(f"fix a.docx {flag}", {"a.docx": before})
    assert (result.status, shown(result.bytes)) == (0, after)
    assert shown(result.bytes, accepts=False) == (shown(before) if flag else after)
    old, new = parts_of(before), parts_of(result.bytes)
    assert all(new[name] == old[name] for name in ("word/h.xml", "word/picture.png", "word/styles.xml"))
    root = etree.fromstring(new["word/document.xml"])
    assert not root.xpath("//w:ins//w:ins | //w:ins[not(*)] | //w:del//w:t", namespaces={"w": W})
    assert len(root.findall(f".//{{{W}}}tab")) == paragraph.count("<w:tab/>")
    ids = root.xpath("//w:ins/@w:id | //w:del/@w:id", namespaces={"w": W})
    assert len(ids) == len(set(ids))
    if "Vienes" not in paragraph:
        assert cli("check b.docx", {"b.docx": result.bytes}).status == 0


def test_a_tracked_change_has_its_message_as_a_comment(cli, tmp_path):
    cli("fix --in-place --track-changes a.docx", {"a.docx": docx(run("teh a"), header=run("teh"))})
    content = (tmp_path / "a.docx").read_bytes()
    parts = parts_of(content)
    assert (shown(content, "word/comments.xml"), shown(content, "word/h.xml")) == ("Look again.", "the")
    (key,) = re.findall(rb'<w:comment w:id="(\d+)"', parts["word/comments.xml"])
    anchors = re.findall(rb'<w:comment(\w+) w:id="%s"' % key, parts["word/document.xml"])
    assert anchors == [b"RangeStart", b"RangeEnd", b"Reference"]
    assert (
        b"comments.xml" in parts["[Content_Types].xml"]
        and b"comments.xml" in parts["word/_rels/document.xml.rels"]
    )

    again = docx(
        **parts
        | {
            "word/h.xml": parts["word/h.xml"],
            "word/document.xml": parts["word/document.xml"].replace(b"> a<", b"> teh<"),
        }
    )
    assert (
        shown(cli("fix --track-changes b.docx", {"b.docx": again}).bytes, "word/comments.xml")
        == "Look again." * 2
    )


def field(instruction):
    edge = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    code = f"<w:r><w:instrText>{instruction}</w:instrText></w:r>"
    return f"{edge('begin')}{code}{edge('separate')}{run('teh')}{edge('end')}"


def test_findings_are_placed_by_paragraph_and_only_in_prose(cli):
    paragraphs = [
        run("teh", "<w:noProof/>"),
        run("teh", '<w:rStyle w:val="C"/>'),
        "",
        "<w:del><w:r><w:delText>teh</w:delText></w:r></w:del>" + field("TOC") + run(" teh"),
        field(" HYPERLINK a"),
    ]
    result = cli("check .", {"a.docx": docx(*paragraphs), "~$a.docx": "lock"})
    assert (result.status, re.findall(r"a.docx:(\d+:\d+)", result.out)) == (1, ["3:5", "4:1"])
    assert "fixes" not in cli("check --format sarif a.docx").out
    assert "<ins>the</ins>" in cli("report a.docx").out and "+the" in cli("fix --diff a.docx").out


def test_a_document_with_no_error_is_not_saved(cli, tmp_path):
    content = docx(run("the"))
    assert cli("fix --in-place a.docx", {"a.docx": content}).status == 0
    assert (tmp_path / "a.docx").read_bytes() == content


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is damaged"),
        (docx(run("teh"))[:-40], "is damaged"),
        (docx("<w:r>"), "is damaged"),
        (b"\xd0\xcf\x11\xe0", "has a password"),
        (docx(**{"word/document.xml": "<workbook/>"}), "is not a Word document"),
        (docx(**{"word/h.xml": "<!DOCTYPE a><a/>"}), "DOCTYPE"),
        (docx(run("teh"), **{"_xmlsignatures/a": ""}), "digital signature"),
        (docx(run("teh"), big=" " * 2_000_001), "unpacks to more than the limit of 2 MB"),
        (docx(run("teh" + " " * 1_000_001)), "text that unpacks to more than the limit of 1 MB"),
    ],
    ids=range(9),
)
def test_a_file_that_cannot_be_done_is_named_and_kept(cli, tmp_path, monkeypatch, content, cause):
    monkeypatch.setattr("spacy_normalizer.cli.files.word.package.LARGEST_DOCX", 2_000_000)
    monkeypatch.setattr("spacy_normalizer.cli.files.word.package.LARGEST_DOCX_XML", 1_000_000)
    result = cli("fix --in-place a.docx b.txt", {"a.docx": content, "b.txt": "teh"})
    assert result.status == 2 and cause in result.err
    assert [(tmp_path / name).read_bytes() for name in ("a.docx", "b.txt")] == [content, b"the"]


@pytest.mark.parametrize("flags", ["a.docx b.txt", "--track-changes --in-place a.docx b.txt"])
def test_a_word_document_is_not_mixed_with_text(cli, flags):
    result = cli(f"fix {flags}", {"a.docx": docx(run("teh")), "b.txt": "teh"})
    assert (result.status, result.out) == (2, "") and "Word document" in result.err


def test_without_the_extra_it_is_asked_for(cli, monkeypatch):
    for module in finding, source:
        monkeypatch.setattr(module, "find_spec", lambda _: None)
    named, folder = cli("check a.docx", {"a.docx": docx(), "b.txt": "the"}), cli("check .")
    assert (
        (named.status, folder.status) == (2, 0) and "`docx` extra" in named.err and "docx extra" in folder.err
    )
