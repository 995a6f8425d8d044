import pytest

from spacy_normalizer import PackError, choose, fill, inflect
from spacy_normalizer.records import KINDS


@pytest.mark.parametrize(
    ("lang", "typed", "meant"),
    [
        ("en", "this is REALLY good, the FBI says", "this is really good, the FBI says"),
        ("en", "we flew to london", "we flew to London"),
        ("en", "no way!!!! are u comin???", "no way! are you coming?"),
        ("en", "yes,please come", "yes, please come"),
        ("en", "I am happyyyyy :D @happyyy #happyyy", "I am happy :D @happyyy #happyyy"),
        ("en", "btw we have 2 tickets", "by the way we have 2 tickets"),
        ("en", "I want 2 go home", "I want to go home"),
        ("es", "Vienes mañana???", "¿Vienes mañana?"),
        ("es", "no kiero salir esta noxe", "no quiero salir esta noche"),
        ("es", "estoy muy cansao", "estoy muy cansado"),
        ("fi", "Tämä on tosi hyvääääää!!!", "Tämä on tosi hyvää!"),
        ("eu", "Eskerrik askoooo!!!", "Eskerrik asko!"),
    ],
)
def test_social(fix, lang, typed, meant):
    assert fix(lang, typed, profile="social") == meant


def test_a_digit_that_may_count_things_stays(fix):
    assert fix("en", "He has 2 work shirts", profile="social") == "He has 2 work shirts"
    assert fix("en", "He has 2 work today", profile="social") == "He has to work today"
    assert fix("en", "Waiting 4 my friends", profile="social") == "Waiting for my friends"


def test_abbreviations_can_be_turned_off(fix):
    kinds = tuple(kind for kind in KINDS if kind != "abbreviation")
    assert fix("en", "idk what u mean", profile="social", kinds=kinds) == "idk what you mean"


@pytest.mark.parametrize(
    ("lang", "typed", "meant"),
    [
        ("en", "He went to tho market in the rnorning.", "He went to the market in the morning."),
        ("en", "The birds are generall}' found in pairs.", "The birds are generally found in pairs."),
        ("en", "The ofﬁce was ﬂooded.", "The office was flooded."),
        ("en", "The com-\r\nmittee, as usual,\r\nmet.", "The committee,\r\nas usual,\r\nmet."),
        (
            "en",
            "An old-\nfashioned coat cost £3 10s. in 1884.",
            "An old-\nfashioned coat cost £3 10s. in 1884.",
        ),
        ("es", "El gobiorno aprobó la ley.", "El gobierno aprobó la ley."),
        ("fi", "Hallitus päätti asiasta eilen i1lalla.", "Hallitus päätti asiasta eilen illalla."),
        (
            "en",
            "The war ended in l9l8, on the llth of November.",
            "The war ended in 1918, on the 11th of November.",
        ),
        (
            "en",
            "It began in 1S74 with l20 members and 2OO books.",
            "It began in 1874 with 120 members and 200 books.",
        ),
        ("en", "The school will be cxam ined by the board.", "The school will be examined by the board."),
        ("en", "It was signed by the Govern rnent in May.", "It was signed by the Government in May."),
        (
            "es",
            "Las particiones MD1 y la A.L.T. siguen igual.",
            "Las particiones MD1 y la A.L.T. siguen igual.",
        ),
        ("en", "They saw a well- known singer.", "They saw a well-known singer."),
        ("en", "Both pre- and post-war prices fell.", "Both pre- and post-war prices fell."),
        ("en", "We sat in a room to hear a part of it.", "We sat in a room to hear a part of it."),
        ("en", "He was a member ofthc committee.", "He was a member of the committee."),
        ("en", "It was the opinion of the Govoinmcnt.", "It was the opinion of the Government."),
        (
            "en",
            "Heat it to 90o, see form I2 and log in as user2.",
            "Heat it to 90o, see form I2 and log in as user2.",
        ),
    ],
)
def test_ocr(fix, lang, typed, meant):
    assert fix(lang, typed, profile="ocr") == meant


def test_ocr_learns_names_from_the_document(fix):
    last = "Then Mr. Wollongarra left the room."
    document = "Mr. Wollongarra spoke. They thanked Mr. Wollongarra. Mr. Wollongarra bowed. "
    misread = last.replace("ongarra", "ougarra")
    assert fix("en", misread, profile="ocr") == misread
    assert fix("en", document + misread, profile="ocr") == document + last


def test_choose_ranks_the_options():
    ranking = choose("Compró _ mesa nueva.", ["un", "una"], lang="es")
    assert [one.text for one in ranking] == ["una", "un"]
    assert sum(one.score for one in ranking) == pytest.approx(1)


def test_choose_backs_off_where_no_ngram_was_seen():
    assert choose("Zrk vio _ zarigüeyas", ["unos", "unas"], lang="es")[0].text == "unas"


def test_inflect_ranks_the_forms():
    assert inflect("Las casas son muy _.", "bonito", lang="es")[0].text == "bonitas"
    assert inflect("She has _ the letter.", "write", lang="en")[0].text == "written"


def test_fill_ranks_words():
    ranking = fill("I am interested _ music.", lang="en", count=3)
    assert (ranking[0].text, len(ranking)) == ("in", 3)
    assert {"Por", "En"} <= {one.text for one in fill("_ la mañana tomo café.", lang="es", count=3)}


def test_exercises_name_what_is_wrong():
    with pytest.raises(ValueError, match="exactly one blank"):
        fill("No blank here.", lang="en")
    with pytest.raises(ValueError, match="does not know the lemma"):
        inflect("A _.", "zzzqx", lang="en")
    with pytest.raises(PackError, match="paradigms"):
        inflect("Gaur _ naiz.", "etorri", lang="eu")


def test_a_misread_part_keeps_its_hyphen(fix):
    assert (
        fix("en", "a letter from the Attornev-General", profile="ocr") == "a letter from the Attorney-General"
    )
    assert "-" in fix("en", "He lives in Williarn-strcet now.", profile="ocr")


def test_an_obscene_abbreviation_is_not_given_another_meaning(pipeline):
    doc = pipeline("en", profile="social")("omfg what a day")
    assert doc._.normalized_text == doc.text and not doc[0]._.suggestions


def test_a_clipped_word_is_offered_whole(pipeline):
    (token,) = pipeline("en", profile="social")("happy anniv to my parents")[1:2]
    assert token._.suggestions[0].text == "anniversary"


def test_a_letter_among_other_letters_is_not_joined_to_a_word(pipeline):
    nlp = pipeline("es", threshold=0.01)
    assert nlp("Los niños come n pan.")._.normalized_text == "Los niños comen pan."
    assert "come n" in nlp("Si come n panes y bebe k vasos.")._.normalized_text
