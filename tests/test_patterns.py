"""The named rules of grammar: the notation of their patterns, and the examples that each comes with."""

import re
from functools import cache

import pytest

from spacy_normalizer._kernel import Suspects
from spacy_normalizer.grammar.patterns import Patterns
from spacy_normalizer.packs.pack import GRAMMAR, load_pack
from spacy_normalizer.rules.rule import Scene
from spacy_normalizer.settings import Settings
from spacy_normalizer.text.edits import apply
from spacy_normalizer.text.medium import Medium
from spacy_normalizer.text.passage import make_reader
from spacy_normalizer.text.words import Vocabulary
from spacy_normalizer.training.grammar.build_grammar import packed_grammar, read_grammar

CLASSES = {"pet": "cat dog", "ing": "re:.+ing", "plural": "is:NOUN,Number=Plur"}
CHANGE = re.compile(r"\[(.*?)>(.*?)\]")
RULES = {(lang, name): rule for lang in ("en", "es") for name, rule in read_grammar(lang)["rules"].items()}


@cache
def reader(lang):
    return make_reader(Vocabulary(load_pack(lang)))


def rewritten(line, text):
    table = {
        "classes": CLASSES,
        "tables": {"young": {"cat": "kitten|kitty"}},
        "endings": {"past": {"e": "ed", "": "ed"}},
        "rules": {"made_up": {"message": "", "patterns": line}},
    }
    patterns, (passage,) = Patterns(load_pack("en"), table), reader("en").read([text])
    return [new for found in patterns.matches(passage) for new in patterns.replacements(passage, *found)]


@pytest.mark.parametrize(
    ("line", "text", "expected"),
    [
        ("the [ $pet ] => {1:plural}", "a cat and the dog", ["dogs"]),
        ("[ $pet ] => {1:young} | pet", "a cat, a dog", ["kitten", "kitty", "pet", "pet"]),
        ("<s> [ a big? $pet ] => {3} {2}", "A big dog. A cat and a dog.", ["dog big", "cat"]),
        ("we @word* [ $ing ] . => {1:past}", "we are often out walking .", []),
        ("we @word* [ walk|like ] => {1:past}", "we all so like it", ["liked"]),
        ("[ a ] !$pet&is:NOUN => the", "a cat, a house, a very", ["the"]),
        ("to [ @lemma&kin:ing ] => {1:ing}", "to sang to walk to Paris", ["walking"]),
        ("[ dog ] => {1:title} ,", "dog", ["Dog,"]),
        ("[ dog ] => dog", "dog", []),
    ],
)
def test_the_notation(line, text, expected):
    assert rewritten(line, text) == expected


@pytest.mark.parametrize("line", ["[ @word ] => x", "[ cat ] x"])
def test_a_faulty_line_is_named(line):
    with pytest.raises(ValueError, match=re.escape(line[:7])):
        rewritten(line, "cat")


@pytest.mark.parametrize("lang", ["en", "es"])
def test_the_pack_has_the_recipes_rules_and_they_use_every_list(lang):
    table = load_pack(lang).table(GRAMMAR)[0]
    assert table == packed_grammar(lang)
    patterns = "".join(rule["patterns"] for rule in table["rules"].values())
    forms = set(re.findall(r"\{\d:(\w+)\}", patterns)) - {"lower", "title"}
    used = forms | set(re.findall(r"\$(\w+)", " ".join([patterns, *table["classes"].values()])))
    assert used == {*table["classes"], *table["tables"], *table.get("endings", {})}
    assert not re.search(r"@-[2-9]", patterns), "the models must be able to veto every pattern"


def corrected(lang, patterns, text):
    (passage,) = reader(lang).read([text])
    found = patterns.corrections(Scene(Suspects(passage), Settings(), Medium.TYPED, None, []))
    return apply(text, sorted(one._replace(applied=True) for one in found))


@cache
def grammar(lang):
    return load_pack(lang).table(GRAMMAR)[0]


@cache
def all_patterns(lang):
    return Patterns(load_pack(lang), grammar(lang))


@pytest.mark.parametrize(("lang", "name"), RULES)
def test_each_pattern_corrects_its_example_and_no_pattern_changes_what_is_right(lang, name):
    rule, found, expected = RULES[lang, name], [], []
    for line, example in zip(rule["patterns"].splitlines(), rule["corrects"].splitlines(), strict=True):
        alone = Patterns(load_pack(lang), grammar(lang) | {"rules": {name: rule | {"patterns": line}}})
        typed, meant = CHANGE.sub(r"\1", example), CHANGE.sub(r"\2", example)
        found += corrected(lang, alone, typed), corrected(lang, all_patterns(lang), meant)
        expected += meant, meant
    assert [*found, corrected(lang, all_patterns(lang), rule["leaves"])] == [*expected, rule["leaves"]]
