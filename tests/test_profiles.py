import pytest
from spacy.tokens import Doc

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


@pytest.mark.parametrize(
    ("lang", "typed", "meant", "hint"),
    [
        ("es", "Vivo en un casa grande.", "Vivo en una casa grande.", "feminine"),
        ("es", "Tengo muchos amigo en la escuela.", "Tengo muchos amigos en la escuela.", "plural"),
        ("es", "Vamos a el parque.", "Vamos al parque.", "Contraction"),
        ("es", "Mañana voy visitar a mi abuela.", "Mañana voy a visitar a mi abuela.", "missing"),
        ("en", "It was a interesting idea.", "It was an interesting idea.", "sound"),
        ("en", "She have been there twice.", "She has been there twice.", "has"),
        ("en", "Did you bought the tickets?", "Did you buy the tickets?", "infinitive"),
        ("en", "The doctor want to see you.", "The doctor wants to see you.", "subject"),
        ("en", "We saw many student in the hall.", "We saw many students in the hall.", "plural"),
        ("en", "Yesterday they runned to the station.", "Yesterday they ran to the station.", "irregular"),
        ("en", "On Monday we drinked all the milk.", "On Monday we drank all the milk.", "irregular"),
        ("es", "Me gusta los perros grandes.", "Me gustan los perros grandes.", "subject"),
        ("es", "La agua del río está fría.", "El agua del río está fría.", "stressed"),
        ("es", "Este agua no se puede beber.", "Esta agua no se puede beber.", "feminine"),
        ("es", "Mi hermano es en el hospital.", "Mi hermano está en el hospital.", "where"),
    ],
)
def test_learner(pipeline, lang, typed, meant, hint):
    doc = pipeline(lang, profile="learner")(typed)
    (correction,) = [one for one in doc._.corrections if one.applied]
    assert (doc._.normalized_text, correction.kind) == (meant, "grammar")
    assert hint in correction.message
    assert pipeline(lang, profile="learner")(meant)._.normalized_text == meant


def test_learner_is_typing_where_a_pack_has_no_grammar(fix):
    assert fix("eu", "Bihar eskolara joamgo naiz.", profile="learner") == "Bihar eskolara joango naiz."


def test_unusual_pairs_are_reported_by_sensitivity(pipeline):
    text = "The green very sleeps because table."
    docs = [pipeline("en", profile="learner", sensitivity=level, threshold=1.0)(text) for level in (0, 1)]
    none, many = ([one for one in doc._.corrections if "unusual" in one.message] for doc in docs)
    assert not none and many
    assert not any(one.applied or one.suggestions for one in many)


def test_a_parse_shows_agreement_at_a_distance(pipeline):
    nlp = pipeline("es", profile="learner")
    words = ["El", "precio", "de", "la", "casa", "es", "alta"]
    parsed = Doc(
        nlp.vocab,
        words,
        heads=[1, 6, 4, 4, 1, 6, 6],
        deps=["det", "nsubj", "case", "det", "nmod", "cop", "ROOT"],
        pos=["DET", "NOUN", "ADP", "DET", "NOUN", "AUX", "ADJ"],
        morphs=["", "Gender=Masc|Number=Sing", "", "", "Gender=Fem|Number=Sing", "", ""],
    )
    (correction,) = [one for one in nlp(parsed)._.corrections if one.applied]
    assert correction.replacement == "alto"
    assert "precio" in correction.message


@pytest.mark.parametrize(("adjective", "due"), [("alta", ["alto"]), ("alto", [])])
def test_a_morphologizer_alone_shows_it_in_a_plain_clause(pipeline, adjective, due):
    nlp = pipeline("es", profile="learner")
    tagged = Doc(
        nlp.vocab,
        ["El", "precio", "de", "la", "casa", "es", adjective],
        pos=["DET", "NOUN", "ADP", "DET", "NOUN", "AUX", "ADJ"],
        morphs=["", "Gender=Masc|Number=Sing", "", "", "Gender=Fem|Number=Sing", "VerbForm=Fin", ""],
    )
    applied = [one for one in nlp(tagged)._.corrections if one.applied]
    assert [one.replacement for one in applied if "precio" in one.message] == due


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


def test_an_unknown_name_in_s_is_no_plural_subject(fix):
    text = "We chose it because wordtools knows what a word is."
    assert fix("en", text, profile="learner") == text
