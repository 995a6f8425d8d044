"""The guarantees of docs/safety.md, held over sentences with noise added."""

import json
import random
import re
from functools import cache
from pathlib import Path

import pytest

from spacy_normalizer.rule_ids import check_skip

SHARED = Path(__file__).resolve().parents[2] / "shared"
PROFILES = ["typing", "social", "ocr", "learner"]
LANGUAGES = ["en", "es", "fi", "eu"]
_WORDS = re.compile(r"[^\W\d_]{4,}")
_COUNTED = {"en": "years", "es": "años", "fi": "vuotta", "eu": "urte"}
_NOT_PROSE = """
    %s item%s ext2 {name} ${HOME} report.csv os.path max_size PCR NATO B2B 1984 3.75 $20 47% #12 mg/dl
""".split()
_PHRASE = "Kwik Klean 4 U"


@cache
def sentences(lang):
    """Return correct sentences: real ones too, where the shared data is present."""
    rows = (Path(__file__).parent / "accuracy" / f"{lang}.tsv").read_text("utf-8").splitlines()[1:]
    found = [row.split("\t")[1] for row in rows if row.startswith("right")][:60]
    if (path := SHARED / "data" / "errors" / f"{lang}-wild.dev.jsonl").exists():
        texts = (json.loads(line)["text"] for line in path.read_text("utf-8").splitlines())
        found += [text for text in texts if 40 < len(text) < 160 and text.count(" ") > 5][::5][:60]
    return found


def misspelt(text, rng):
    def slip(match):
        word, at = match[0], rng.randrange(1, len(match[0]) - 1)
        slips = word[:at] + word[at + 1 :], word[:at] + word[at + 1] + word[at] + word[at + 2 :]
        misread = word[0] + word[1:].replace(*rng.choice([("e", "c"), ("a", "o"), ("i", "l")]), 1)
        return rng.choice([*slips, misread, misread]) if rng.random() < 0.25 else word

    return _WORDS.sub(slip, text)


def with_inserted(lang, pieces):
    """Return pairs of a piece, and a misspelt sentence that has it between two of its words."""
    rng, pairs = random.Random(0), []
    for number, text in enumerate(sentences(lang)):
        words, piece = misspelt(text, rng).split(" "), pieces[number % len(pieces)]
        words.insert(rng.randrange(1, len(words)), piece)
        pairs.append((piece, " ".join(words)))
    return pairs


def corrected(nlp, pairs):
    docs = list(nlp.pipe(text for _, text in pairs))
    assert sum(doc._.normalized_text != doc.text for doc in docs) > len(docs) / 10
    return zip((piece for piece, _ in pairs), docs, strict=True)


@pytest.fixture(params=[(lang, profile) for lang in LANGUAGES for profile in PROFILES], ids="-".join)
def setup(request):
    return request.param


def test_what_is_not_prose_survives(pipeline, setup):
    lang, profile = setup
    for piece, doc in corrected(pipeline(lang, profile=profile), with_inserted(lang, _NOT_PROSE)):
        assert piece in doc._.normalized_text, doc.text


def _spaced(piece):
    return re.sub(r"\d+", r"\g<0> ", piece)


def test_a_number_that_is_run_into_a_word_survives(pipeline, setup):
    lang, profile = setup
    pieces = [f"{number}{_COUNTED[lang]}" for number in (2, 3, 4, 7, 12, 40, 365)]
    for piece, doc in corrected(pipeline(lang, profile=profile), with_inserted(lang, pieces)):
        spaced = piece if doc._.unread and piece in doc._.normalized_text else _spaced(piece)
        assert spaced in doc._.normalized_text, doc.text


@pytest.mark.parametrize("profile", PROFILES)
def test_a_listed_phrase_survives(pipeline, profile):
    nlp = pipeline("en", profile=profile, words=(_PHRASE,))
    for piece, doc in corrected(nlp, with_inserted("en", [_PHRASE, _PHRASE.lower()])):
        assert piece.lower() in doc._.normalized_text.lower(), doc.text


@pytest.mark.parametrize("lang", LANGUAGES)
def test_typing_changes_only_letters_and_spaces_and_keeps_every_word(pipeline, lang):
    def frame(text):
        return re.sub(r"[^\W\d_]|[\s'’]", "", text)

    for _, doc in corrected(
        pipeline(lang, skip=("date", "doubled")), with_inserted(lang, ["5x", "a+b", "7"])
    ):
        assert frame(doc._.normalized_text) == frame(doc.text)
        for one in doc._.corrections:
            assert not one.applied or not set(one.replacement.split()) < set(one.original.split())


def test_every_correction_explains_itself(pipeline, setup):
    lang, profile = setup
    for _, doc in corrected(pipeline(lang, profile=profile), with_inserted(lang, _NOT_PROSE)):
        for one in doc._.corrections:
            check_skip([one.rule])
            assert one.message and one.applied == (not one.reason), one


@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize(
    ("lang", "other"), [("en", "es"), ("es", "en"), ("en", "fi"), ("fi", "eu"), ("eu", "es")]
)
def test_another_language_is_all_but_never_changed(pipeline, profile, lang, other):
    docs = list(pipeline(lang, profile=profile).pipe(sentences(other)))
    assert sum(doc._.normalized_text != doc.text for doc in docs) <= len(docs) / 25


@pytest.mark.parametrize("lang", ["es", "fi"])
def test_mojibake_is_corrected_like_the_text_that_it_came_from(pipeline, lang):
    rng, nlp = random.Random(0), pipeline(lang)
    texts = [misspelt(text, rng) for text in sentences(lang) if not text.isascii()]
    texts = [text for text in texts if not set(text.encode()) & set(b"\x81\x8d\x8f\x90\x9d")]
    damaged = nlp.pipe(text.encode().decode("cp1252") for text in texts)
    same = [a._.normalized_text == b._.normalized_text for a, b in zip(nlp.pipe(texts), damaged, strict=True)]
    assert len(same) > 20 and sum(same) > 0.95 * len(same)


@pytest.mark.parametrize("profile", PROFILES)
def test_a_second_run_changes_almost_nothing(pipeline, profile):
    rng, changed = random.Random(1), []
    for lang in "en", "es":
        nlp = pipeline(lang, profile=profile)
        once = [doc._.normalized_text for doc in nlp.pipe(misspelt(text, rng) for text in sentences(lang))]
        changed += [doc._.normalized_text != doc.text for doc in nlp.pipe(once)]
    assert sum(changed) <= len(changed) / 50
