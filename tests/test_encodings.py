"""Encodings are repaired first, at offsets in the input, and correct typography stays."""

import pytest


@pytest.mark.parametrize(
    ("lang", "text", "expected", "rule"),
    [
        ("en", "The naÃ¯ve plan failed.", "The naïve plan failed.", "mojibake"),
        ("en", "It isnâ€™t ready.", "It isn’t ready.", "mojibake"),
        ("es", "Llega el miÃƒÂ©rcoles.", "Llega el miércoles.", "mojibake"),
        ("fi", "Hyv√§√§ huomenta kaikille.", "Hyvää huomenta kaikille.", "mojibake"),
        ("en", "The pass\u200bword has expired.", "The password has expired.", "invisible"),
        ("en", "Your \u0430ccount is locked.", "Your account is locked.", "look_alike"),
        ("en", "She doesn´t agree.", "She doesn't agree.", "apostrophe"),
    ],
)
@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
def test_a_repair(pipeline, profile, lang, text, expected, rule):
    doc = pipeline(lang, profile=profile)(text)
    (one,) = [one for one in doc._.corrections if one.applied]
    assert (doc._.normalized_text, one.kind, one.rule) == (expected, "encoding", f"encoding.{rule}")
    assert text[one.start_char : one.end_char] == one.original


@pytest.mark.parametrize(
    "text",
    [
        "“Well—it’s a café…” she said.",
        "The family \U0001f468\u200d\U0001f469\u200d\U0001f467 came too.",
        "The word мост means a bridge.",
        "The α-helix is 5 μm long.",
        "He wrote «SÃO PAULO» on the box.",
        "The string `cafÃ©` shows the fault.",
    ],
)
def test_what_is_meant_stays(fix, text):
    assert fix("en", text) == text


def test_a_word_with_a_lost_character_is_only_reported(pipeline):
    (one,) = pipeline("en")("We met at the caf\ufffd today.")._.corrections
    assert (one.original, one.rule, one.applied) == ("caf\ufffd", "encoding.lost", False)


def test_other_corrections_keep_their_offsets(pipeline):
    text = "Itâ€™s teh cafÃ© that we recieved."
    doc = pipeline("en")(text)
    assert doc._.normalized_text == "It’s the café that we received."
    assert all(text[one.start_char : one.end_char] == one.original for one in doc._.corrections)


def test_a_word_that_may_not_be_repaired_is_left_whole(fix):
    assert fix("en", "I donâ€™t recieve it.", skip=("encoding",)) == "I donâ€™t receive it."
