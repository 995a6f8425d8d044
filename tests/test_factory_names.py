"""Our factories beside an app's own of the same name. Each order of registering needs a new process."""

import subprocess
import sys

import pytest
import spacy

SHORT = ("normalizer", "error_detector", "candidate_generator", "contextual_ranker", "date_corrector")
FULL = ("spacy_normalizer", *(f"spacy_normalizer_{name}" for name in SHORT[1:]))

APP = """
import multiprocessing, sys
import spacy
from spacy.language import Language

saved, order = sys.argv[1:]
if order == "after":
    assert spacy.load(saved)("Teh end")._.normalized_text == "The end"

@Language.component("normalizer")
def mark(doc):
    doc.cats["app"] = 1.0
    return doc

@Language.factory("error_detector", default_config={"words": "a$$b"})
def make_detector(nlp, name, words):
    return mark

if __name__ == "__main__":
    from spacy_normalizer.pipeline.streaming import StreamCorrector

    nlp = spacy.blank("en")
    assert nlp.add_pipe("normalizer") is nlp.add_pipe("error_detector") is mark
    nlp.add_pipe("date_corrector")
    nlp.add_pipe("spacy_normalizer", config={"words": ["Ke$ha"]})
    nlp.to_disk("both")
    nlp = spacy.load("both")
    assert nlp.get_pipe("spacy_normalizer").settings.words == ("Ke$ha",)
    multiprocessing.set_start_method("spawn")
    for doc in nlp.pipe(["Teh end"] * 2, n_process=2 if order == "after" else 1, batch_size=1):
        assert (doc.cats, doc._.normalized_text) == ({"app": 1.0}, "The end")

    nlp = spacy.load(saved, config={"components.normalizer.factory": "spacy_normalizer"})
    assert nlp("Teh end")._.normalized_text == "The end"
    assert nlp.config["components"]["normalizer"]["factory"] == "spacy_normalizer"
    assert StreamCorrector("en", {})(["Teh end"])[0][0].replacement == "The"
"""


@pytest.mark.parametrize("order", ["before", "after"])
def test_an_app_keeps_its_own_components_and_reaches_ours(order, pipeline, tmp_path):
    pipeline("en").to_disk(tmp_path / "saved")
    (tmp_path / "app.py").write_text(APP)
    command = [sys.executable, "app.py", "saved", order]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr


def test_a_factory_for_one_language_wins_only_there():
    from spacy.lang.af import Afrikaans

    own = Afrikaans.component("normalizer", func=lambda doc: doc)
    assert Afrikaans().add_pipe("normalizer") is own
    assert spacy.blank("en").add_pipe("normalizer").settings.profile == "typing"


@pytest.mark.parametrize("first", [0, 1])
def test_stages_inherit_settings_under_either_name(first, tmp_path):
    nlp = spacy.blank("en")
    for number in range(1, 5):
        name = (SHORT, FULL)[(first + number) % 2][number]
        nlp.add_pipe(name, config={"profile": "ocr", "skip": ["date"]} if number == 1 else {})
    nlp.to_disk(tmp_path)
    loaded = spacy.load(tmp_path)
    assert loaded.pipe_factories == {name: name for name in nlp.pipe_names}
    assert {(pipe.settings.profile, pipe.settings.skip) for _, pipe in loaded.pipeline} == {
        ("ocr", ("date",))
    }


def test_an_apps_saved_component_is_not_taken_for_ours(pipeline, tmp_path):
    pipeline("en").to_disk(tmp_path)
    (tmp_path / "normalizer" / "state.json").unlink()
    with pytest.raises(ValueError, match="import its code"):
        spacy.load(tmp_path)


def test_an_unknown_setting_is_named():
    with pytest.raises(ValueError, match="treshold"):
        spacy.blank("en").add_pipe("spacy_normalizer", config={"treshold": 0.5})
