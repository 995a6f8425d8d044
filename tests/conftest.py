import os
import random
from functools import cache
from pathlib import Path

import pytest
import spacy
from hypothesis import settings

from spacy_normalizer.cli import main

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"
_WITHOUT_TORCH = str(Path(__file__).with_name("without_torch"))


@pytest.fixture(scope="session", autouse=True)
def no_torch_in_subprocesses():
    """This is a fixture, or the workers of pytest-xdist would lose PyTorch too."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", _WITHOUT_TORCH, prepend=os.pathsep)
        yield


@pytest.fixture
def torch_in_subprocesses(monkeypatch):
    paths = os.environ["PYTHONPATH"].split(os.pathsep)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join(path for path in paths if path != _WITHOUT_TORCH))


@cache
def _pipeline(lang, frozen):
    nlp = spacy.blank(lang)
    nlp.add_pipe("normalizer", config={k: list(v) if isinstance(v, tuple) else v for k, v in frozen})
    return nlp


@pytest.fixture(scope="session")
def pipeline():
    """Return a shared blank pipeline with the normalizer; lists in the config are given as tuples."""
    return lambda lang, **config: _pipeline(lang, tuple(sorted(config.items())))


@pytest.fixture(scope="session")
def fix(pipeline):
    return lambda lang, text, **config: pipeline(lang, **config)(text)._.normalized_text


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("the shared data folder is absent")
    return SHARED


@pytest.fixture(scope="session")
def toy_text(tmp_path_factory):
    """A folder of text in a small invented language."""
    rng = random.Random(0)
    nouns = "kalumo berisa tonavi melanto surika dovani pelusto ranike volemu hastiro lumeka nirosta".split()
    verbs = "gravandi solteki murandi palteki vistandi korteki".split()
    places = "fenolda marulda sikolda tevulda".split()
    lines = [
        f"La {rng.choice(nouns)} {rng.choice(verbs)} su {rng.choice(nouns)} en {rng.choice(places)}."
        for _ in range(3500)
    ]
    folder = tmp_path_factory.mktemp("toy_text")
    (folder / "text.txt").write_text("\n".join(lines), "utf-8")
    return folder


@pytest.fixture(scope="session")
def toy_pack(toy_text, tmp_path_factory):
    """A pack for that language, under the code of one that has no built-in pack."""
    folder = tmp_path_factory.mktemp("packs") / "toy"
    assert main(["train", str(folder), "--lang", "it", "--text", str(toy_text)]) == 0
    return folder
