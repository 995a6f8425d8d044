import json
import pickle
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import spacy
import srsly
from spacy.cli.package import package
from spacy.tokens import DocBin

from spacy_normalizer._kernel import FORM
from spacy_normalizer.cli import main
from spacy_normalizer.packs.screen import read_screen
from spacy_normalizer.text.words import Vocabulary

FIXTURES = Path(__file__).parent / "fixtures"
TYPED, MEANT = "La kalmo gravandi su berisa en fenodla.", "La kalumo gravandi su berisa en fenolda."
STAGES = ("error_detector", "candidate_generator", "contextual_ranker")


@pytest.fixture(params=[("normalizer",), STAGES], ids=["one pipe", "stages"])
def own(request, toy_pack, tmp_path):
    """A pipeline with its own pack and words, and a function that removes the pack's folder."""
    folder = shutil.copytree(toy_pack, tmp_path / "own")
    nlp = spacy.blank("it")
    nlp.add_pipe(request.param[0], config={"pack": str(folder), "words": ["berisu"]})
    for name in request.param[1:]:
        nlp.add_pipe(name)
    return nlp, lambda: shutil.rmtree(folder)


def check(nlp):
    assert nlp(TYPED)._.normalized_text == MEANT
    assert nlp("La berisu gravandi su kalumo.")._.corrections == []


def test_a_saved_pipeline_carries_its_pack_and_words(own, tmp_path):
    nlp, remove_pack = own
    nlp.to_disk(tmp_path / "saved")
    remove_pack()
    moved = (tmp_path / "saved").rename(tmp_path / "moved")
    assert len(list(moved.rglob("lexicon.bin"))) == 1
    loaded = spacy.load(moved)
    check(loaded)
    loaded.to_disk(moved)
    loaded.to_disk(tmp_path / "again")
    shutil.rmtree(moved)
    check(spacy.load(tmp_path / "again"))


def test_bytes_carry_the_pack(own):
    nlp, remove_pack = own
    data = nlp.to_bytes()
    remove_pack()
    check(spacy.util.get_lang_class("it").from_config(nlp.config).from_bytes(data))


def test_sourced_components_are_saved_with_their_pack(own, tmp_path):
    source, remove_pack = own
    nlp = spacy.blank("it")
    for name in source.pipe_names:
        nlp.add_pipe(name, source=source)
    nlp.to_disk(tmp_path / "saved")
    remove_pack()
    check(spacy.load(tmp_path / "saved"))


def test_a_pack_given_to_load_wins_over_the_saved_one(own, toy_pack, tmp_path):
    nlp, _ = own
    nlp.to_disk(tmp_path / "saved")
    for saved, name in (
        (tmp_path / "saved", nlp.pipe_names[0]),
        (FIXTURES / "format-1/pipeline", "normalizer"),
    ):
        loaded = spacy.load(saved, config={f"components.{name}.pack": str(toy_pack)})
        assert {pipe.correctors.pack.folder for _, pipe in loaded.pipeline} == {toy_pack.resolve()}
        with pytest.raises(ValueError, match="no such folder"):
            spacy.load(saved, config={f"components.{name}.pack": "nowhere"})


@pytest.mark.parametrize("table", [{"usd": "US$"}, {"a=b": "c", "#1": "$", "[x]: y": "z", "@me": "I"}])
def test_settings_survive_the_config_file(table, tmp_path):
    config = {"words": ["Ke$ha", "a$", "$$b"], "ignore": [r"\$?\d+$"], "replacements": table}
    nlp = spacy.blank("en")
    settings = nlp.add_pipe("date_corrector", config=config).settings
    for _ in range(3):
        nlp.to_disk(tmp_path)
        nlp = spacy.load(tmp_path)
        assert nlp.get_pipe("date_corrector").settings == settings
        assert nlp.config["components"]["date_corrector"]["words"] == config["words"]


def test_a_config_that_is_already_interpolated_is_taken_as_written():
    nlp = spacy.blank("en")
    nlp.add_pipe("date_corrector", config={"words": ["a$$b"]})
    copy = spacy.util.load_model_from_config(nlp.config.interpolate())
    assert copy.get_pipe("date_corrector").settings.words == ("a$$b",)


def test_replacements_may_come_from_a_registered_function(tmp_path):
    spacy.registry.misc("house_style.v1", func=lambda: {"a=b": "c"})
    nlp = spacy.blank("en")
    nlp.add_pipe("date_corrector", config={"replacements": {"@misc": "house_style.v1"}})
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path)("so a=b")._.normalized_text == "so c"


def test_a_setting_that_would_not_load_is_refused_when_saving(tmp_path):
    nlp = spacy.blank("en")
    nlp.add_pipe("date_corrector", config={"words": ["${name}"]})
    with pytest.raises(ValueError, match="cannot be saved"):
        nlp.to_disk(tmp_path)


def test_a_pipe_that_the_user_added_takes_the_saved_pack(toy_pack, tmp_path):
    nlp, fresh = spacy.blank("it"), spacy.blank("it")
    nlp.add_pipe("normalizer", config={"pack": str(toy_pack), "words": ["berisu"]})
    nlp.to_disk(tmp_path)
    fresh.add_pipe("normalizer", config={"pack": str(FIXTURES / "format-3" / "pack")})
    assert fresh.from_disk(tmp_path).get_pipe("normalizer").settings.pack == str(tmp_path / "normalizer/pack")


def test_pickle(own):
    check(pickle.loads(pickle.dumps(own[0])))


def test_assemble_and_package(toy_pack, tmp_path):
    config = spacy.blank("it").config
    config["nlp"]["pipeline"] = ["normalizer"]
    config["components"]["normalizer"] = {"factory": "normalizer", "pack": str(toy_pack), "words": ["berisu"]}
    config.to_disk(tmp_path / "config.cfg")
    subprocess.run(
        [sys.executable, "-m", "spacy", "assemble", "config.cfg", "model"], cwd=tmp_path, check=True
    )
    (tmp_path / "out").mkdir()
    package(
        tmp_path / "model", tmp_path / "out", name="toy", version="1.0.0", create_sdist=False, silent=True
    )
    folder = tmp_path / "out" / "it_toy-1.0.0"
    assert any(
        "spacy-normalizer" in line.replace("_", "-")
        for line in srsly.read_json(folder / "meta.json")["requirements"]
    )
    check(spacy.load(folder / "it_toy" / "it_toy-1.0.0"))


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_workers(start, tmp_path):
    script = tmp_path / "workers.py"
    script.write_text(
        "import multiprocessing, spacy\n"
        "if __name__ == '__main__':\n"
        f"    multiprocessing.set_start_method({start!r})\n"
        "    nlp = spacy.blank('en'); nlp.add_pipe('normalizer', config={'rewrite': True})\n"
        "    texts = ['We saw teh dog.', 'She went tothe shop.'] * 3\n"
        "    docs = list(nlp.pipe(texts, n_process=2, batch_size=2))\n"
        "    assert [doc._.corrections for doc in docs] == [nlp(text)._.corrections for text in texts]\n"
        "    print(docs[1].text, docs[1]._.original_text)\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=120)
    assert done.stdout == "She went to the shop. She went tothe shop.\n", done.stderr


def test_docbin(pipeline):
    nlp = pipeline("en")
    doc = nlp("We saw teh dog.")
    data = DocBin(docs=[doc], store_user_data=True).to_bytes()
    (restored,) = DocBin().from_bytes(data).get_docs(nlp.vocab)
    assert restored._.corrections == doc._.corrections != []
    assert restored.spans["corrections"][0].text == "teh"


def test_memory_zones_and_two_languages():
    pipelines = {lang: spacy.blank(lang) for lang in ("en", "es")}
    for nlp in pipelines.values():
        nlp.add_pipe("normalizer")
    for _ in range(2):
        for lang, text, meant in ("en", "The stattion", "The station"), ("es", "La estacion", "La estación"):
            with pipelines[lang].memory_zone():
                doc = pipelines[lang](text)
                assert doc._.normalized_text == meant
                assert doc.spans["corrections"][0].label_ == doc._.corrections[0].kind


def test_threads_share_a_pipeline(pipeline):
    texts = [
        f"We saw teh {animal}x near the stattion." for animal in ("dog", "horse", "rabbit", "tiger")
    ] * 25
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(pipeline("en", words=("threads",)), texts))
    assert [doc._.corrections for doc in found] == [pipeline("en")(text)._.corrections for text in texts]


def test_format_1_pipeline_and_pack_still_open():
    check(spacy.load(FIXTURES / "format-1" / "pipeline"))


def test_format_1_docs_still_open(pipeline):
    plain, rewritten = DocBin().from_disk(FIXTURES / "format-1" / "docs.spacy").get_docs(pipeline("en").vocab)
    assert plain._.normalized_text == rewritten.text == MEANT
    assert rewritten._.original_text == TYPED
    assert plain._.corrections[0][:5] == (3, 8, "kalmo", "kalumo", "spelling")
    assert rewritten[2:3]._.original_offsets == (9, 17)


def test_format_2_docs_still_open(pipeline):
    (doc,) = DocBin().from_disk(FIXTURES / "format-2" / "docs.spacy").get_docs(pipeline("en").vocab)
    assert (doc._.original_text, doc.text) == ("atthe stattion", "at the stattion")
    assert (doc[2]._.normalized, doc[2:]._.original_offsets) == ("station", (6, 14))


def test_newer_formats_are_refused(pipeline, tmp_path):
    doc = pipeline("en")("text")
    doc.user_data["spacy_normalizer"] = doc.user_data["spacy_normalizer"] | {"version": 3}
    with pytest.raises(ValueError, match="Upgrade"):
        _ = doc._.corrections
    pipeline("en").to_disk(tmp_path)
    (tmp_path / "normalizer" / "state.json").write_text(json.dumps({"format": 2}))
    with pytest.raises(ValueError, match="Upgrade"):
        spacy.load(tmp_path)


def test_a_format_2_pack_still_opens():
    nlp = spacy.blank("it")
    pack = nlp.add_pipe("normalizer", config={"pack": str(FIXTURES / "format-2" / "pack")}).correctors.pack
    assert pack.cloze and pack.lexicon.sections == 8
    assert nlp(TYPED)._.normalized_text == MEANT


def test_a_format_3_pack_still_opens():
    nlp = spacy.blank("it")
    pack = nlp.add_pipe("normalizer", config={"pack": str(FIXTURES / "format-3" / "pack")}).correctors.pack
    assert pack.lower.table and read_screen(pack, "typing")
    assert nlp(TYPED)._.normalized_text == MEANT


@pytest.mark.parametrize("name", ["format-1/pipeline/normalizer/pack", "format-2/pack", "format-3/pack"])
def test_a_pack_of_any_format_can_be_adapted(name, tmp_path):
    old, words = FIXTURES / name, tmp_path / "words.txt"
    words.write_text("berisu\n")
    arguments = ["train", tmp_path / "new", "--lang", "it", "--adapt", "--pack", old, "--words", words]
    assert main(list(map(str, arguments))) == 0
    nlp = spacy.blank("it")
    nlp.add_pipe("normalizer", config={"pack": str(tmp_path / "new")})
    assert nlp(TYPED)._.normalized_text == MEANT
    assert Vocabulary(nlp.get_pipe("normalizer").correctors.pack)["berisu"].level >= FORM
