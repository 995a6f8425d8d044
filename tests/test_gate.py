"""The gate, tried on made-up corrections, so that no model decides the outcome."""

import pytest

from spacy_normalizer.engine.protections import PROTECTIONS
from spacy_normalizer.packs.pack import built_in_languages, load_pack
from spacy_normalizer.text.reports import by_rule
from spacy_normalizer.training.recipe import Recipe


@pytest.fixture
def judge(pipeline, monkeypatch):
    """Return what the gate makes of changes that are written into a text as ⟦old→new⟧."""

    def run(marked, rule="edit", kind="spelling", lang="en", confidence=0.9, **config):
        text, proposals = "", []
        for number, part in enumerate(marked.replace("⟧", "⟦").split("⟦")):
            old, _, new = part.partition("→")
            if number % 2:
                proposals.append((len(text), len(text + old), new))
            text += old

        def propose(scene):
            if scene.passage.text != text:
                return []
            return [by_rule(rule, text, *one, kind, confidence, "Made up.") for one in proposals]

        nlp = pipeline(lang, **config)
        with nlp.get_pipe("normalizer").correctors.borrow() as corrector:
            monkeypatch.setattr(corrector, "profile", corrector.profile._replace(rules=(propose,)))
        return [one.reason for one in nlp(text)._.corrections]

    return run


@pytest.mark.parametrize("profile", ["typing", "social"])
@pytest.mark.parametrize(
    "marked",
    [
        "She is ⟦5years→years⟧ old.",
        "It costs ⟦15→50⟧ now.",
        "We sell ⟦salt&pepper→saltpeter⟧ here.",
        "It is ⟦not very→very⟧ warm.",
        "It is ⟦never→⟧ warm.",
    ],
)
def test_an_edit_may_not_take_a_digit_a_symbol_or_a_word(judge, profile, marked):
    assert judge(marked, profile=profile) == ["not_permitted"]


@pytest.mark.parametrize(
    ("marked", "rule", "kind", "profile"),
    [
        ("It is ⟦wram→warm⟧ here.", "edit", "spelling", "typing"),
        ("It ⟦isnt→isn't⟧ warm.", "edit", "spelling", "typing"),
        ("It is ⟦the the→the⟧ end.", "doubled", "grammar", "typing"),
        ("That was ⟦gr8→great⟧ fun.", "variant", "informal", "social"),
        ("It was a ⟦c0ld→cold⟧ day.", "scan", "ocr", "ocr"),
    ],
)
def test_a_rule_may_do_what_it_is_made_for(judge, marked, rule, kind, profile):
    assert judge(marked, rule, kind, profile=profile) == [""]


@pytest.mark.parametrize("marked", ["It was ⟦1905→loos⟧ then.", "It cost ⟦$5→is⟧ then."])
def test_a_number_is_no_misreading(judge, marked):
    assert judge(marked, "scan", "ocr", profile="ocr") == ["not_permitted"]


# For each protection: the profile, a text that it protects, and a similar one that it lets through.
_EXAMPLES = {
    "markup": ("typing", "Dear {⟦nmae→name⟧}, hello.", "Dear {user}, your ⟦nmae→name⟧ is set."),
    "marked_sic": ("typing", "It was ⟦wierd→weird⟧ [sic] to him.", "It was ⟦wierd→weird⟧ music to him."),
    "variable": ("typing", "Then ⟦t→it⟧ = 4 holds.", "Then ⟦ti→it⟧ holds."),
    "hyphenated": ("typing", "The gov-\n⟦ernment→ornament⟧ fell.", "The well-\n⟦knwon→known⟧ man fell."),
    "beside_damage": ("typing", "It is ⟦their→there⟧ caf\ufffd.", "It is ⟦thier→their⟧ caf\ufffd."),
    "acronym": ("ocr", "The ⟦PCR→PER⟧ test is back.", "THE ⟦WATCR→WATER⟧ WAS COLD."),
    "unit": ("typing", "It is given in ⟦mcg→mug⟧/kg there.", "It is a cup/⟦mugg→mug⟧ there."),
    "interrupted": ("typing", "We <b>re</b>⟦ceived→received⟧ it.", "We <b>then</b> ⟦ceived→received⟧ it."),
    "mentioned": ("typing", 'They write "⟦teh→the⟧" a lot.', 'They write "⟦teh→the⟧ end" a lot.'),
    "dropped_letters": ("typing", "He was ⟦runnin→running⟧' home.", "He was ⟦runnin→running⟧ home."),
    "unfinished": ("typing", "I ⟦wa→was⟧-was there.", "I ⟦wa→was⟧ there."),
    "ending": ("typing", "Hau Linux-⟦ekin→egin⟧ dabil.", "Hau ⟦ekin→egin⟧ dugu."),
    "censored": ("typing", "What a ⟦sh→she⟧**t day.", "What ⟦sh→she⟧ did."),
    "called": ("typing", "Then ⟦resiz→resize⟧(image) runs.", "Then ⟦resiz→resize⟧ (or crop) it."),
    "numbered": ("ocr", "Ask ⟦user2→user⟧ about it.", "Ask the ⟦u5er→user⟧ about it."),
    "label": ("ocr", "It went to ⟦BBC2→BBC⟧ then.", "It went to ⟦BBG→BBC⟧ NEWS then."),
    "code": ("ocr", "Open ⟦main.py→mainly⟧ now.", "Open the ⟦cupb.ard→cupboard⟧ now."),
    "joins_variable": ("typing", "Let x grow, so ⟦n ow→now⟧ it ends.", "It grew, so ⟦n ow→now⟧ it ends."),
}


@pytest.mark.parametrize("name", PROTECTIONS)
def test_each_protection_holds_and_lets_prose_through(judge, name):
    profile, protected, plain = _EXAMPLES[name]
    kind = "ocr" if profile == "ocr" else "join" if name == "joins_variable" else "spelling"
    lang = "eu" if name == "ending" else "en"
    assert judge(protected, kind=kind, lang=lang, profile=profile)[0] == "protected"
    assert judge(plain, kind=kind, lang=lang, profile=profile)[0] == ""


def _deliberate_spellings():
    for lang in built_in_languages():
        for name, facts in Recipe(lang, None, None, None).deliberate_spellings.items():
            yield pytest.param(lang, facts, id=name)


@pytest.mark.parametrize(("lang", "facts"), list(_deliberate_spellings()))
def test_a_deliberate_spelling_stays(fix, monkeypatch, lang, facts):
    assert [fix(lang, text) for text in facts["leaves"]] == facts["leaves"]
    assert {text: fix(lang, text) for text in facts["corrects"]} == facts["corrects"]
    monkeypatch.setattr(load_pack(lang), "deliberate", [])
    assert [fix(lang, text) for text in facts["leaves"]] != facts["leaves"]


def test_of_two_corrections_that_clash_one_is_applied(judge):
    reasons = judge("Mi tío ⟦a→ha⟧ ⟦comprado→comprar⟧ un coche.", kind="real_word", lang="es")
    assert reasons == ["", "conflict"]
    assert judge("Mi tío ⟦a→ha⟧ ⟦compardo→comprado⟧ un coche.", kind="real_word", lang="es") == ["", ""]


def test_the_settings_give_their_reasons(judge):
    marked = "It is ⟦wram→warm⟧ here."
    assert judge(marked, confidence=0.2) == ["below_threshold"]
    assert judge(marked, kinds=("accent",)) == ["kind_not_listed"]
    assert judge("It is ⟦wram→wram⟧ here.") == ["no_replacement"]


@pytest.mark.parametrize(
    ("skip", "is_skipped"),
    [
        ("spelling", True),
        ("en", True),
        ("en.made", True),
        ("en.made.up", True),
        ("en.mad", False),
        ("es", False),
    ],
)
def test_skip_takes_kinds_ids_and_their_first_parts(judge, skip, is_skipped):
    assert judge("It is ⟦wram→warm⟧ here.", "en.made.up", skip=(skip,)) == ([] if is_skipped else [""])


def test_a_misspelt_name_in_skip_is_refused(pipeline):
    with pytest.raises(ValueError, match="'speling' in `skip`"):
        pipeline("en", skip=("speling",))


def test_a_listed_phrase_is_not_even_reported(judge):
    assert judge("Buy ⟦Fone→Phone⟧ 2 Go here.", words=("Fone 2 Go",)) == []
    assert judge("Buy the ⟦fone→phone⟧ here.", words=("Tab 2 Go",)) == [""]


@pytest.mark.parametrize(
    ("guard", "lang", "profile", "left", "changed"),
    [
        ("short_word", "en", "typing", "Save it as a plain txt file.", "Save it as a plain txet file."),
        ("emphasis", "es", "typing", "Bueno bueno, ya voy.", "Vamos a la la playa en agosto."),
        ("laughter", "es", "social", "ja no me digas", "jajajaja no me digas"),
        ("may_be_label", "en", "social", "we use Go, C and R at home", "hey how r you today"),
    ],
)
def test_a_guard_leaves_one_text_and_not_another(pipeline, guard, lang, profile, left, changed):
    nlp = pipeline(lang, profile=profile)
    assert guard in [one.reason for one in nlp(left)._.corrections] and nlp(left)._.normalized_text == left
    assert nlp(changed)._.normalized_text != changed


@pytest.mark.parametrize(
    ("lang", "text", "expected"),
    [
        ("en", "We waited 45minutes for 3buses.", "We waited 45 minutes for 3 buses."),
        ("es", "Tiene 200paginas.", "Tiene 200 páginas."),
        ("en", "The 21st dose of 250mg is in 1password.", "The 21st dose of 250mg is in 1password."),
    ],
)
def test_a_counted_word_gets_its_space_and_a_unit_or_name_does_not(fix, lang, text, expected):
    assert fix(lang, text) == expected


def test_basque_doubles_words_on_purpose(fix):
    text = "Poliki poliki joan zen, eta zopa bero bero zegoen."
    assert fix("eu", text) == text
