import gzip
import json
import random
import shutil
from pathlib import Path

import kenlm
import numpy
import pytest
import spacy

from spacy_normalizer.cli import main
from spacy_normalizer.evaluation.examples import Example
from spacy_normalizer.packs.ngrams import TRIGRAMS, KenlmNgrams, TableNgrams
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.training import own_pack
from spacy_normalizer.training.build_trigrams import write_trigrams
from spacy_normalizer.training.error_pairs import tally
from spacy_normalizer.training.hunspell import Hunspell
from spacy_normalizer.training.kneser_ney import SPECIAL_TOKENS, estimate, write_arpa

WORDS = [f"w{number}" for number in range(400)]


def corrected(folder, text, lang="it", **config):
    nlp = spacy.blank(lang)
    nlp.add_pipe("normalizer", config={"pack": str(folder), **config})
    return nlp(text)._.normalized_text


def sentences(seed, count):
    rng, weights = random.Random(seed), [1 / rank**1.6 for rank in range(1, len(WORDS) + 1)]
    return [rng.choices(WORDS, weights, k=rng.randint(1, 9)) for _ in range(count)]


def estimated():
    numbers = {token: number for number, token in enumerate(SPECIAL_TOKENS)}
    stream = [
        numbers.setdefault(w, len(numbers)) for words in sentences(0, 3000) for w in ("<s>", *words, "</s>")
    ]
    return estimate(numpy.array(stream), numpy.ones(len(stream)), len(numbers), 3), list(numbers)


def own_model(path, budget=None):
    orders, tokens = estimated()
    write_arpa(path, orders, tokens, budget)
    return kenlm.Model(str(path)), tokens[1:]


@pytest.mark.parametrize("budget", [None, 300])
def test_kneser_ney_distributions_sum_to_one(tmp_path, budget):
    model, vocabulary = own_model(tmp_path / "own.arpa", budget)
    for history in "<s>", "w0", "w0 w1", "w7 w90":
        logs = [list(model.full_scores(f"{history} {word}", False, False))[-1][0] for word in vocabulary]
        assert sum(10**log for log in logs) == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize("budget", [None, 300])
def test_the_trigram_table_agrees_with_kenlm(toy_pack, tmp_path, budget):
    """A third of the words are the lexicon's, as the table numbers those in another way."""
    lexicon = load_pack("it", toy_pack).lexicon
    names = {f"w{3 * number}": lexicon.word(number) for number in range(lexicon.size)}
    orders, tokens = estimated()
    tokens = [names.get(token, token) for token in tokens]
    shutil.copy(toy_pack / "lexicon.bin", tmp_path)
    write_trigrams(tmp_path, orders, tokens, budget)
    write_arpa(tmp_path / "own.arpa", orders, tokens, budget)
    table, peer = TableNgrams(tmp_path / TRIGRAMS, lexicon), KenlmNgrams(tmp_path / "own.arpa")
    sizes = set()
    for words in sentences(1, 300):
        text = " ".join(["<s>", *(names.get(word, word) for word in words), "unseen", "w1", "</s>"])
        (logs, found), (peer_logs, peer_found) = (
            zip(*one.predictions(text), strict=True) for one in (table, peer)
        )
        assert logs == pytest.approx(peer_logs, abs=0.04) and found == peer_found
        sizes.update(found)
    assert sizes == {1, 2, 3}


def test_kneser_ney_agrees_with_lmplz(tmp_path):
    """The fixture is what `lmplz -o 3` of KenLM 0.3.0 writes for `sentences(0, 3000)`, one a line."""
    stored = Path(__file__).parent / "fixtures" / "lmplz.arpa.gz"
    (tmp_path / "peer.arpa").write_bytes(gzip.decompress(stored.read_bytes()))
    ours, theirs = own_model(tmp_path / "own.arpa")[0], kenlm.Model(str(tmp_path / "peer.arpa"))
    for sentence in map(" ".join, sentences(1, 300)):
        assert ours.score(sentence) == pytest.approx(theirs.score(sentence), abs=0.02)


def test_hunspell_affixes(tmp_path):
    (tmp_path / "x.aff").write_text(
        "SET UTF-8\nNEEDAFFIX !\nPFX U Y 1\nPFX U 0 un .\n"
        "SFX A Y 2\nSFX A y ied [^aeiou]y\nSFX A 0 er/S [^y]\nSFX S Y 1\nSFX S 0 s .\n"
    )
    (tmp_path / "x.dic").write_text("3\ntry/AU\nwalk/A\ntalk/A!\n")
    dictionary = Hunspell(tmp_path / "x.dic")
    asked = "try tried untried tryer walkers walks unwalk talk talker".split()
    assert list(filter(dictionary.accepts, asked)) == ["try", "tried", "untried", "walkers", "talker"]
    forms = dictionary.recombine({"walkers": 1e-5, "talker": 1e-5}, -9)
    assert set(forms) == {"walker", "walkers", "talker", "talkers"}


def test_errors_are_read_off_labelled_text():
    pairs, typed = tally(
        [Example("lol u r gr8, some times xx", "laughing out loud you are great, sometimes yy", [(24, 26)])]
    )
    assert pairs == [
        ("lol", "laughing out loud"),
        ("u", "you"),
        ("r", "are"),
        ("gr8", "great"),
        ("some times", "sometimes"),
    ]
    assert "xx" not in typed


def test_a_new_language(toy_pack):
    assert corrected(toy_pack, "La melnato solteki su ranike.") == "La melanto solteki su ranike."
    assert load_pack("it", toy_pack).tags is None


def test_a_new_language_from_everything_with_only_pip(toy_text, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    tagged = [("La", "DET"), ("kalumo", "NOUN"), ("gravandi", "VERB"), (".", "PUNCT")]
    rows = "".join(
        f"{i}\t{word}\t{word}\t{tag}\t_\t_\t0\t_\t_\t_\n" for i, (word, tag) in enumerate(tagged, 1)
    )
    files = {"t.conllu": (rows + "\n") * 3, "p.tsv": "kalumu\tkalumo\t3\n", "w.txt": "volemo\n"}
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    monkeypatch.chdir(tmp_path)
    options = "--treebank t.conllu --pairs p.tsv --words w.txt --profile ocr".split()
    assert main(["train", "pack", "--lang", "it", "--text", str(toy_text), *options]) == 0
    assert (tmp_path / "pack" / "truecase.arpa").exists()
    pack = load_pack("it", "pack")
    assert "NOUN" in pack.tags.names and pack.lexicon.zipf_in(1, "volemo") is not None
    assert corrected("pack", "La kalurno solteki su ranike.", profile="ocr") == "La kalumo solteki su ranike."


def test_a_users_kenlm_model_is_used(toy_pack, tmp_path):
    own_model(tmp_path / "own.arpa")
    arguments = ["train", str(tmp_path / "pack"), "--lang", "it", "--pack", str(toy_pack), "--kenlm"]
    assert main([*arguments, str(tmp_path / "own.arpa")]) == 0
    lower = load_pack("it", tmp_path / "pack").lower
    assert "w7" in lower and "kalumo" not in lower
    assert corrected(tmp_path / "pack", "La melnato solteki su ranike.") == "La melanto solteki su ranike."
    assert main([*arguments, str(toy_pack / "pack.json")]) == 2


def test_an_interrupted_run_leaves_the_old_pack_whole(toy_pack, toy_text, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    folder = shutil.copytree(toy_pack, tmp_path / "pack")
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    monkeypatch.setattr(own_pack, "build_profile", interrupt)
    assert main(["train", str(folder), "--lang", "it", "--text", str(toy_text)]) != 0
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before
    assert list(tmp_path.iterdir()) == [folder]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("out", "needs --text"),
        ("out --text missing", "does not exist"),
        ("out --text small.txt", "too little text"),
        ("out --text small.txt --pairs small.txt", "small.txt:1"),
        (". --text small.txt", "is not a pack"),
    ],
)
def test_train_names_what_is_wrong(arguments, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "small.txt").write_text("Too little.")
    assert main(["train", "--lang", "it", *arguments.split()]) == 2
    assert cause in capsys.readouterr().err


def test_evaluate(tmp_path, capsys):
    rows = [
        {"text": "We saw teh dog.", "gold": "We saw the dog."},
        {"text": "We saw a cat.", "gold": "We saw a bat."},
        {"text": "The stattion closed.", "gold": "The stattion closed."},
        {"text": "The stattion closed.", "gold": "The stattion closed.", "ignore": [[4, 12]]},
    ]
    (tmp_path / "set.jsonl").write_text("\n".join(map(json.dumps, rows)))
    assert main(["evaluate", str(tmp_path / "set.jsonl"), "--lang", "en", "--json"]) == 0
    measured = json.loads(capsys.readouterr().out)
    assert (measured["precision"], measured["recall"], measured["err"], measured["damage"]) == (
        50,
        50,
        0,
        90.91,
    )
    assert measured["luna_ramirez"] == {"C": 1, "E": 2, "e": 1, "I": 1, "F": 0, "c": 0.8462}
    assert (measured["ranks"]["1"], measured["kinds"]["spelling"]["recall"]) == (50, 100)
    assert main(["evaluate", str(tmp_path / "set.jsonl"), "--lang", "en"]) == 0
    assert "| all " in capsys.readouterr().out
