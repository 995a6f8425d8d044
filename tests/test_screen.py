"""A screen saves searches and never changes a correction."""

import shutil
from pathlib import Path

import pytest

from spacy_normalizer import PackError
from spacy_normalizer.corrector import Text
from spacy_normalizer.correctors import Correctors
from spacy_normalizer.packs.arrays import write_arrays
from spacy_normalizer.packs.manifest import write_manifest
from spacy_normalizer.packs.pack import BUILT_IN, Pack, load_pack
from spacy_normalizer.packs.screen import read_screen
from spacy_normalizer.settings import Settings
from spacy_normalizer.sources.edits import Edits
from spacy_normalizer.training import build_screen

SCREENED = [(lang, profile) for lang in ("en", "es", "fi", "eu") for profile in ("typing", "social")]


def texts_of(lang):
    texts = []
    for path in sorted((Path(__file__).parent / "accuracy").glob(f"*{lang}.tsv")):
        for line in path.read_text("utf-8").splitlines()[1:]:
            texts.append(Text())
            texts[-1].text = line.split("\t")[1]
    return texts


@pytest.mark.parametrize(("lang", "profile"), SCREENED)
def test_corrections_are_the_same_for_less_work(lang, profile):
    """This also fails if a source has changed, or a ranker, and the screens were not built again."""
    screened, plain = (Correctors(load_pack(lang), profile, screens=one).make() for one in (True, False))
    found = [one.correct(texts_of(lang), Settings(profile=profile)) for one in (screened, plain)]
    assert found[0] == found[1] and sum(map(len, found[0])) > 50
    assert screened.size < plain.size


def test_a_screen_that_is_out_of_date_is_passed_over(toy_pack, tmp_path):
    folder = shutil.copytree(toy_pack, tmp_path / "pack")
    assert read_screen(Pack(folder), "typing")
    learned, _ = Pack(folder).table("typing.errors.bin.gz")
    learned["pairs"]["berisa"] = {"tonavi": 50}
    write_arrays(folder / "typing.errors.bin.gz", learned, {})
    write_manifest(folder, "it")
    assert read_screen(Pack(folder), "typing") is None


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """The Basque pack, with screens of few words."""
    folder = shutil.copytree(BUILT_IN / "eu", tmp_path_factory.mktemp("screens") / "pack")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(build_screen, "_WORDS", 1000)
        build_screen.build_screens(folder)
    return folder


def with_screen(folder, tmp_path, change):
    folder = shutil.copytree(folder, tmp_path / "pack")
    write_arrays(folder / "typing.screen.bin.gz", *change(*Pack(folder).table("typing.screen.bin.gz")))
    write_manifest(folder, "eu")
    return Pack(folder)


def corrected(pack, words=(), screens=True):
    corrector = Correctors(pack, "typing", words, screens=screens).make()
    return corrector.correct(texts_of("eu"), Settings(threshold=0.001))


def test_a_stored_word_is_not_searched_for(small, monkeypatch):
    def candidates(screens):
        stages = Correctors(Pack(small), "typing", screens=screens).make().stages
        (found,) = stages.generator.of_words([stages.vocabulary["etxea"]], 60)
        return [(one.key, one.origin, one.cost) for one in found]

    searched = candidates(False)
    monkeypatch.setattr(Edits, "for_words", None)
    assert candidates(True) == searched and len(searched) > 3


def test_the_users_words_are_added_to_a_screen(small):
    """They are likelier than the screen has them, so here they are offered in place of right words."""
    pack = Pack(small)
    own = [pack.lexicon.word(number) for number in pack.lexicon.by_frequency()[3000:30_000:3]]
    assert corrected(pack, own) == corrected(pack, own, screens=False) != corrected(pack)
    screened, plain = (Correctors(pack, "typing", own[:9], screens=one).make() for one in (True, False))
    for corrector in screened, plain:
        corrector.correct(texts_of("eu"), Settings())
    assert len(screened.stages.generator.pool) < len(plain.stages.generator.pool)


def test_a_screen_without_proposals_is_still_read(small, tmp_path):
    names = "counts", "tokens", "priors", "offsets"
    older = with_screen(
        small,
        tmp_path,
        lambda header, arrays: ({"inputs": header["inputs"]}, {one: arrays[one] for one in names}),
    )
    assert read_screen(older, "typing").origins is None
    assert corrected(older) == corrected(Pack(small))
    assert corrected(older, ["etxe"]) == corrected(Pack(small), ["etxe"])


@pytest.mark.parametrize("name", ["changes", "letters", "cost_indices", "is_fixed"])
def test_proposals_that_do_not_match_are_refused(small, tmp_path, name):
    pack = with_screen(small, tmp_path, lambda header, arrays: (header, arrays | {name: arrays[name][:-1]}))
    with pytest.raises(PackError, match="damaged"):
        Correctors(pack, "typing")
