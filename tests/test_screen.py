"""A screen saves searches and never changes a correction."""

import shutil
from pathlib import Path

import pytest

from spacy_normalizer.corrector import Text
from spacy_normalizer.correctors import Correctors
from spacy_normalizer.packs.arrays import write_arrays
from spacy_normalizer.packs.manifest import write_manifest
from spacy_normalizer.packs.pack import Pack, load_pack
from spacy_normalizer.packs.screen import read_screen
from spacy_normalizer.settings import Settings

SCREENED = [
    *((lang, profile) for lang in ("en", "es", "fi", "eu") for profile in ("typing", "social")),
    ("en", "learner"),
    ("es", "learner"),
]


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
