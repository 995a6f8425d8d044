"""Generated dates of 1900-2100. DATES_EXHAUSTIVE=1 takes every day; `pytest -s` prints the rates."""

import datetime
import os
import random
import re
from importlib import import_module

import pytest
from date_helpers import corrected
from date_writers import MONTHS, WRITERS, month_name
from rapidfuzz.distance import OSA

from spacy_normalizer.dates import find_dates

FIRST, LAST = datetime.date(1900, 1, 1).toordinal(), datetime.date(2100, 12, 31).toordinal()
# A prime step reaches every year, day of the year and weekday.
STEP = 1 if os.environ.get("DATES_EXHAUSTIVE") else 37
DAYS = [datetime.date.fromordinal(number) for number in range(FIRST, LAST + 1, STEP)]

each_writer = pytest.mark.parametrize(
    ("lang", "write", "errors"), WRITERS, ids=[write.__name__ for _, write, _ in WRITERS]
)


@each_writer
def test_right_date_is_found_and_accepted(lang, write, errors):
    for day in DAYS:
        text = write(day, (), None)
        assert [match.correction for match in find_dates(text, lang)] == [None], text


def written_month(lang, day, faulty):
    name = month_name(lang, day).lower() + ("kuu" if lang == "fi" else "")
    words = re.findall(r"[^\W\d]+", faulty.lower())
    return name, min(words, key=lambda word: OSA.normalized_distance(word, name))


def is_recoverable(lang, day, faulty, errors):
    """Not so if the errors made another right text, or a month that could be two."""
    if "ergative" in errors and faulty[-1].isdigit():
        return False  # "urriak 3" is a valid form of its own
    if "misspelt" not in errors:
        return True
    name, word = written_month(lang, day, faulty)
    real_words = import_module(f"spacy_normalizer.dates.languages.{lang}").GRAMMAR.near_words
    if len(word) < 3 or word == "setiembre" or word in real_words:
        return False
    rivals = {*MONTHS[lang].lower().split(), *(["mar", "jun", "jul"] if lang == "en" else [])}
    return all(OSA.distance(word, rival) > 1 for rival in rivals if not name.startswith(rival))


@each_writer
def test_one_to_four_injected_errors_are_undone(lang, write, errors):
    rng = random.Random(0)
    recoverable, missed = 0, []
    for day in DAYS[::2]:
        chosen = rng.sample(errors, rng.randint(1, 4))
        right, faulty = write(day, (), rng), write(day, chosen, rng)
        if faulty != right and is_recoverable(lang, day, faulty, chosen):
            recoverable += 1
            if corrected(faulty, lang) != right:
                missed.append(faulty)
    print(f"\n{write.__name__}: {len(DAYS[::2])} tried, {recoverable} recoverable, {len(missed)} missed")
    assert recoverable > 0.9 * len(DAYS[::2])
    assert len(missed) <= 0.01 * recoverable, missed[:20]
