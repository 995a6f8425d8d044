"""`normalize`, and the choice among several languages."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy
import pandas
import pytest

from spacy_normalizer import PackError, UnreadWarning, normalize
from spacy_normalizer.detect.language_choice import LanguageChooser
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.pipeline.several_languages import LanguageRouter
from spacy_normalizer.pipeline.streaming import Task

WRONG, RIGHT = "I recieved the letter.", "I received the letter."
MAL, BIEN = "El camion llego tarde a la estacion.", "El camión llegó tarde a la estación."
FRENCH = "Nous avons reçu votre lettre et nous vous remercions de votre confiance."
BOTH = ["en", "es"]


@pytest.mark.parametrize("make", [list, tuple, iter, numpy.array, lambda texts: numpy.array(texts, object)])
def test_an_iterable_gives_a_list(make):
    assert normalize(make([WRONG, "", RIGHT, WRONG]), "en") == [RIGHT, "", RIGHT, RIGHT]


def test_a_string_gives_a_string_and_keeps_its_other_characters():
    assert normalize(f" {WRONG}\r\udcff\r\n", "EN") == f" {RIGHT}\r\udcff\r\n"


@pytest.mark.parametrize("missing", [None, float("nan"), numpy.float32("nan"), pandas.NA, pandas.NaT])
def test_a_missing_value_passes_through(missing):
    assert normalize(missing, "en") is missing
    kept, corrected = normalize([missing, WRONG], "en")
    assert kept is missing and corrected == RIGHT


@pytest.mark.parametrize("dtype", [None, object, "string", "category"])
def test_a_series_keeps_its_index_name_and_type(dtype):
    def series(*texts):
        return pandas.Series(texts, [7, 7, 2, 0][: len(texts)], dtype, "body")

    given = series(WRONG, None, RIGHT, "")
    pandas.testing.assert_series_equal(normalize(given, "en"), series(RIGHT, None, RIGHT, ""))
    assert given.iloc[0] == WRONG
    assert normalize(given[:0], "en").empty


def test_a_column_that_pandas_read_as_all_missing_stays():
    empty = pandas.Series([numpy.nan] * 2)
    pandas.testing.assert_series_equal(normalize(empty, "en"), empty)


def test_settings_are_those_of_the_component():
    assert normalize(WRONG, "en", words={"recieved"}) == WRONG
    assert normalize(f"`teh` {WRONG}", "en", markup="markdown", rewrite=True) == f"`teh` {RIGHT}"
    assert normalize(["The color is red.", MAL], ["es", "en-GB"]) == ["The colour is red.", BIEN]


def test_what_is_not_read_gives_a_warning():
    with pytest.warns(UnreadWarning):
        normalize(f"<!-- {WRONG}", "en", markup="html")


@pytest.mark.parametrize(
    ("texts", "cause"),
    [
        (b"bytes", "not bytes"),
        (5, "not int"),
        ([WRONG, 5], r"position 1 .* 5 \(int\)"),
        ([[WRONG]], "position 0"),
        ({"text": [WRONG]}, "one column of the dict"),
        (pandas.DataFrame({"text": [WRONG]}), "one column of the DataFrame"),
    ],
)
def test_what_is_no_text_is_refused(texts, cause):
    with pytest.raises(TypeError, match=cause):
        normalize(texts, "en")


@pytest.mark.parametrize(
    ("lang", "settings", "cause"),
    [
        ([], {}, "`lang` must be"),
        (None, {}, "`lang` must be"),
        ("en,", {}, "`lang` must be"),
        (["en-US", "en-GB"], {}, "'en' twice"),
        (["en", "zz"], {}, "no built-in pack for the language 'zz'"),
        (["es", "fi"], {"dialect": "en-GB"}, "`dialect` is for the language 'en'"),
        (BOTH, {"dialect": 3}, "Unknown dialect"),
        ("en", {"treshold": 0.5}, "try threshold"),
        ("en", {"words": object()}, "A setting must be"),
    ],
)
def test_a_mistake_is_refused_even_with_no_text(lang, settings, cause):
    with pytest.raises(ValueError, match=cause):
        normalize([], lang, **settings)


def test_threads_get_the_same_results():
    texts = [WRONG, MAL, None] * 20
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(lambda text: normalize(text, BOTH), texts)) == [RIGHT, BIEN, None] * 20


def test_each_text_goes_to_its_own_pack_and_one_in_no_pack_stays():
    assert normalize([WRONG, MAL, FRENCH, "", "12"], BOTH) == [RIGHT, BIEN, FRENCH, "", "12"]


def test_a_users_pack_serves_its_own_language(toy_pack):
    texts = ["La melnato solteki su ranike.", WRONG]
    assert normalize(texts, ["en", "it"], pack=toy_pack) == ["La melanto solteki su ranike.", RIGHT]
    with pytest.raises(PackError, match="`pack` is for the language 'it'"):
        normalize(texts, BOTH, pack=toy_pack)


def test_each_part_of_a_mixed_text_goes_to_its_own_pack():
    text = f"{WRONG} We will answer it as soon as we can.\n\n{MAL}\n\n{FRENCH}"
    assert normalize(text, BOTH) == text.replace(WRONG, RIGHT).replace(MAL, BIEN)
    ((_, (unread,)),) = LanguageRouter("en,es", {}).check([Task(text)])
    assert text[unread.start_char : unread.end_char] == FRENCH


def test_a_replacement_is_made_once_in_a_mixed_text():
    text = f"{RIGHT} We will answer it as soon as we can.\n\n{BIEN} Viene de acme."
    assert normalize(text, BOTH, replacements={"acme": "Acme SA"}) == text.replace("acme", "Acme SA")


@pytest.mark.parametrize(
    ("markup", "page"),
    [
        ("html", '<html lang="es"><body><p>{es}</p></body></html>'),
        ("html", '<p>{en} We will answer it as soon as we can.</p><p lang="es">{es}</p>'),
        ("markdown", "{es}\n\n```\nthis is the code that we have to run when it is all over with\n```\n"),
    ],
)
def test_the_language_is_that_of_the_prose(markup, page):
    assert normalize(page.format(en=WRONG, es=MAL), BOTH, markup=markup) == page.format(en=RIGHT, es=BIEN)


def test_a_title_in_the_second_language_keeps_its_underline():
    def page(title):
        return f"{RIGHT} We will answer it as soon as we can.\n\n{title}\n{'=' * len(title)}\n"

    wrong, right = (f"La bibliot{vowel}ca abre por la mañana" for vowel in ("", "e"))
    assert normalize(page(wrong), BOTH, markup="rst") == page(right)


@pytest.mark.parametrize("lang", ["en", "es", "fi", "eu"])
def test_the_language_of_a_few_faulty_words_is_found(lang):
    languages = ["en", "es", "fi", "eu"]
    chooser = LanguageChooser(list(map(load_pack, languages)))
    lines = (Path(__file__).parent / "accuracy" / f"{lang}.tsv").read_text("utf-8").splitlines()
    texts = [" ".join(line.split("\t")[1].split()[:4]) for line in lines if "\t" in line]
    assert sum(languages[chooser.ranked(text)[0]] == lang for text in texts) > 0.95 * len(texts)
