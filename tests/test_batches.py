"""What is kept from one text to the next never changes a correction."""

import random
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import spacy

from spacy_normalizer import UnreadWarning, correctors
from spacy_normalizer.detect import budget
from spacy_normalizer.pool import RecentCache
from spacy_normalizer.sources.source import WordSource
from spacy_normalizer.text.medium import Medium

LINES = (Path(__file__).parent / "accuracy" / "en.tsv").read_text("utf-8").splitlines()[1:]
TEXTS = [line.split("\t")[1] for line in LINES]


def fresh(profile="typing", word="zzyzx"):
    """A word of the user's own keeps it from sharing another pipeline's caches."""
    nlp = spacy.blank("en")
    nlp.add_pipe("normalizer", config={"profile": profile, "words": [word] if word else []})
    return nlp


def corrections(nlp, texts):
    return [doc._.corrections for doc in nlp.pipe(texts)]


@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
def test_neither_order_nor_batch_nor_a_full_cache_matters(profile, monkeypatch):
    nlp = fresh(profile, word=None)
    monkeypatch.setattr(correctors, "CACHE_SIZE", 0)
    nlp("This empties the cache.")
    alone = {text: nlp(text)._.corrections for text in TEXTS[::4]}
    assert sum(map(len, alone.values())) > 20
    monkeypatch.undo()
    shuffled = random.Random(0).sample(TEXTS, len(TEXTS))
    together = dict(zip(shuffled, corrections(nlp, shuffled), strict=True))
    assert {text: together[text] for text in alone} == alone


def test_threads_share_a_pipeline():
    nlp = fresh()
    with ThreadPoolExecutor(4) as threads:
        found = list(threads.map(lambda part: corrections(nlp, TEXTS[part::8]), range(8)))
    expected = corrections(nlp, TEXTS)
    assert found == [expected[part::8] for part in range(8)]


def test_an_error_in_a_source_leaves_nothing_behind(monkeypatch):
    nlp = fresh(word="qqq")
    with monkeypatch.context() as patch:
        patch.setattr("spacy_normalizer.sources.edits.Edits.for_words", WordSource.for_words)
        with pytest.raises(NotImplementedError):
            nlp("We recieved it.")
    assert nlp("We recieved it.")._.normalized_text == "We received it."


def test_a_text_beyond_the_budget_is_corrected_in_part_and_says_so(monkeypatch):
    monkeypatch.setitem(budget._PER_MILLION_CHARACTERS, Medium.TYPED, 1000)
    with pytest.warns(UnreadWarning, match=r"Characters [\d,]+ to [\d,]+ were not checked.*too many errors"):
        text = fresh()("We recieved it. " * 400)._.normalized_text
    assert text.startswith("We received it. " * 20) and text.endswith("We recieved it. " * 20)


def test_an_unknown_word_is_not_searched_for_again_when_the_cache_has_been_emptied(monkeypatch):
    nlp = fresh(word="zzz")
    monkeypatch.setattr(correctors, "CACHE_SIZE", 0)
    first = nlp("recieved")._.corrections
    monkeypatch.setattr("spacy_normalizer.sources.edits._distant_query", None)
    assert nlp("recieved")._.corrections == first != []


def test_a_full_cache_keeps_what_was_used_lately():
    cache = RecentCache(10)
    for number in range(100):
        cache.put(number, str(number))
        assert cache.get(0) == "0"
    kept = [number for number in range(99, 0, -1) if cache.get(number)]
    assert kept[:4] == [99, 98, 97, 96] and len(kept) < 10
