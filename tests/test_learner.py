"""The `learner` profile as a whole: its passes, capitals and marks, its messages, and older packs."""

import re
import shutil
from pathlib import Path

import pytest
import spacy

from spacy_normalizer.cli import main
from spacy_normalizer.grammar.edits import REPLACES, Edit
from spacy_normalizer.grammar.messages import Translator
from spacy_normalizer.grammar.tagger import Doubt
from spacy_normalizer.grammar.wording import Wording
from spacy_normalizer.packs.manifest import write_manifest
from spacy_normalizer.packs.pack import GRAMMAR, load_pack
from spacy_normalizer.records import KINDS
from spacy_normalizer.text.passage import make_reader
from spacy_normalizer.text.spelling import Style
from spacy_normalizer.text.words import Vocabulary


def corrections(pipeline, lang, text, **config):
    return pipeline(lang, profile="learner", **config)(text)._.corrections


@pytest.mark.parametrize(
    ("lang", "typed", "meant", "rule", "hint"),
    [
        (
            "es",
            "Vivo en una casa muy bonito.",
            "Vivo en una casa muy bonita.",
            "es.agreement.gender",
            "feminine",
        ),
        ("es", "Tengo muchos amigo aquí.", "Tengo muchos amigos aquí.", "es.agreement.number", "plural"),
        ("es", "Vamos a el parque.", "Vamos al parque.", "es.contraction", "“al”"),
        ("en", "It was a interesting idea.", "It was an interesting idea.", "euphony", "sound"),
        (
            "en",
            "We saw many student in the hall.",
            "We saw many students in the hall.",
            "en.agreement",
            "plural",
        ),
        (
            "en",
            "On Monday we drinked all the milk.",
            "On Monday we drank all the milk.",
            "en.irregular",
            "irregular",
        ),
    ],
)
def test_an_error_is_corrected_once_named_and_explained(pipeline, fix, lang, typed, meant, rule, hint):
    (correction,) = [one for one in corrections(pipeline, lang, typed) if one.applied]
    assert fix(lang, typed, profile="learner") == fix(lang, meant, profile="learner") == meant
    assert correction.kind == "grammar" and correction.rule.startswith(rule) and hint in correction.message
    assert not [one for one in corrections(pipeline, lang, typed, skip=(rule,)) if one.rule.startswith(rule)]


@pytest.mark.parametrize(
    ("lang", "text", "token", "new", "reason"),
    [
        ("es", "Hoy estoy muy cansado.", 5, "cansada", "speakers_gender"),
        ("es", "Ella está muy cansado.", 5, "cansada", ""),
        ("es", "El aula está sucia.", 5, "sucio", "stressed_a"),
        ("es", "El patio está sucia.", 5, "sucio", ""),
        ("en", "We saw a fox.", 4, "the", "changes_meaning"),
        ("en", "We saw a owl.", 4, "an", ""),
    ],
)
def test_some_edits_are_only_reported(lang, text, token, new, reason):
    pack = load_pack(lang)
    (passage,) = make_reader(vocabulary := Vocabulary(pack)).read([text])
    doubt, span = Doubt(token, False, 1, b""), range(token, token + 1)
    edit = Edit(doubt, REPLACES, 1, 0, [passage[token]], [vocabulary[new]], span, new)
    wording = Wording(lang, pack.table(GRAMMAR)[0]["edits"])
    assert wording.correction(passage, Style(text), [(0.9, edit)]).reason == reason


def test_grammar_is_read_with_the_spelling_corrected(pipeline):
    text = "Tengo dos hermnas muy simpáticos."
    found = [one for one in corrections(pipeline, "es", text) if one.applied]
    assert [(text[one.start_char : one.end_char], one.replacement) for one in found] == [
        ("hermnas", "hermanas"),
        ("simpáticos", "simpáticas"),
    ]


@pytest.mark.parametrize(
    ("lang", "typed", "meant"),
    [
        ("en", "we met in paris. then i took the train.", "We met in Paris. Then I took the train."),
        ("en", "It rained , so we left .The bus was late.", "It rained, so we left. The bus was late."),
        ("es", "Dónde vives? Yo hablo Francés.", "¿Dónde vives? Yo hablo francés."),
    ],
)
def test_capitals_and_marks(fix, lang, typed, meant):
    assert fix(lang, typed, profile="learner", kinds=KINDS) == meant
    assert fix(lang, typed, profile="learner", kinds=("grammar",)) == typed


def test_capitals_and_marks_are_only_reported_unless_kinds_names_them(pipeline):
    found = corrections(pipeline, "en", "we met , and talked.")
    assert [(one.kind, one.reason) for one in found] == [
        ("case", "kind_not_listed"),
        ("punctuation", "kind_not_listed"),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "Bring pens, paper, etc. and a ruler.",
        "You will need:\n\n- a pen\n- some paper.",
        "Edit the .gitignore file, or use .NET instead.",
        "turkey and china",
        "Write `you should to call` on the board.",
        "She gave us a should-to-do list.",
    ],
)
def test_what_is_no_sentence_or_no_prose_stays(fix, text):
    assert fix("en", text, profile="learner", kinds=KINDS) == text


def test_the_tagger_leaves_the_users_words_and_what_is_ignored(fix):
    text = "We recieved it. We saw many student in the hall."
    for config in {"ignore": ("many student",)}, {"words": ("many student",)}:
        assert fix("en", text, profile="learner", **config) == text.replace("recieved", "received")


def test_a_sentence_of_any_length_is_read_to_its_end(pipeline):
    text = "Vi " + "el mar y la playa, " * 82 + "y los nombre de las calles"
    assert "nombres" in [one.replacement for one in corrections(pipeline, "es", text, threshold=0.02)]


def test_learner_is_typing_where_a_pack_has_no_grammar(fix):
    assert fix("eu", "Bihar eskolara joamgo naiz.", profile="learner") == "Bihar eskolara joango naiz."


def test_unusual_pairs_are_reported_by_sensitivity(pipeline):
    text = "The green very sleeps because table."
    found = [corrections(pipeline, "en", text, sensitivity=level, skip=("en",)) for level in (0, 1)]
    none, many = ([one for one in some if one.rule == "unusual_pair"] for some in found)
    assert not none and many
    assert not any(one.applied or one.suggestions for one in many)


def test_a_pack_without_a_tagger_borrows_the_built_in_one_and_keeps_its_taught_pairs(tmp_path):
    pairs, pack = tmp_path / "pairs.tsv", tmp_path / "pack"
    pairs.write_text("sympathic\tlikeable\n")
    shutil.copytree(
        load_pack("en").folder, pack, ignore=shutil.ignore_patterns("tagger*", "grammar*", "*.screen*")
    )
    write_manifest(pack, "en")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("spacy_normalizer.training.own_pack.build_screens", lambda folder: None)
        options = ["--lang", "en", "--pack", str(pack), "--profile", "learner", "--pairs", str(pairs)]
        assert main(["train", str(tmp_path / "taught"), *options]) == 0
    nlp = spacy.blank("en")
    nlp.add_pipe("normalizer", config={"profile": "learner", "pack": str(tmp_path / "taught")})
    doc = nlp("He is very sympathic. We saw many student in the hall.")
    assert doc._.normalized_text == "He is very likeable. We saw many students in the hall."


def test_a_message_is_translated_sentence_by_sentence():
    translate = Translator(
        {"Use “{new}”, not “{old}”.": "No «{old}»: «{new}».", "It is a unit.": "Es una unidad."}
    )
    assert translate("Use “a”, not “It is”. It is a unit. Other.") == "No «It is»: «a». Es una unidad. Other."


def test_every_message_of_spanish_grammar_has_a_translation():
    table = load_pack("es").table(GRAMMAR)[0]
    messages = {rule["message"] for rule in (*table["rules"].values(), *table["edits"])}
    assert messages <= set(table["translations"])
    for english, spanish in table["translations"].items():
        assert set(re.findall(r"\{\w+\}", spanish)) == set(re.findall(r"\{\w+\}", english))


def test_messages_in_spanish_change_nothing_else(pipeline):
    lines = (Path(__file__).parent / "accuracy" / "learner-es.tsv").read_text("utf-8").splitlines()[1:]
    text = " ".join(["Nací el 3 Mayo de 2001. Que dia tan bonto!", *(line.split("\t")[1] for line in lines)])
    english, spanish = (corrections(pipeline, "es", text, messages=lang) for lang in ("en", "es"))
    assert [one._replace(message="") for one in english] == [one._replace(message="") for one in spanish]
    assert len(spanish) > 40 and not [
        one.message for one in spanish if re.search(r"“|\b(the|is)\b", one.message)
    ]


def test_messages_are_in_english_or_in_the_texts_language():
    with pytest.raises(ValueError, match="`messages` must be 'en' or the text's language"):
        spacy.blank("fi").add_pipe("normalizer", config={"messages": "es"})
