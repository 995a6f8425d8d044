"""Text in another language is left alone, and the Doc says where it is."""

import pytest

_FRENCH = "Nous avons reçu votre lettre et nous vous remercions pour la confiance."


def test_only_the_foreign_sentence_is_left(pipeline):
    text = f"We recieved a note from them. {_FRENCH} It was a beautifull note."
    doc = pipeline("en")(text)
    assert doc._.normalized_text == f"We received a note from them. {_FRENCH} It was a beautiful note."
    (part,) = doc._.unread
    assert (text[part.start_char : part.end_char], part.reason) == (_FRENCH, "other_language")


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("en", "Teh gardn was ful of flowrs and evrybody wantd to see it."),
        ("es", "El camion llego tarde a la estacion y no habia nadie alli."),
        ("fi", "Han kavi eilen kaupassa ja osti leipaa seka maitoa."),
        ("en", "We had dinner with José García in San Sebastián."),
    ],
)
def test_errors_and_names_are_no_other_language(pipeline, lang, text):
    assert not pipeline(lang)(text)._.unread


def test_a_date_in_another_language_stays(fix):
    text = "Wir sehen uns am 3 August 2021 oder auch erst am 4 november 2021 in der Stadt."
    assert fix("en", text) == text
