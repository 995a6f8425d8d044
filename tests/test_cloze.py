"""The kernel runs the cloze model as PyTorch trained it, and alike on every processor."""

import copy
import shutil

import numpy
import pytest
import spacy

from spacy_normalizer import PackError
from spacy_normalizer._kernel import BOUNDARY, instruction_sets
from spacy_normalizer.packs import cloze
from spacy_normalizer.packs.arrays import read_arrays, write_arrays
from spacy_normalizer.packs.manifest import write_manifest
from spacy_normalizer.packs.pack import BUILT_IN, load_pack
from spacy_normalizer.text.passage import make_reader
from spacy_normalizer.text.words import Vocabulary

LONG = (
    "Yes. When the ferry from Zrbatik finally came in, some 40 minutes late, the crew told us that the "
    "weather had been too rough for them to leave the harbour, and that they would wait until the morning."
)


def read(text, pack=None):
    return make_reader(Vocabulary(pack or load_pack("en"))).read([text])[0]


def fits(model, passage):
    places = [place for place, word in enumerate(passage.words) if word.kind != BOUNDARY]
    return [model.fits(passage, place - 1, place + 1, [[passage[place]]])[0] for place in places]


def test_every_instruction_set_gives_the_same_numbers():
    path, passage = BUILT_IN / "en" / cloze.FILE, read(LONG)
    plain, *others = (fits(cloze.read_cloze(path, name), passage) for name in instruction_sets())
    assert len(set(plain)) > 30
    assert all(found == plain for found in others)


def test_the_kernel_agrees_with_the_network_that_was_trained():
    torch = pytest.importorskip("torch")
    from spacy_normalizer.training.build_cloze import _Network
    from spacy_normalizer.training.cloze_examples import Batch

    header, arrays = read_arrays(BUILT_IN / "en" / cloze.FILE)
    weights = {
        name: torch.tensor(arrays[name] * arrays[f"{name}_scales"][:, None])
        for name in ("neighbours", "answers", "first", "second", "last")
    }
    network = _Network(1)
    network.neighbours.weights = weights["neighbours"]
    for name, layer in network.named_children():
        layer.load_state_dict({"weight": weights[name], "bias": torch.tensor(arrays[f"{name}_bias"])})
    model, passage = load_pack("en").cloze, read(LONG[5:])
    rows = numpy.array(
        [
            model.embedding.rows(one.key, one.kind, one.shape, one.key != "zrbatik")
            for one in passage.words[1:-1]
        ]
    )
    gaps = numpy.arange(1, len(rows) - 1)
    expected = network(Batch(rows, gaps, 0 * gaps, 0 * gaps + len(rows) - 1, rows[gaps])).float()
    scores = (expected * weights["answers"][rows[gaps]].sum(1)).sum(1)
    assert fits(model, passage) == pytest.approx(scores.tolist(), abs=0.08)


def test_words_beyond_the_trigram_count():
    def lead_of_plural(text):
        passage = read(text)
        place, options = (
            [word.key for word in passage.words].index("is"),
            [[passage.vocabulary[key]] for key in ("are", "is")],
        )
        plural, singular = load_pack("en").cloze.fits(passage, place - 1, place + 1, options)
        return plural - singular

    plural, singular = (
        lead_of_plural(f"{noun}, however, is wrong.") for noun in ("These results", "This result")
    )
    assert plural > singular + 0.3


def test_several_words_are_each_scored_beside_the_others():
    model, passage = load_pack("en").cloze, read("We met at the end of the month.")
    (together,) = model.fits(passage, 3, 7, [passage.words[4:7]])
    assert together == pytest.approx(numpy.mean(fits(model, passage)[2:5]), abs=1e-4)


@pytest.mark.parametrize("name", ["answers", "first", "last_bias", "second_scales"])
def test_weights_of_a_wrong_shape_are_refused(toy_pack, tmp_path, name):
    folder = shutil.copytree(toy_pack, tmp_path / "pack")
    header, arrays = read_arrays(BUILT_IN / "eu" / cloze.FILE)
    write_arrays(folder / cloze.FILE, header, arrays | {name: arrays[name][:-1]})
    write_manifest(folder, "it")
    with pytest.raises(PackError, match="damaged.*cloze model"):
        spacy.blank("it").add_pipe("normalizer", config={"pack": str(folder)})


def test_training_learns_what_fills_a_gap(toy_text, toy_pack, tmp_path):
    pytest.importorskip("torch")
    from spacy_normalizer.text.files import read_lines
    from spacy_normalizer.training.build_cloze import build_cloze
    from spacy_normalizer.training.corpus import read_corpus
    from spacy_normalizer.training.sources import ClozeSizes

    corpus = read_corpus([(read_lines(toy_text / "text.txt"), 1.0)])
    for name in "first.bin.gz", "again.bin.gz":
        build_cloze(tmp_path / name, corpus, ClozeSizes(100, 8, 64, 40_000))
    assert (tmp_path / "first.bin.gz").read_bytes() == (tmp_path / "again.bin.gz").read_bytes()
    pack = copy.copy(load_pack("it", toy_pack))
    pack.cloze = cloze.read_cloze(tmp_path / "first.bin.gz")
    passage = read("La kalumo solteki su berisa en fenolda.", pack)
    verb, noun = pack.cloze.fits(passage, 3, 5, [[passage[4]], [passage[3]]])
    assert verb > noun + 1
