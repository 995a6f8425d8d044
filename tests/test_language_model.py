"""The second opinion, on a real model. Without the extra, or without the model, these are skipped."""

import socket
import ssl
import sys
from pathlib import Path

import pytest
import spacy

from spacy_normalizer import choose, fill, inflect
from spacy_normalizer.rank import masked_model
from spacy_normalizer.rank.masked_model import Filling

MODEL = "distilbert/distilbert-base-uncased"
TEXTS = ["The soup needs more time and a peace of bread.", "We recieved the parcel.", "All is well."]


@pytest.fixture(scope="module")
def model():
    pytest.importorskip("transformers")
    try:
        return masked_model.load_masked_model(MODEL)
    except ValueError as error:
        if not str(error).startswith("Cannot load"):
            raise
        pytest.skip(f"the model cannot be fetched: {error}")


def test_pieces_are_scored_from_left_to_right(model):
    import torch
    from transformers import AutoModelForMaskedLM, AutoTokenizer

    tokenizer, whole = AutoTokenizer.from_pretrained(MODEL), AutoModelForMaskedLM.from_pretrained(MODEL)
    before, after = (tokenizer.encode(text) for text in ("We saw a", "in the garden."))
    pieces, expected = tokenizer.encode("hedgehog", add_special_tokens=False), 0
    assert len(pieces) > 1
    for done, piece in enumerate(pieces):
        gap = pieces[:done] + [tokenizer.mask_token_id] * (len(pieces) - done)
        logits = whole(torch.tensor([before[:-1] + gap + after[1:]])).logits
        expected += logits[0, len(before) - 1 + done].log_softmax(0)[piece].item()
    fillings = [Filling("We saw a ", "hedgehog", " in the garden."), Filling("A ", "cat", ".")]
    assert model.log_probabilities(fillings)[0] == pytest.approx(expected, abs=0.4)


def test_it_moves_the_confidence_but_adds_no_candidate(model, pipeline):
    texts = [
        "The ship had to sale before the storm.",
        "He kept a dairy of the whole journey.",
        "She was to tired to go on, so we sat on the bored.",
        "The horse has a sore heal after the race.",
    ]
    moved = 0
    for text in texts:
        alone, asked = (
            {one.start_char: one for one in pipeline("en", threshold=0.001, **config)(text)._.corrections}
            for config in ({}, {"language_model": MODEL})
        )
        for start in alone.keys() & asked.keys():
            assert asked[start].replacement in [one.text for one in alone[start].suggestions]
            assert sum(one.score for one in asked[start].suggestions) <= 1.0001
            moved += abs(asked[start].confidence - alone[start].confidence) > 0.02
    assert moved >= 2


def test_it_is_not_asked_about_what_is_sure(model, pipeline, monkeypatch):
    monkeypatch.setattr(model, "_run", lambda batch: pytest.fail("the model was asked"))
    assert pipeline("en", language_model=MODEL)(TEXTS[1])._.normalized_text == "We received the parcel."


@pytest.mark.usefixtures("torch_in_subprocesses")
def test_a_saved_pipeline_holds_the_name_and_workers_load_it(model, pipeline, tmp_path):
    nlp = pipeline("en", language_model=MODEL)
    nlp.to_disk(tmp_path)
    assert sum(path.stat().st_size for path in tmp_path.rglob("*")) < 1e6
    loaded = spacy.load(tmp_path)
    assert loaded.get_pipe("normalizer").settings.language_model == MODEL
    wanted = [doc._.normalized_text for doc in nlp.pipe(TEXTS)]
    assert [doc._.normalized_text for doc in loaded.pipe(TEXTS, n_process=2, batch_size=1)] == wanted


def test_any_text_can_be_asked_about(model):
    odd = [
        Filling("\ud800 " + "ﬁ🙂 " * 50, "word", "\0"),
        Filling("", "\u200b", ""),
        Filling("", "x" * 48, ""),
    ]
    assert all(log <= 0 for log in model.log_probabilities(odd))


def test_a_missing_model_is_named(tmp_path):
    pytest.importorskip("transformers")
    with pytest.raises(ValueError, match=f"Cannot load '{tmp_path}' as `language_model`"):
        spacy.blank("en").add_pipe("normalizer", config={"language_model": str(tmp_path)})


def test_a_model_without_its_head_or_its_tokenizer_is_refused(model, tmp_path):
    from transformers import DistilBertConfig, DistilBertForMaskedLM

    tiny = DistilBertForMaskedLM(DistilBertConfig(dim=8, hidden_dim=8, n_heads=1, n_layers=1))
    tiny.save_pretrained(tmp_path / "whole@1")
    with pytest.raises(ValueError, match="its tokenizer"):
        masked_model.MaskedModel(str(tmp_path / "whole@1"))
    tiny.distilbert.save_pretrained(tmp_path / "headless")
    for name in "whole@1", "headless":
        model._tokenizer.save_pretrained(tmp_path / name)
    assert masked_model.MaskedModel(str(tmp_path / "whole@1")).family == "distilbert"
    with pytest.raises(ValueError, match="not a masked language model"):
        spacy.blank("en").add_pipe("normalizer", config={"language_model": str(tmp_path / "headless")})


def test_a_cached_model_costs_no_request_by_name_or_by_revision(model, monkeypatch):
    from huggingface_hub import try_to_load_from_cache

    commit = Path(try_to_load_from_cache(MODEL, "config.json")).parent.name
    requests = []

    def refuse(*args):
        requests.append(args)
        raise RuntimeError("a request was made")

    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    monkeypatch.setattr(ssl.SSLSocket, "send", refuse)  # for a connection that is still open
    for name in MODEL, f"{MODEL}@{commit}":
        assert masked_model.MaskedModel(name).family == "distilbert"
    assert not requests


def test_a_revision_is_not_swapped_for_the_cached_one(model, monkeypatch):
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    with pytest.raises(ValueError, match="Cannot load"):
        masked_model.MaskedModel(f"{MODEL}@{'0' * 40}")


def test_a_missing_extra_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "transformers", None)
    with pytest.raises(ValueError, match=r"pip install \"spacy-normalizer\[transformers\]\""):
        spacy.blank("en").add_pipe("normalizer", config={"language_model": "any/name"})


def test_the_exercises_ask_it_too(model):
    text, options = "The capital of Italy is _, on the Tiber.", ["Paris", "London", "Rome", "Berlin"]
    alone, asked = (choose(text, options, lang="en", language_model=name) for name in (None, MODEL))
    assert asked[0].text == "Rome"
    assert asked[0].score > next(one.score for one in alone if one.text == "Rome")
    assert sum(one.score for one in asked) == pytest.approx(1)
    assert inflect("She has _ the letter.", "write", lang="en", language_model=MODEL)[0].text == "written"
    assert fill("I am interested _ music.", lang="en", language_model=MODEL)[0].text == "in"
