"""`markup`, `ignore`, `replacements` and protected spans, in each component."""

import pytest
import spacy

from spacy_normalizer.pipeline.replacements import Table

STAGES = ("error_detector", "candidate_generator", "contextual_ranker", "date_corrector")


def made(names, **config):
    nlp = spacy.blank("en")
    for number, name in enumerate(names):
        nlp.add_pipe(name, config={} if number else config)
    return nlp


def replaced(table, text, **config):
    return made(["date_corrector"], replacements=table, **config)(text)._.normalized_text


@pytest.mark.parametrize("names", [["normalizer"], STAGES, ["normalizer", "date_corrector"]])
def test_all_settings_together(names):
    nlp = made(names, markup="html", ignore=[r"«[^»]*»"], replacements={"colour": "hue", "rnd": "R&D"})
    text = "<p>Our rnd {} saw «teh colour» on <b>3{}</b> May 2020.<code>3th May 2020 rnd</code></p>"
    doc = nlp(text.format("goverment", "th"))
    assert doc._.normalized_text == text.format("government", "rd").replace("rnd", "R&amp;D", 1)
    assert [one.kind for one in doc._.corrections] == ["custom", "spelling", "date"]


@pytest.mark.parametrize("count", [1, 2])
def test_early_stages_report_at_the_offsets_of_the_input(count):
    nlp = made(STAGES[:count], markup="markdown", ignore=["wich"], replacements={"page": "leaf"})
    doc = nlp("```\nteh\n```\nSee **teh** page, wich is at www.exampel.com now.")
    assert [(one.start_char, one.applied) for one in doc._.corrections] == [(18, False), (24, False)]
    assert {span.text for span in doc.spans["protected"]} >= {"wich", "www.exampel.com"}
    assert count == 1 or doc._.corrections[0].suggestions[0].text == "the"


@pytest.mark.parametrize("names", [["normalizer"], STAGES])
@pytest.mark.parametrize("rewrite", [False, True])
def test_the_users_protected_spans_are_honoured_and_kept(names, rewrite):
    nlp = made(names, rewrite=rewrite)
    doc = nlp.make_doc("We waited atthe stattion on 3th May 2020, see www.a.com for teh rest.")
    doc.spans["protected"] = [doc[3:8]]
    doc = nlp(doc)
    assert doc._.normalized_text == "We waited at the stattion on 3th May 2020, see www.a.com for the rest."
    assert [span.text for span in doc.spans["protected"]] == ["stattion on 3th May 2020"]
    assert len(doc._.corrections) == 2


def test_protected_spans_hold_after_an_earlier_pipe_has_merged_tokens(pipeline):
    doc = pipeline("en").make_doc("New York has teh best stattion")
    doc.spans["protected"] = [doc[5:]]
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[:2])
    assert pipeline("en")(doc)._.normalized_text == "New York has the best stattion"


def test_entities_protect_names_inside_markup(pipeline):
    nlp, text = pipeline("en", markup="html"), "<p class='long name'>We met at the Stattion today.</p>"
    doc = nlp.make_doc(text)
    assert nlp(text)._.normalized_text != text
    doc.ents = [doc.char_span(text.index("Stattion"), text.index(" today"), "FAC")]
    assert nlp(doc)._.normalized_text == text


def test_a_pattern_protects_the_words_it_touches_and_no_others(fix):
    text = "The goverment† met at the stattion."
    assert fix("en", text, ignore=("†", "ttt*", "x*")) == "The government† met at the stattion."


@pytest.mark.parametrize(
    ("table", "text", "expected"),
    [
        ({"lorry": "truck"}, "Lorry, LORRY, lorry's, lorryload", "Truck, TRUCK, truck's, lorryload"),
        ({"iphone": "iPhone"}, "Iphone IPHONE iPHone", "iPhone iPhone iPhone"),
        ({"WHO": "W.H.O."}, "who is the WHO", "who is the W.H.O."),
        ({"web": "net", "web site": "site"}, "web\nsite, web\n\nsite", "site, net\n\nsite"),
        ({"don": "put on", "can't": "cannot"}, "don't, can’t", "don't, cannot"),
        ({"a": "b", "b": "a"}, "a b", "b a"),
        ({"york": "New York"}, "york, New York", "New York, New York"),
        ({"c#": "C#", "vue.js": "Vue"}, "c# and vue.js", "C# and Vue"),
        ({"a b c d": "x", "a b": "y", "c e": "z"}, "a b c e, a b c d", "y z, x"),
        ({"the US": "America", "the": "a"}, "the us, the US", "a us, America"),
        ({"e-mail": "email", "x ≠ y": "no"}, "e - mail, e-mail, x =\u0338 y", "e - mail, email, no"),
        ({"café": "bar"}, "cafe\u0301", "bar"),
        ({"pip": "PIP"}, "`pip x` @pip pip.txt a/pip/b pip_x pip", "`pip x` @pip pip.txt a/pip/b pip_x PIP"),
    ],
)
def test_replacements(table, text, expected):
    assert replaced(table, text) == expected


def test_a_replacement_names_its_rule():
    (correction,) = made(["date_corrector"], replacements={"lorry": "truck"})("a lorry")._.corrections
    assert correction.rule == "replacements"


def test_keys_with_the_same_first_word_are_not_tried_one_by_one():
    table = Table([(f"the item{number}", "it") for number in range(5000)])
    assert [one.original for one in table.find("the dog saw the item42 and the cat")] == ["the item42"]
    assert list(table._patterns) == ["the item42"]


def test_replacements_need_no_confidence_and_outrank_the_corrector():
    assert replaced({"lorry": "truck"}, "a lorry", kinds=[], threshold=1.0) == "a truck"
    nlp = made(["normalizer"], replacements={"teh": "tea", "depot": "stattion", "government": "state"})
    doc = nlp("The goverment had teh at the stattion.")
    assert doc._.normalized_text == "The state had tea at the stattion."


@pytest.mark.parametrize(
    ("config", "cause"),
    [
        ({"markup": "docx"}, "docx"),
        ({"ignore": ["("]}, "`ignore`"),
        ({"ignore": "a"}, "`ignore`"),
        ({"replacements": {"a": 1}}, "`replacements`"),
        ({"expand_obscenities": "yes"}, "`expand_obscenities`"),
    ],
)
def test_a_bad_value_is_named_when_the_pipe_is_added(config, cause):
    with pytest.raises(ValueError, match=cause):
        made(["normalizer"], **config)
