"""Reading and writing hOCR, ALTO and PAGE, with made-up corrections."""

import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from page_writers import WRITERS, alto, hocr, page, text_of, words_of

from spacy_normalizer import Correction, Suggestion
from spacy_normalizer.text.edits import apply
from spacy_normalizer.text.markup import read_prose

each_format = pytest.mark.parametrize("markup", WRITERS)


def corrections(markup, source, *changes):
    prose, found = read_prose(source, markup, "en"), []
    for old, new in changes:
        start = prose.text.index(old)
        suggestions = (Suggestion(new, 0.9, "edit"),)
        found.append(Correction(start, start + len(old), old, new, "ocr", 0.9, True, suggestions, "", "edit"))
    placed = prose.with_layout(prose.in_source(sorted(found)))
    assert all(source[one.start_char : one.end_char] == one.original for one in placed)
    return placed


def corrected(markup, source, *changes):
    return apply(source, corrections(markup, source, *changes))


@each_format
def test_a_page_is_read_as_lines_and_paragraphs(markup):
    text = 'The "R&D" men\nmet <at> noon.\n\nThey\'d left.'
    assert read_prose(WRITERS[markup](text), markup, "en").text == text


@each_format
def test_a_sentence_runs_on_into_the_next_block(markup):
    source = WRITERS[markup]("NEWS\n\nThe com-\n\nmittee met at\n\nnoon.")
    assert read_prose(source, markup, "en").text == "NEWS\n\nThe com-\nmittee met at\nnoon."


@each_format
def test_only_the_text_of_a_word_changes(markup):
    source = WRITERS[markup]("In tbe (rnorning),\nat 9.").replace("\n", "\r\n")
    result = corrected(markup, source, ("tbe", "the"), ("rnorning", 'm<&"g'))
    written = "m&lt;&amp;&quot;g" if markup == "alto" else 'm&lt;&amp;"g'
    assert result == source.replace("tbe", "the").replace("rnorning", written)


@each_format
def test_a_split_shares_out_the_box(markup):
    result = corrected(markup, WRITERS[markup]("one ofthc, men"), ("ofthc", "of the"))
    assert words_of(markup, result) == [
        [("one", 0, 30), ("of", 40, 60), ("the,", 60, 100), ("men", 110, 140)]
    ]


@each_format
def test_a_join_merges_the_boxes_and_a_speck_loses_its_own(markup):
    source = WRITERS[markup]("the Govern rnent said i\nso")
    result = corrected(markup, source, ("Govern rnent", "Government"), ("said i", "said"))
    assert words_of(markup, result)[0] == [("the", 0, 30), ("Government", 40, 160), ("said", 170, 210)]


@each_format
@pytest.mark.parametrize(
    ("head", "kept"),
    [("corn-", "com-"), ("com", "com-"), ("com.", "com-"), ("com⸗", "com⸗"), ("com- i", "com-")],
)
def test_a_broken_word_stays_on_its_two_lines(markup, head, kept):
    source = WRITERS[markup](f"the {head}\nmittce, as")
    result = corrected(markup, source, (f"{head}\nmittce, ", "committee,\n"))
    assert text_of(markup, result) == f"the {kept}\nmittee, as"
    if markup == "alto":
        halves = re.findall(r'SUBS_TYPE="(\w+)" SUBS_CONTENT="(\w+)"', result)
        assert halves == [("HypPart1", "committee"), ("HypPart2", "committee")]


def test_alto_keeps_its_hyphen_element_and_the_whole_word_in_step():
    source = alto("the corn\nmittce met")
    source = source.replace(
        '"corn"/>', '"corn" SUBS_TYPE="HypPart1" SUBS_CONTENT="cornmittce"/><HYP CONTENT="¬"/>'
    )
    source = source.replace(
        'CONTENT="mittce"', 'SUBS_CONTENT="cornmittce" SUBS_TYPE="HypPart2" CONTENT="mittce"'
    )
    assert read_prose(source, "alto", "en").text == "the corn-\nmittce met"
    result = corrected("alto", source, ("corn-\nmittce ", "committee\n"))
    assert result == source.replace("corn", "com").replace("mittce", "mittee")
    assert corrections("alto", result, ("com-\nmittee ", "committee\n")) == []


def test_alto_does_not_remove_a_word_that_is_referred_to():
    source = alto("a Govern ment").replace("<Layout>", '<ElementRef REF="w3"/><Layout>')
    (found,) = corrections("alto", source, ("Govern ment", "Government"))
    assert (found.applied, found.reason, found.original) == (False, "markup", "Govern")


def test_page_keeps_the_texts_of_lines_and_regions_in_step():
    source = page("one ofthc dem\nocrats saw a nd\nsaid tbe end")
    changes = ("ofthc", "of the"), ("dem\nocrats ", "democrats\n"), ("a nd", "and"), ("tbe", "the")
    root = ElementTree.fromstring(corrected("page", source, *changes))
    lines = [line.findtext("{*}TextEquiv/{*}Unicode") for line in root.iterfind(".//{*}TextLine")]
    assert lines == ["one of the dem-", "ocrats saw and", "said the end"]
    assert root.findtext(".//{*}TextRegion/{*}TextEquiv/{*}Unicode") == "\n".join(lines)


def test_page_leaves_a_line_that_someone_has_corrected():
    source = page("tbe nd cat").replace(">tbe nd cat<", ">thy and cat<")
    result = corrected("page", source, ("tbe", "the"), ("nd", "and"), ("cat", "cart"))
    assert text_of("page", result) == "the and cart" and result.count(">thy and cart<") == 2


def test_page_without_words_is_read_by_its_lines_and_its_tags_move():
    source = re.sub(r"\n<Word.*?</Word>", "", page("ofthc rnayor Smith spoke"))
    source = source.replace('id="lw1"', 'id="lw1" custom="person {offset:13; length:5;}"')
    result = corrected("page", source, ("ofthc", "of all the"), ("rnayor", "mayor"))
    assert result == source.replace("ofthc rnayor", "of all the mayor").replace("offset:13", "offset:17")


def test_page_follows_the_reading_order_and_the_first_reading():
    order = '<RegionRefIndexed index="1" regionRef="r0"/><RegionRefIndexed index="0" regionRef="r1"/>'
    source = page("Second.\n\nFirst.").replace(
        '"999">', f'"999"><ReadingOrder><OrderedGroup id="g">{order}</OrderedGroup></ReadingOrder>'
    )
    other = '<TextEquiv index="2"><Unicode>Fist</Unicode></TextEquiv>'
    other += '<TextEquiv index="1"><Unicode><![CDATA[First.]]>'
    source = source.replace("<TextEquiv><Unicode>First.", other, 1)
    assert read_prose(source, "page", "en").text == "First.\n\nSecond."


def test_hocr_keeps_the_markup_inside_a_word():
    letters = "".join(f"\n <span class='ocrx_cinfo' title='x_conf 9'>{letter}</span>" for letter in "cot")
    choices = "<span class='ocrx_cinfo' id='lstm_choices_1'><span class='ocrx_cinfo'>x</span></span>"
    source = hocr("tbe cot").replace(">tbe<", "><em>t</em>be<").replace(">cot<", f">{letters}{choices}<")
    result = corrected("hocr", source, ("tbe", "the"), ("cot", "cat"))
    assert result == source.replace("</em>be", "</em>he").replace(">o<", ">a<")


def test_hocr_may_be_html_with_lines_only():
    source = "<meta charset=utf-8><div class=ocr_page><p><span class=ocr_line>one ofthc</span><br>"
    source += "<SPAN class=ocr_line>caf&eacute;s</SPAN></div>"
    assert read_prose(source, "hocr", "en").text == "one ofthc\ncafés"
    assert corrected("hocr", source, ("ofthc", "of the")) == source.replace("ofthc", "of the")


@each_format
def test_what_cannot_be_read_is_reported(markup):
    source = WRITERS[markup]("The end of it")
    for broken in source[: source.index("end") + 2], "<book><p>Tlie end</p></book>", "Tlie end":
        assert [one.reason for one in read_prose(broken, markup, "en").unread] == ["malformed_markup"]
    assert not read_prose(source, markup, "en").unread and not read_prose("", markup, "en").unread


@each_format
@settings(max_examples=150)
@given(st.data())
def test_any_correction_leaves_a_well_formed_page_with_the_letters_wanted(markup, data):
    text = 'a bc"d, e&f gh-\nij 1 k\nl mn.\n\nO p'
    start = data.draw(st.integers(0, len(text)))
    end = data.draw(st.integers(start, min(len(text), start + 9)))
    new = data.draw(st.text("xy <'\"\n", max_size=5))
    source = WRITERS[markup](text)
    prose = read_prose(source, markup, "en")
    found = prose.with_layout(
        prose.in_source([Correction(start, end, text[start:end], new, "ocr", 1, True, (), "")])
    )
    result = apply(source, found)
    wanted = text[:start] + new + text[end:] if result != source else text
    assert re.sub(r"[\s-]", "", text_of(markup, result)) == re.sub(r"[\s-]", "", wanted)
    assert len(words_of(markup, result)) == 4
