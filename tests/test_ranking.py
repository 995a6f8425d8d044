"""The kernel's shortcuts give what plain queries to the n-gram model give."""

from array import array

import pytest

from spacy_normalizer.correctors import Correctors
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.rank.features import COLUMN, WIDTH


def rows_of(lang, profile, text):
    """Yield each shortlisted candidate with the words on either side of it, and its named features."""
    stages = Correctors(load_pack(lang), profile).make().stages
    (context,) = stages.shortlist([text])
    passage = context.passage
    for place, shortlist in context.shortlists():
        values = array("f", stages.featurizer.rows(context, place, shortlist))
        assert len(values) == len(shortlist) * WIDTH
        for row, (_, one) in enumerate(shortlist):
            first, end = place - one.before, place + one.after + 1
            sides = passage.words[first - 2 : first], passage.words[end : end + 2]
            yield one, sides, {name: values[row * WIDTH + column] for name, column in COLUMN.items()}


@pytest.mark.parametrize("typed", ["grene", "thegreen", "hte"])
def test_gains_are_differences_of_whole_windows(typed):
    model = load_pack("en").lower
    rows = [row for row in rows_of("en", "typing", f"We sat on {typed} grass.") if row[2]["level"] < 4]
    assert rows
    for candidate, (left, right), features in rows:
        new, old = (
            model.score(" ".join(word.token for word in left + words + right))
            - sum(word.unigram for word in words)
            for words in (candidate.words, candidate.replaced)
        )
        assert features["lower_gain"] == pytest.approx(new - old, abs=1e-3)
        assert features["odds"] == pytest.approx(new - old + candidate.prior, abs=1e-3)
        assert features["length"] == len(typed)
