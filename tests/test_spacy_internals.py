"""What pipeline/spacy_internals.py takes for granted. A failure here means that spaCy has changed."""

import pytest
import spacy
from spacy.language import Language
from spacy.scorer import Scorer
from spacy.tokens import Doc, Span
from spacy.training import Example

from spacy_normalizer.pipeline import spacy_internals as internals


@pytest.fixture(autouse=True)
def unwrapped_afterwards(monkeypatch):
    spacy.blank("en")  # the package's own wrappers stay
    for owner, name in (Language, "factory"), (Language, "create_pipe"), (Scorer, "score"):
        monkeypatch.setattr(owner, name, vars(owner)[name])


def test_a_factorys_name_can_be_given_up():
    def ours(nlp, name):
        return lambda doc: doc

    def theirs(doc):
        return doc

    Language.factory("contested", func=ours)
    with pytest.raises(ValueError, match="E004"):
        Language.component("contested", func=theirs)
    internals.give_up_names_on_request([ours], ["contested"])
    Language.component("contested", func=theirs)
    assert spacy.blank("en").add_pipe("contested") is theirs
    with pytest.raises(ValueError, match="E004"):
        Language.factory("contested", func=ours)


def test_a_config_is_edited_and_its_origin_is_known(tmp_path):
    seen = []

    def make(nlp, name, text):
        seen.append((text, internals.is_made_from_config()))
        return lambda doc: doc

    def edit(config, raw, is_from_file):
        seen.append((config["text"], raw.get("text"), is_from_file))
        return config | {"text": "$"}, raw and raw | {"text": "$"}

    Language.factory("watched", func=make)
    internals.edit_configs([make], edit)
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")
    nlp.add_pipe("watched", config={"text": "given"})
    assert seen == [("given", None, False), ("$", False)]
    spacy.util.load_model_from_config(nlp.config.interpolate())
    assert seen[2:] == [("$", "$", False), ("$", True)]
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path).config["components"]["watched"]["text"] == "$"
    assert seen[4:] == [("$$", "$$", True), ("$", True)]  # spaCy does not undo its doubling
    assert not internals.is_made_from_config()


def test_examples_are_edited_before_the_tokenizer_is_scored():
    nlp = spacy.blank("en")
    example = Example(nlp("one two"), nlp("one two"))
    internals.edit_examples_before_scoring(lambda one: Example(one.predicted, nlp("on etwo")))
    assert nlp.evaluate([example])["token_f"] == 0


def test_a_new_doc_can_take_over_the_context():
    @Language.component("renewing")
    def renew(doc):
        internals.copy_context(doc, new := Doc(doc.vocab, ["new"]))
        return new

    nlp = spacy.blank("en")
    nlp.add_pipe("renewing")
    assert [(doc[0].text, number) for doc, number in nlp.pipe([("old", 7)], as_tuples=True)] == [("new", 7)]


def test_extensions_with_values_on_tokens_and_spans_are_found():
    doc = spacy.blank("en")("one two")
    for name, part in ("of_doc", doc), ("of_token", doc[0]), ("of_span", doc[:1]):
        type(part).set_extension(name, default=None)
        part._.set(name, 1)
        type(part).remove_extension(name)
    assert internals.extensions_set_on_parts(doc) == {"of_token", "of_span"}


def test_stored_spans_are_read():
    doc = spacy.blank("en")("one two three")
    doc.spans["some"] = [span := Span(doc, 1, 3, "LABEL", kb_id="kb", span_id="id")]
    assert internals.stored_spans(doc.spans["some"]) == [(4, 13, span.label, span.id, span.kb_id)]
