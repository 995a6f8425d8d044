import gzip
import json
import random
import shutil

import pytest
import spacy

from spacy_normalizer import PackError
from spacy_normalizer.packs.manifest import write_manifest
from spacy_normalizer.packs.pack import BUILT_IN

TEXT = "La kalmo gravandi su berisa en fenodla."


@pytest.fixture
def pack(toy_pack, tmp_path):
    return shutil.copytree(toy_pack, tmp_path / "pack")


def load(folder, lang="it", **config):
    nlp = spacy.blank(lang)
    nlp.add_pipe("normalizer", config={"pack": str(folder), **config})
    return nlp


def test_any_damaged_file_is_named(pack):
    for path in sorted(set(pack.iterdir()) - {pack / "pack.json"}):
        content = path.read_bytes()
        for damaged in content[:-1], content[:-1] + bytes([content[-1] ^ 1]), None:
            path.write_bytes(damaged) if damaged else path.unlink()
            with pytest.raises(PackError, match=f"damaged: {path.name}"):
                load(pack)
        path.write_bytes(content)
    assert load(pack)(TEXT)._.corrections


@pytest.mark.parametrize("manifest", ["", "[]", "{}", '{"format": 1, "lang": "it", "files": {"../x": {}}}'])
def test_a_damaged_manifest(pack, manifest):
    (pack / "pack.json").write_text(manifest)
    with pytest.raises(PackError, match="damaged"):
        load(pack)


def test_a_newer_pack_asks_for_an_upgrade(pack):
    (pack / "pack.json").write_text(json.dumps({"format": 4}))
    with pytest.raises(PackError, match="format 4.*Upgrade"):
        load(pack)


def test_a_pack_says_what_it_is_not_for(pack):
    with pytest.raises(PackError, match="for the language 'it', not 'en'"):
        load(pack, "en")
    with pytest.raises(PackError, match="no 'ocr' profile"):
        load(pack, profile="ocr")


def test_corruption_behind_valid_checksums_is_refused_or_harmless(pack):
    rng, nlp, refused = random.Random(0), spacy.blank("it"), 0
    for path in sorted([*pack.glob("*.bin*"), pack / "language.json"]) * 25:
        whole, packed = path.read_bytes(), path.suffix == ".gz"
        content = bytearray(gzip.decompress(whole) if packed else whole)
        for _ in range(rng.choice((1, 4))):
            content[rng.randrange(len(content))] ^= 1 << rng.randrange(8)
        path.unlink()
        path.write_bytes(gzip.compress(content, 1) if packed else content)
        write_manifest(pack, "it")
        nlp.meta.pop("spacy_normalizer", None)  # or it would wait for a saved copy of the pack
        try:
            component = nlp.create_pipe("normalizer", config={"pack": str(pack)})
        except PackError:
            refused += 1
        else:
            assert component(nlp.make_doc(TEXT))._.original_text == TEXT
        path.unlink()
        path.write_bytes(whole)
    assert refused > 10


def test_built_in_packs_keep_to_their_size():
    sizes = [path.stat().st_size for path in BUILT_IN.rglob("*") if path.is_file()]
    # Compressed in the wheel, which must stay under 100 MB, they take four fifths of this.
    assert sum(sizes) < 120e6 and max(sizes) < 45e6
