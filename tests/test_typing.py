import os
import subprocess
import sys

import pytest
import spacy


@pytest.mark.parametrize(
    ("lang", "typed", "meant", "kind"),
    [
        ("en", "We waited at the stattion.", "We waited at the station.", "spelling"),
        ("en", "We waited at the sttion.", "We waited at the station.", "spelling"),
        ("en", "We waited at the statuon.", "We waited at the station.", "spelling"),
        ("en", "We waited at the statoin.", "We waited at the station.", "spelling"),
        ("en", "We waited at the statiopn.", "We waited at the station.", "spelling"),
        ("en", "We waited atthe station.", "We waited at the station.", "split"),
        ("en", "The gover nment has changed.", "The government has changed.", "join"),
        ("en", "She studies fisiks and chemistry.", "She studies physics and chemistry.", "spelling"),
        ("en", "He doesnt live here.", "He doesn't live here.", "spelling"),
        ("en", "I think your going to like it.", "I think you're going to like it.", "real_word"),
        ("es", "La reunion empieza a las diez.", "La reunión empieza a las diez.", "accent"),
        ("es", "No puedo aser nada.", "No puedo hacer nada.", "spelling"),
        ("fi", "Hallitus päätti asiasta eilen ilalla.", "Hallitus päätti asiasta eilen illalla.", "spelling"),
        ("eu", "Bihar eskolara joamgo naiz.", "Bihar eskolara joango naiz.", "spelling"),
    ],
)
def test_corrects_each_kind_of_error(pipeline, lang, typed, meant, kind):
    doc = pipeline(lang)(typed)
    assert doc._.normalized_text == meant
    assert [correction.kind for correction in doc._.corrections if correction.applied] == [kind]


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("en", ""),
        ("en", " \n\t "),
        ("en", "Привет, мир. 你好，世界。مرحبا"),
        ("en", "Mail wrng@exampel.com, see www.exampel.com/recieve or ask @recieve about #recieve."),
        ("en", "Open /usr/lcoal/recieve, C:\\Windwos\\recieve or src/recieve.py with --recieve."),
        ("en", "Call `recieve the mesage` or recieve() with maxLenght and get_lenght."),
        ("en", "Add 5 mmol and 20 kWh at 60 Hz."),
        ("en", "My neighbour travelled to the theatre; my neighbor traveled to the theater."),
        ("en", "She shrugged and said c'est la vie, mon ami."),
        ("en", "The zygomatic arch was palpated by Oyelaran Adebayo."),
        ("en", 'He wrote that "[n]othing changed" for his friend(s).'),
        ("es", "Vos sabés que tenés razón, y podés decírmelo."),
        ("es", "Sólo éste sigue explicándoselas."),
        ("fi", "Sähköpyöräkorjaamossammekaan ei ollut varaosia."),
    ],
)
def test_leaves_right_text_alone(fix, lang, text):
    assert fix(lang, text) == text


@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
@pytest.mark.parametrize(
    "text",
    [
        "Yo gasto mucho dinero en libros.",
        "Primero reviso el correo y después llamo a mis clientes.",
        "Los sábados no trabajo, así que limpio mi casa y preparo la cena.",
    ],
)
def test_keeps_the_spanish_first_person(fix, text, profile):
    assert fix("es", text, profile=profile) == text


@pytest.mark.parametrize(
    "meant",
    [
        "El presidente firmó el acuerdo en 1998.",
        "La reunión se celebró en la capital del país.",
        "El rey llegó a la ciudad y ordenó la construcción de un puente.",
    ],
)
def test_gives_the_past_tense_of_another_subject_its_accent(fix, meant):
    assert fix("es", meant.replace("ó ", "o ")) == meant


def test_a_word_written_three_times_is_meant(fix):
    assert fix("en", "It was in in the box.") == "It was in the box."
    text = "Never never never give up, and never never never look back."
    assert fix("en", text) == text


def test_keeps_case_spacing_and_style(fix):
    assert fix("en", "Beleive  it,\r\n\tI BELEIVE YOU!") == "Believe  it,\r\n\tI BELIEVE YOU!"
    assert fix("en", "It’s late and she doesnt care.") == "It’s late and she doesn’t care."
    assert fix("es", "E\u0301l compro\u0301 una cancion.") == "E\u0301l compro\u0301 una cancio\u0301n."


def test_decides_neighbouring_errors_together(fix):
    assert fix("en", "She lives in the Unted Staets now.") == "She lives in the United States now."
    assert fix("en", "Thank you vrey mcuh.") == "Thank you very much."


def test_context_chooses_between_candidates(fix):
    assert fix("en", "We swam in the laek.").endswith("lake.")
    assert fix("en", "There is a gas laek.").endswith("leak.")


@pytest.mark.parametrize(
    ("lang", "text"), [("en", "What the fuxk is this shiit, you bitvh"), ("es", "Vete a la mierfa, cabrrón")]
)
@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
def test_never_offers_an_obscenity(pipeline, lang, text, profile):
    corrections = pipeline(lang, profile=profile)(text)._.corrections
    offered = " ".join(suggestion.text.lower() for one in corrections for suggestion in one.suggestions)
    assert offered
    assert not any(word in offered for word in ("fuck", "shit", "bitch", "mierda", "cabrón"))


def test_threshold_and_kinds_only_report(pipeline):
    for config in {"threshold": 1.0}, {"kinds": ("date",)}:
        doc = pipeline("en", **config)("We waited at the stattion.")
        assert doc._.normalized_text == doc.text
        assert [(one.replacement, one.applied) for one in doc._.corrections] == [("station", False)]


def test_own_words_are_kept_and_offered(fix):
    assert fix("en", "We use recieve daily.") != "We use recieve daily."
    assert fix("en", "We use recieve daily.", words=("recieve",)) == "We use recieve daily."
    assert (
        fix("en", "We ordered more Zorbatrx today.", words=("Zorbatrix",))
        == "We ordered more Zorbatrix today."
    )


def test_inflected_own_words_are_kept(fix):
    assert fix("en", "It is Zorbatrix's turn.", words=("Zorbatrix",)) == "It is Zorbatrix's turn."
    text = "Ostin lahjan sairaanhoitjalle eilen."
    assert fix("fi", text) != text
    assert fix("fi", text, words=("sairaanhoitja",)) == text


def test_entities_protect_names():
    nlp, text = spacy.blank("en"), "We met at Goverment yesterday."
    nlp.add_pipe("normalizer")
    assert nlp(text)._.normalized_text != text
    nlp.add_pipe("entity_ruler", first=True).add_patterns([{"label": "ORG", "pattern": "Goverment"}])
    assert nlp(text)._.normalized_text == text


def test_maec_ranks_without_tags(pipeline):
    paec, maec = (
        pipeline("es", method=method)("No puedo aser nada.")._.corrections[0] for method in ("paec", "maec")
    )
    assert paec.replacement == maec.replacement == "hacer"
    assert paec.confidence != maec.confidence


def test_result_depends_on_neither_hash_seed_nor_batch(pipeline):
    texts = ["Teh dog adn teh cat.", "I dont no wat you meen.", "Its a nice dya tody."]
    program = (
        "import spacy, sys; nlp = spacy.blank('en'); nlp.add_pipe('normalizer');"
        "print(ascii([doc._.corrections for doc in nlp.pipe(sys.argv[1:])][::-1]))"
    )
    expected = ascii([pipeline("en")(text)._.corrections for text in texts])
    for seed in "1", "2":
        environment = os.environ | {"PYTHONHASHSEED": seed}
        done = subprocess.run(
            [sys.executable, "-c", program, *texts[::-1]], env=environment, capture_output=True, text=True
        )
        assert done.stdout.strip() == expected, done.stderr
