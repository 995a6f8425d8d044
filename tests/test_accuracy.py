"""Floors under the accuracy of the built-in packs, on the sentences in accuracy/.

The sentences were written without running the corrector, and some are beyond it. They measure: never
change one to suit a pack, or fit a pack on them.
"""

from pathlib import Path

import pytest

# The least share of right sentences that stay unchanged, and of each kind of error that is mended exactly.
# Each lies about two sentences under what the packs reach.
FLOORS = {
    "en": {"right": 0.95, "non_word": 0.96, "real_word": 0.8, "spacing": 0.84},
    "es": {"right": 0.965, "non_word": 0.94, "real_word": 0.73, "spacing": 0.85},
    "fi": {"right": 0.965, "non_word": 0.96, "real_word": 0.44, "spacing": 0.69},
    "eu": {"right": 0.965, "non_word": 0.92, "real_word": 0.36, "spacing": 0.83},
}

# The least share of a learner's errors that are mended exactly, and of the right sides that stay.
LEARNER_FLOORS = {
    "en": (0.85, 0.96),
    "es": (0.79, 0.96),
    "unseen-en": (0.41, 0.98),
    "unseen-es": (0.56, 0.975),
}


def sentences(lang):
    """Return each sentence's kind, text and right text."""
    lines = (Path(__file__).parent / "accuracy" / f"{lang}.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return [(kind, text, text if gold == "=" else gold) for kind, text, gold in rows]


@pytest.mark.parametrize(("lang", "kind"), [(lang, kind) for lang in FLOORS for kind in FLOORS[lang]])
def test_accuracy_stays_above_its_floor(fix, lang, kind):
    results = [(text, fix(lang, text), gold) for its_kind, text, gold in sentences(lang) if its_kind == kind]
    failures = [f"{text}\n     got: {got}\n  wanted: {gold}" for text, got, gold in results if got != gold]
    passed, floor = len(results) - len(failures), FLOORS[lang][kind]
    share = passed / len(results)
    summary = f"{lang} {kind}: {passed} of {len(results)} is {share:.3f}, under the floor of {floor}"
    assert share >= floor, "\n".join([summary, *failures])


@pytest.mark.parametrize("name", LEARNER_FLOORS)
def test_grammar_stays_above_its_floor(fix, name):
    rows, lang = sentences(f"learner-{name}"), name[-2:]
    mended = sum(fix(lang, text, profile="learner") == gold for _, text, gold in rows) / len(rows)
    kept = sum(fix(lang, gold, profile="learner") == gold for _, _, gold in rows) / len(rows)
    assert mended >= LEARNER_FLOORS[name][0] and kept >= LEARNER_FLOORS[name][1], (mended, kept)


@pytest.mark.parametrize("lang", FLOORS)
def test_sentences_are_distinct_and_labelled_consistently(lang):
    rows = sentences(lang)
    assert {kind for kind, _, _ in rows} == set(FLOORS[lang])
    assert len({text for _, text, _ in rows}) == len(rows)
    for kind, text, gold in rows:
        if kind == "right":
            assert text == gold
        elif kind == "spacing":
            assert text != gold and text.replace(" ", "") == gold.replace(" ", "")
        else:
            assert sum(typed != meant for typed, meant in zip(text.split(), gold.split(), strict=True)) == 1
