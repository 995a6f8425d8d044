"""The `ocr` profile at line ends, on old print, and with an engine's confidences."""

import random
import re
from pathlib import Path

import pytest
from page_writers import hocr, text_of

from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.rank.engine_confidence import grades
from spacy_normalizer.records import KINDS
from spacy_normalizer.text.halves import halves
from spacy_normalizer.text.passage import make_reader
from spacy_normalizer.text.words import Vocabulary
from spacy_normalizer.training.typesetting import lose_hyphens, set_lines

WITHOUT_JOINS = tuple(kind for kind in KINDS if kind not in ("join", "historical"))


def correct_text(lang):
    rows = (Path(__file__).parents[1] / "accuracy" / f"{lang}.tsv").read_text("utf-8").splitlines()
    return " ".join(row.split("\t")[1] for row in rows if row.startswith("right\t"))


@pytest.mark.parametrize(("lang", "floor"), [("en", 0.85), ("es", 0.85), ("fi", 0.75), ("eu", 0.75)])
def test_most_words_that_lost_their_hyphens_are_restored(fix, lang, floor):
    rng = random.Random(0)
    printed, whole = set_lines(correct_text(lang), 30, True, rng)
    broken = [
        full.split()[-1]
        for line, full in zip(printed, whole, strict=True)
        if full and line.split()[-1] != full.split()[-1]
    ]
    result = set(fix(lang, lose_hyphens("\n".join(printed), 1, rng), profile="ocr").split())
    assert len(broken) > 30 and sum(word in result for word in broken) >= floor * len(broken)


@pytest.mark.parametrize("lang", ["en", "es", "fi", "eu"])
def test_lines_of_whole_words_are_not_joined(pipeline, lang):
    for width in 12, 17, 25:
        text = "\n".join(set_lines(correct_text(lang), width, False, random.Random(0))[0])
        found = pipeline(lang, profile="ocr")(text)._.corrections
        assert sum(one.applied and one.rule == "line_end" for one in found) <= 1


@pytest.mark.parametrize(
    ("lang", "scanned", "printed"),
    [
        ("en", "It was a great oppor»\ntunity for us.", "It was a great opportunity\nfor us."),
        ("en", "They built a new hos\r\npltal, they said.", "They built a new hospital,\r\nthey said."),
        ("en", "It is a cot- !\ntage by the sea.", "It is a cottage\nby the sea."),
        ("en", "We met in Sep¬\ntember and in Oc⸗\ntober too.", "We met in September\nand in October\ntoo."),
        ("en", "The re- sults were pub- lished.", "The results were published."),
        ("en", "We walked in\nto see the two- and three-year-olds.", None),
        ("en", "Mr. Smyth- Lovell was there.", "Mr. Smyth-Lovell was there."),
        ("en", "We crossed the river-\nmeadows at dawn.", None),
        ("en", "The bene ts are signi cant.", "The benefits are significant."),
        ("en", "Laſt ſeaſon was dry.", "Last season was dry."),
        ("en", "Moft of the prifoners had loft their fight.", "Most of the prisoners had lost their sight."),
        ("en", "They slept in the loft after the fight.", None),
        ("en", "Yesterday | went home, and ] think he did.", "Yesterday I went home, and I think he did."),
        ("en", "Then Tsaid that it was late.", "Then I said that it was late."),
        ("en", "| name | was born |\nHome | About | Help [ see below ] or a | b", None),
        ("en", "The old house\n| was sold in May.", None),
        ("en", "He left early. lt was late.", "He left early. It was late."),
        ("en", "and then lt was late", "and then it was late"),
        ("en", "A N N U A L R E P O R T O F T H E B O A R D", None),
        ("en", "It ran on i386 until i897.", "It ran on i386 until 1897."),
        ("es", "El sefior vive en Espaiia.", "El señor vive en España."),
    ],
)
def test_misreadings_and_their_look_alikes(fix, lang, scanned, printed):
    assert fix(lang, scanned, profile="ocr") == (printed or scanned)


@pytest.mark.parametrize("config", [{"kinds": WITHOUT_JOINS}, {"skip": ("join",)}])
def test_without_joins_the_halves_are_corrected_where_they_stand(fix, config):
    scanned = "The govern-\nrnent asked the corn\nmittee about the new build-\ning."
    printed = "The govern-\nment asked the com\nmittee about the new build-\ning."
    assert fix("en", scanned, profile="ocr", **config) == printed


def test_a_word_is_broken_where_its_pieces_were():
    assert halves("corn⸗", "mittce", "committee") == ("com⸗", "mittee")
    assert halves("sal. i", "aries", "salaries") == ("sal-", "aries")


@pytest.mark.parametrize(
    ("lang", "old", "modern"),
    [
        ("en", "The musick was heard in every citie.", "The music was heard in every city."),
        ("es", "Quando llegó, dixo la razon á su muger.", "Cuando llegó, dijo la razón a su mujer."),
        ("fi", "Wanha mies asui hywin kaukana.", "Vanha mies asui hyvin kaukana."),
    ],
)
def test_old_spelling_is_reported_and_is_changed_only_on_request(pipeline, fix, lang, old, modern):
    doc = pipeline(lang, profile="ocr")(old)
    assert doc._.normalized_text == old
    assert {(one.kind, one.reason) for one in doc._.corrections} == {("historical", "kind_not_listed")}
    assert fix(lang, old, profile="ocr", kinds=KINDS) == modern


def test_misreadings_in_old_text_are_still_corrected(fix):
    old = "Quando llegó á la ciudad, dixo la razon á su muger, y el gobierno no la quiso."
    assert fix("es", old.replace("gobierno", "gobiemo").replace("llegó", "lleg6"), profile="ocr") == old


def test_a_missing_accent_is_a_misreading_in_modern_text(fix):
    assert fix("es", "Cuando llegó, dijo la razon.", profile="ocr") == "Cuando llegó, dijo la razón."


def test_a_change_that_no_scanner_explains_is_withheld_in_a_clean_text(pipeline):
    (found,) = pipeline("en", profile="ocr")("He gave a compleet account of it.")._.corrections
    assert (found.replacement, found.kind, found.applied) == ("complete", "historical", False)


def test_an_engines_doubt_about_a_word_raises_its_odds(pipeline):
    text = "Tbe cornmittee met on Monday, and the ear was parked outside the town hall until noon."

    def confidence_at(percent):
        rng = random.Random(0)
        source = hocr(text, lambda word: {"ear": percent, "cornmittee": 40}.get(word, rng.randint(88, 96)))
        doc = pipeline("en", profile="ocr", markup="hocr", threshold=0.001)(source)
        assert text_of("hocr", doc._.normalized_text).startswith("The committee")
        return next(one.confidence for one in doc._.corrections if one.original == "ear")

    assert confidence_at(20) > confidence_at(97)


def test_confidences_that_tell_nothing_are_ignored():
    text = "one two three four five six seven eight nine ten " * 2 + "tbxe aud wbo tlie bnt wiht"
    (passage,) = make_reader(Vocabulary(load_pack("en", None))).read([text])

    def graded(value):
        return grades(passage, [(*word.span(), value(n)) for n, word in enumerate(re.finditer(r"\w+", text))])

    assert graded(lambda number: 1 - number / 40)
    assert not graded(lambda number: 0.9) and not graded(lambda number: number / 40)
