"""Faulty constructions: the notation of their patterns, and some of each language's."""

import re

import pytest

from spacy_normalizer.packs.pack import CONSTRUCTIONS, load_pack
from spacy_normalizer.text.constructions import Constructions
from spacy_normalizer.text.passage import make_reader
from spacy_normalizer.text.words import Vocabulary
from spacy_normalizer.training.recipe import Recipe

CLASSES = {"pet": "cat dog", "ing": "re:.+ing", "plural": "is:NOUN,Number=Plur"}


def rewritten(line, text):
    pack = load_pack("en")
    table = {
        "classes": CLASSES,
        "tables": {"young": {"cat": "kitten|kitty"}},
        "endings": {"past": {"e": "ed", "": "ed"}},
        "derivations": {"noun": {"de": "sion|dence"}},
        "kinds": [{"message": "", "patterns": line}],
    }
    constructions, (passage,) = Constructions(pack, table), make_reader(Vocabulary(pack)).read([text])
    return [
        new for found in constructions.find(passage) for new in constructions.replacements(passage, *found)
    ]


@pytest.mark.parametrize(
    ("line", "text", "expected"),
    [
        ("the [ $pet ] => {1:plural}", "a cat and the dog", ["dogs"]),
        ("[ $pet ] => {1:young} | pet", "a cat, a dog", ["kitten", "kitty", "pet", "pet"]),
        ("<s> [ a big? $pet ] => {3} {2}", "A big dog. A cat and a dog.", ["dog big", "cat"]),
        ("we @word* [ $ing ] . => {1:past}", "we are often out walking .", []),
        ("we @word* [ walk|like ] => {1:past}", "we all so like it", ["liked"]),
        ("[ a ] !$pet&is:NOUN => the", "a cat, a house, a very", ["the"]),
        ("to [ @lemma&kin:ing ] => {1:ing}", "to sang to walk to Paris", ["walking"]),
        ("a [ @word ] => {1:noun}", "a decide, a hide", ["decision"]),
        ("[ dog ] => dog", "dog", []),
    ],
)
def test_the_notation(line, text, expected):
    assert rewritten(line, text) == expected


@pytest.mark.parametrize("line", ["[ @word ] => x", "[ cat ] x"])
def test_a_faulty_line_is_named(line):
    with pytest.raises(ValueError, match=re.escape(line[:7])):
        rewritten(line, "cat")


@pytest.mark.parametrize("lang", ["en", "es"])
def test_the_pack_has_the_recipes_constructions_and_they_name_nothing_unknown(lang, tmp_path):
    table = load_pack(lang).table(CONSTRUCTIONS)[0]
    assert table == Recipe(lang, tmp_path, tmp_path, tmp_path).constructions
    patterns = "".join(kind["patterns"] for kind in table["kinds"])
    forms = set(re.findall(r"\{\d:(\w+)\}", patterns))
    used = forms | set(re.findall(r"\$(\w+)", " ".join([patterns, *table["classes"].values()])))
    assert used == {*table["classes"], *table["tables"], *table.get("endings", {}), *table["derivations"]}


@pytest.mark.parametrize(
    ("lang", "typed", "meant", "hint"),
    [
        ("en", "You should to call her.", "You should call her.", "No “to”"),
        ("en", "This road is more longer than ours.", "This road is longer than ours.", "comparison"),
        ("en", "I am agree with you.", "I agree with you.", "“be”"),
        ("en", "He’s very interested about music.", "He’s very interested in music.", "preposition"),
        ("en", "These kind of mistakes are common.", "These kinds of mistakes are common.", "Agreement"),
        ("en", "Despite of the rain, we left.", "Despite the rain, we left.", "“of”"),
        ("es", "Habían muchas personas en la plaza.", "Había muchas personas en la plaza.", "singular"),
        ("es", "Pienso de que tienes razón.", "Pienso que tienes razón.", "“de”"),
        ("es", "Espero que tú trabajas menos.", "Espero que tú trabajes menos.", "subjunctive"),
        ("es", "Las casas que vimos es muy grandes.", "Las casas que vimos son muy grandes.", "“son”"),
        ("es", "Tu prima es en su oficina.", "Tu prima está en su oficina.", "where"),
        ("es", "Vive en el tercero piso.", "Vive en el tercer piso.", "form"),
    ],
)
def test_a_construction_is_mended_once_and_explained(pipeline, lang, typed, meant, hint):
    doc = pipeline(lang, profile="learner")(typed)
    (correction,) = [one for one in doc._.corrections if one.applied]
    assert (doc._.normalized_text, correction.kind) == (meant, "grammar") and hint in correction.message
    assert pipeline(lang, profile="learner")(meant)._.normalized_text == meant


@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("en", "We did all we could to help."),
        ("en", "Write `you should to call` on the board."),
        ("en", "She gave us a should-to-do list."),
        ("en", "My friend Will also goes to school by bus."),
        ("en", "Theresa May said that it was over."),
        ("en", "The Times says so, and Charles I has a statue."),
        ("es", "Dijo que Podemos tiene razón."),
        ("es", "La testigo llegó tarde."),
        ("es", "Otra vez estoy aburrido."),
        ("es", "Después de aprobado el presupuesto, empezaron las obras."),
        ("es", "El formato suele ser el elegido en estos casos."),
        ("es", "Los médicos sabemos poco de eso."),
        ("es", "La boda de mi hermana es en la iglesia."),
        ("es", "Mi madre es en la cocina una artista."),
    ],
)
def test_a_look_alike_stays(fix, lang, text):
    assert fix(lang, text, profile="learner") == text
