"""Errors that only the sentence shows: wrong real words, lost accents, lost and extra spaces."""

import pytest


@pytest.mark.parametrize(
    ("lang", "typed", "meant"),
    [
        ("en", "I hope your going to enjoy the show.", "I hope you're going to enjoy the show."),
        ("en", "They should of called us first.", "They should have called us first."),
        ("en", "We sent it to the the wrong address.", "We sent it to the wrong address."),
        ("en", "It came outofthe blue.", "It came out of the blue."),
        ("es", "Mi tia compro un platano y un limon.", "Mi tía compró un plátano y un limón."),
        (
            "fi",
            "Mina kavin eilen lounaalla hyvan ystavan kanssa.",
            "Minä kävin eilen lounaalla hyvän ystävän kanssa.",
        ),
        ("fi", "Ostin uuden tieto koneen eilen.", "Ostin uuden tietokoneen eilen."),
    ],
)
def test_the_sentence_shows_the_error(fix, lang, typed, meant):
    assert fix(lang, typed) == meant


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("en", "I hope your trip went well, and that that was the last one."),
        ("en", "He had had enough, and so had we."),
        ("es", "El trabajo de esta semana es largo."),
        ("fi", "Hän sai tiedon koneen viasta."),
    ],
)
def test_the_same_words_stay_where_they_are_right(fix, lang, text):
    assert fix(lang, text) == text


def test_typing_reports_an_inflection_that_learner_applies(pipeline):
    text = "Many student are here and they has a lot of wrk to do in thier rooms."
    found = {
        profile: {one.original: one.applied for one in pipeline("en", profile=profile)(text)._.corrections}
        for profile in ("typing", "learner")
    }
    assert not found["typing"]["student"] and found["typing"]["thier"]
    assert found["learner"]["student"] and found["learner"]["thier"]


def test_a_subject_pronoun_is_a_matter_of_style(pipeline):
    corrections = pipeline("es", profile="learner")("Yo tengo un perro y yo vivo en Lima.")._.corrections
    assert corrections and all("style" in one.message and not one.applied for one in corrections)


@pytest.mark.parametrize(
    ("scanned", "printed"),
    [
        ("lf you wiII, caII me.", "If you will, call me."),
        ("They Iive near King Charles lll.", "They live near King Charles III."),
        ("IT lS ALL OVER.", "IT IS ALL OVER."),
        ("I am ill in Illinois.", "I am ill in Illinois."),
    ],
)
def test_strokes_get_the_case_of_their_word(fix, scanned, printed):
    assert fix("en", scanned, profile="ocr") == printed


def test_obscenities_are_written_out_only_when_asked_for_and_slurs_never(fix):
    assert fix("en", "wtf is this", profile="social") == "wtf is this"
    assert fix("en", "wtf is this", profile="social", expand_obscenities=True) == "what the fuck is this"
    assert "nigg" not in fix("en", "that niga is my nicca", profile="social", expand_obscenities=True)
