"""The tagger: its labels, its made-up errors, and the kernel against PyTorch."""

import math
from array import array
from pathlib import Path

import numpy
import pytest

from spacy_normalizer._kernel import TaggerModel, instruction_sets
from spacy_normalizer.evaluation.examples import Example
from spacy_normalizer.grammar import tagger
from spacy_normalizer.grammar.tags import DELETE, SWAP, WORDLESS
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.text.words import Vocabulary
from spacy_normalizer.training.corpus import TextFile, read_corpus
from spacy_normalizer.training.grammar.alignment import Aligner
from spacy_normalizer.training.grammar.build_grammar import prepare
from spacy_normalizer.training.grammar.errors import RIGHT, ErrorMaker
from spacy_normalizer.training.grammar.grammar_data import GrammarData

LINES = (Path(__file__).parent / "accuracy" / "en.tsv").read_text("utf-8").splitlines()
RIGHT_TEXT = [line.split("\t")[1] for line in LINES if line.startswith("right")]


@pytest.fixture(scope="module")
def vocabulary():
    return Vocabulary(load_pack("en"))


@pytest.fixture(scope="module")
def arrays():
    return load_pack("en").table(tagger.FILE)[1]


@pytest.mark.parametrize(
    ("text", "gold", "labels"),
    [
        ("She go to the home.", "She goes home.", {"go": "goes", "to": DELETE, "the": DELETE}),
        ("I have car red.", "I have car red.", {}),
        ("I saw a car red today.", "I saw a red car today.", {"car": SWAP}),
        ("We want buy it.", "We want to buy it.", {"buy": "+to"}),
        ("We setup tents.", "We set up tents.", {"setup": "set up"}),
        ("We recieved two box.", "We received two boxes.", {"box": "boxes"}),
    ],
)
def test_a_correction_becomes_edits_of_tokens(vocabulary, text, gold, labels):
    (sentence,) = Aligner(vocabulary).sentences([Example(text, gold)])
    found = {word.key: edit or f"+{before}" for word, edit, before in sentence if edit or before}
    assert found == labels and not any(token.word.is_non_word for token in sentence)


def test_the_labels_undo_the_errors_that_the_pack_alone_makes(vocabulary):
    maker, rng = (
        ErrorMaker(vocabulary, read_corpus([(RIGHT_TEXT * 5, 1.0)]), [], []),
        numpy.random.default_rng(0),
    )
    tokens = maker.with_errors(maker.clean, numpy.ones(len(maker.clean)), rng)
    clean = numpy.split(maker.clean, numpy.flatnonzero(maker.clean == 0)[1:])
    checked = set()
    for start, length, right in zip(*tokens.spans(), clean, strict=True):
        keys, labels = [], tokens.take(numpy.arange(start, start + length))
        for number, edit, gap in zip(*labels, strict=True):
            word = maker.words[number]
            keys += [maker.small_words[gap]] * int(gap != RIGHT)
            keys.append(word.key if edit == RIGHT else [*WORDLESS, *maker.options.get(word, ())][edit])
        if not {SWAP, WORDLESS[0]} & set(keys):
            assert [key for key in keys if key not in (DELETE, ".")] == [
                key for number in right if (key := maker.words[number].key) != "."
            ]
            checked |= {min(edit, len(WORDLESS)) for edit in labels.edits} | {
                "gap" for gap in labels.gaps if gap > 0
            }
    assert checked == {RIGHT, WORDLESS.index(DELETE), len(WORDLESS), "gap"}


def test_every_instruction_set_gives_the_same_result(arrays):
    rows = array("i", numpy.random.default_rng(0).integers(0, len(arrays["table"]), 6 * 25)).tobytes()
    first, *others = (TaggerModel(arrays, name).doubts(rows, -math.inf) for name in instruction_sets())
    assert len(first) == 50 and all(other == first for other in others)


def test_damaged_weights_and_rows_are_refused(arrays):
    with pytest.raises(ValueError, match="merge weights have a wrong shape"):
        TaggerModel(arrays | {"merge": arrays["merge"][:64]})
    with pytest.raises(ValueError, match="merge weights are too large"):
        TaggerModel(arrays | {"merge": numpy.full_like(arrays["merge"], 100)})
    with pytest.raises(ValueError, match="no such row"):
        TaggerModel(arrays).doubts(array("i", [-1] * 6).tobytes(), 0)


def test_training_learns_and_the_kernel_computes_what_pytorch_does(tmp_path, monkeypatch):
    torch = pytest.importorskip("torch")
    monkeypatch.setattr("spacy_normalizer.training.grammar.train_tagger._ROUND", 4000)
    monkeypatch.setattr("spacy_normalizer.training.grammar.train_tagger._BATCH", 1000)
    (path := tmp_path / "text.txt").write_text("\n".join(RIGHT_TEXT * 4), "utf-8")
    examples, trainer = prepare(
        load_pack("en"), GrammarData([TextFile(path, held_out_words=0)], words=32_000)
    )
    losses = [trainer.run_round(number) for number in range(trainer.rounds)]
    assert losses[-2] < 0.85 * losses[0]
    rows = examples.rows[examples.maker.clean[:40]]
    with torch.no_grad():
        expected = (
            trainer.network.wrong(trainer.network(rows, numpy.arange(len(rows))[:, None])).flatten().numpy()
        )
    found = TaggerModel(trainer.network.quantised()).doubts(rows.astype(numpy.int32).tobytes(), -math.inf)
    assert numpy.abs([odds for _, _, odds, _ in found] - expected).max() < 0.25 * expected.std()
