import subprocess
import sys

import pytest
import spacy
from spacy import displacy
from spacy.training import Example

from spacy_normalizer import PackError

STAGES = ("error_detector", "candidate_generator", "contextual_ranker", "date_corrector")
TEXT = "I dont think teh infor mation came tothe ofice on march 3th, 2021, see www.exampel.com!!"


def staged(lang, count=4, **config):
    nlp = spacy.blank(lang)
    for number, name in enumerate(STAGES[:count]):
        nlp.add_pipe(name, config={} if number else config)
    return nlp


@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
def test_the_four_stages_equal_the_normalizer(pipeline, profile):
    expected = pipeline("en", profile=profile)(TEXT)._.corrections
    assert len(expected) >= 5
    assert staged("en", profile=profile)(TEXT)._.corrections == expected


def test_detector_marks_suspects_and_protected_text():
    doc = staged("en", 1)("See teh page at www.exampel.com now.")
    assert [token.text for token in doc if token._.is_error] == ["teh"]
    assert [span.text for span in doc.spans["protected"]] == ["www.exampel.com"]
    assert doc._.normalized_text == doc.text


def test_generator_names_its_sources():
    doc = staged("en", 2)("dont tothe fisiks wprd")
    sources = {(one.text, one.source) for correction in doc._.corrections for one in correction.suggestions}
    assert sources >= {("don't", "apostrophe"), ("to the", "split"), ("word", "keyboard")}


def test_a_stage_names_the_one_it_needs():
    nlp = spacy.blank("en")
    nlp.add_pipe("contextual_ranker")
    with pytest.raises(ValueError, match="error_detector"):
        nlp("text")
    with pytest.raises(ValueError, match="another `profile`"):
        staged("en", 1).add_pipe("candidate_generator", config={"profile": "ocr"})


def test_dates_work_alone_and_win_inside_a_date(pipeline):
    nlp = spacy.blank("en")
    nlp.add_pipe("date_corrector")
    assert nlp("Teh day was 4th Janury 2020.")._.normalized_text == "Teh day was 4th January 2020."
    assert [one.kind for one in pipeline("en")("Teh day was 4th Janury 2020.")._.corrections] == [
        "spelling",
        "date",
    ]


@pytest.mark.parametrize(
    ("lang", "config", "error", "cause"),
    [
        ("de", {}, PackError, "no built-in pack for the language 'de'"),
        ("en", {"profile": "tweets"}, ValueError, "Unknown profile 'tweets'"),
        ("en", {"kinds": ["typos"]}, ValueError, "Unknown kind 'typos'"),
        ("en", {"threshold": 2.0}, ValueError, "from 0 to 1"),
        ("en", {"pack": "nowhere"}, PackError, "no such folder"),
    ],
)
def test_bad_settings_fail_when_the_pipe_is_added(lang, config, error, cause):
    with pytest.raises(error, match=cause):
        spacy.blank(lang).add_pipe("normalizer", config=config)


def test_extensions(pipeline):
    doc = pipeline("en")("I dont like teh infor mation.")
    assert [token._.normalized for token in doc] == ["I", "do", "n't", "like", "the", "information", "", "."]
    assert [token._.is_error for token in doc] == [False, True, True, False, True, True, True, False]
    assert (doc[4]._.suggestions[0].text, doc[0]._.suggestions) == ("the", [])
    assert (doc[3:5]._.normalized_text, doc[3:5]._.original_offsets) == ("like the", (7, 15))
    assert [(span.text, span.label_) for span in doc.spans["corrections"]][-1] == ("infor mation", "join")
    assert "join" in displacy.render(doc, "span", options={"spans_key": "corrections"})
    assert doc._.original_text == doc.text


def test_corrections_survive_retokenising(pipeline):
    doc = pipeline("en")("I dont like it.")
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[1:3])
    assert doc[1]._.normalized == "don't"


def test_a_part_copied_as_a_doc_does_not_inherit_offsets(pipeline):
    part = pipeline("en")("Teh dog ran home.")[1:].as_doc(copy_user_data=True)
    assert part._.normalized_text == "dog ran home."


def test_rewrite_hands_on_the_corrected_text():
    nlp = spacy.blank("en")
    nlp.add_pipe("normalizer", config={"rewrite": True})
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "ORG", "pattern": "the government"}])
    given = nlp.make_doc("She wrote tothe goverment today.")
    given.user_data["id"] = 7
    ((doc, context),) = nlp.pipe([(given, "context")], as_tuples=True)
    assert (doc.text, doc.user_data["id"], context) == ("She wrote to the government today.", 7, "context")
    assert doc._.original_text[slice(*doc.ents[0]._.original_offsets)] == "tothe goverment"
    assert doc._.original_text[slice(*doc[5:6]._.original_offsets)] == "today"
    assert [span.text for span in doc.spans["corrections"]] == ["to the", "government"]
    assert [token.text for token in doc if token._.is_error] == ["to", "the", "government"]


def test_rewrite_refuses_to_discard_annotation():
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")
    nlp.add_pipe("normalizer", config={"rewrite": True})
    with pytest.raises(ValueError, match="SENT_START.*first=True"):
        nlp("One sentense. Another.")


def test_norm_is_written_only_when_asked(pipeline):
    assert [pipeline("en", norm=norm)("The Stattion")[1].norm_ for norm in (False, True)] == [
        "stattion",
        "station",
    ]


def test_scorer(pipeline):
    nlp, examples = pipeline("en"), []
    for text, gold in ("We saw teh dog.", "We saw the dog."), ("We saw a cat.", "We saw a bat."):
        examples.append(Example(nlp.make_doc(text), nlp.make_doc(text)))
        examples[-1].reference.user_data["gold"] = gold
    scores = nlp.evaluate(examples)
    assert (scores["norm_p"], scores["norm_r"], scores["norm_damage"]) == (1, 0.5, 0)
    assert scores["norm_per_type"]["spelling"]["f"] == 1


def test_other_pipelines_pay_nothing_for_the_entry_points():
    program = (
        "import spacy, sys; nlp = spacy.blank('en'); assert nlp.has_factory('normalizer');"
        "assert not spacy.tokens.Token.has_extension('suggestions');"
        "nlp.add_pipe('date_corrector'); nlp('on 3th May 2020');"
        "from spacy_normalizer.packs.pack import _open; assert not _open.cache_info().currsize"
    )
    subprocess.run([sys.executable, "-c", program], check=True)


def test_an_error_in_a_batch_costs_only_its_own_doc():
    nlp, refused = spacy.blank("en"), []
    nlp.add_pipe("normalizer", config={"rewrite": True})
    nlp.set_error_handler(lambda name, component, docs, error: refused.extend(docs))
    docs = [nlp.make_doc(text) for text in ("Teh end", "Teh tagged one", "I recieve it")]
    docs[1][0].tag_ = "DT"
    assert [doc.text for doc in nlp.pipe(docs)] == ["The end", "I receive it"]
    assert refused == [docs[1]]


def test_the_tokens_keep_what_a_correction_puts_between_them(pipeline):
    doc = pipeline("es")("Llegó el 9 Abril 2019 a casa.")
    assert " ".join(token._.normalized for token in doc) == "Llegó el 9 de abril de 2019 a casa ."
