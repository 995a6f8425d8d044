import pytest
from page_writers import WRITERS, alto, page, text_of

SCANNED = "Tbe mayor was a member ofthc cornmittee, and he spoke for the dem\nocrats in the rnorning."
PRINTED = "The mayor was a member of the committee, and he spoke for the dem-\nocrats in the morning."


@pytest.mark.parametrize(("markup", "name"), [("hocr", "a.html"), ("alto", "a.xml"), ("page", "a.xml")])
def test_a_scanned_page_is_told_by_its_content_and_gets_the_ocr_profile(cli, tmp_path, markup, name):
    files = {f"book/{name}": WRITERS[markup](SCANNED), "book/mets.xml": "<mets>Tbe</mets>"}
    listed = cli("check book", files)
    assert '"ofthc" -> "of the"' in listed.out and "<" not in listed.out and listed.status == 1
    assert cli("fix --in-place book").status == 0
    assert text_of(markup, (tmp_path / "book" / name).read_text()) == PRINTED
    assert (tmp_path / "book/mets.xml").read_text() == "<mets>Tbe</mets>"
    assert cli("check book").status == 0


def test_a_scanned_page_keeps_its_encoding(cli):
    source = alto("Llegó el avi6n a la estaci6n.")
    for encoding in "ISO-8859-1", "US-ASCII", "UTF-16":
        declared = source.replace("UTF-8", encoding)
        result = cli("fix a.xml", {"a.xml": declared.encode(encoding, "xmlcharrefreplace")}, lang="es")
        assert result.bytes == declared.replace("i6n", "ión").encode(encoding, "xmlcharrefreplace")


def test_a_scanned_page_is_not_read_as_something_else_or_in_part(cli):
    assert "--markup alto" in cli("fix", stdin=alto("Tbe end").encode()).err
    assert cli("fix --markup markdown a.xml", {"a.xml": alto("Tbe end")}).status == 2
    cut = cli("fix a.xml", {"a.xml": alto("Tbe end")[:-30]})
    assert cut.status == 2 and "cannot be read as ALTO" in cut.err and cut.out == alto("Tbe end")[:-30]


def test_the_lines_of_a_page_follow_what_the_user_chose(cli):
    source = page("It was tbe first rnorning of May.")
    result = cli("fix --interactive a.xml", {"a.xml": source}, stdin=b"k\ne\nday & night\n")
    assert result.out == source.replace("rnorning", "day &amp; night")


@pytest.mark.parametrize("write", [str, alto])
def test_the_pages_of_a_folder_share_their_names(cli, write):
    suffix = "txt" if write is str else "xml"
    first = "Mr. Wollongarra spoke. They thanked Mr. Wollongarra. Mr. Wollongarra bowed."
    pages = {
        f"book/1.{suffix}": write(first),
        f"book/2.{suffix}": write("Then Mr. Wollougarra left the room."),
    }
    pages[f"other/1.{suffix}"] = pages[f"book/2.{suffix}"]
    assert cli("check --profile ocr book other", pages).status == 0
    (found,) = cli("check --profile ocr --pages book other").out.splitlines()
    assert f"2.{suffix}:" in found and '"Wollougarra" -> "Wollongarra"' in found
