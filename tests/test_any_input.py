import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_normalizer.limits import LONGEST_WORD, SUGGESTIONS_PER_WORD
from spacy_normalizer.records import KINDS

PIECES = (
    "teh", "the", "de", "el", "a", "dont", "infor mation", "tothe", "NO", "u", "4", "sooo",
    "kiero", "camion", "ﬁrst",
    "com-\nmittee", "b}'", "3th March 2021", "13 de Julio de 2.008", "1999ko Maiatzaren 2an",
    "5 Maaliskuuta 2018",
    " ", " ", " ", " ", "\n", "\r\n", "\n\n", "\t", "\u00a0", "!!", "?", ",", ".", "-", "'", "’",
    "`", "\u0301", "\u00ad",
    "\0", "\x1c", "\x85", "İ", "ß", "<s>", "</s>", "_word", "😀", "\u200d", "www.a.org",
)  # fmt: skip
texts = st.lists(
    st.one_of(st.sampled_from(PIECES), st.sampled_from(PIECES), st.text(max_size=4)), max_size=25
).map("".join)


@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
@pytest.mark.parametrize("lang", ["en", "es", "fi", "eu"])
@settings(max_examples=120)
@given(text=texts)
def test_corrections_are_true_to_any_text(pipeline, lang, profile, text):
    doc = pipeline(lang, profile=profile, rewrite=True)(text)
    rebuilt, done = "", 0
    for one, span in zip(doc._.corrections, doc.spans["corrections"], strict=True):
        assert done <= one.start_char <= one.end_char <= len(text)
        assert text[one.start_char : one.end_char] == one.original
        assert one.kind in KINDS and 0 <= one.confidence <= 1 and len(one.suggestions) <= SUGGESTIONS_PER_WORD
        rebuilt += text[done : one.start_char] + (one.replacement if one.applied else one.original)
        done = one.end_char
        start, end = span._.original_offsets
        assert start <= one.start_char and one.end_char <= end + 1
    assert rebuilt + text[done:] == doc._.normalized_text == doc.text
    assert doc._.original_text == text
    for token in doc:
        start, end = doc[token.i : token.i + 1]._.original_offsets
        if not any(
            one.applied and one.start_char <= end and start <= one.end_char for one in doc._.corrections
        ):
            assert text[start:end] == token.text


@pytest.mark.parametrize("profile", ["typing", "social", "ocr", "learner"])
def test_a_word_over_the_limit_is_left_as_it_is(fix, profile):
    text = f"the {'beleive' * (LONGEST_WORD // 7 + 1)} and {'x' * 5000} word"
    assert fix("en", text, profile=profile) == text
