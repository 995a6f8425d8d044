"""Turn a recipe in recipes/ into the sources of a built-in pack."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache
from math import log10
from pathlib import Path
from typing import Any

import wordfreq

from ..text.files import read_lines
from ..text.spelling import key_of
from . import english_lists, lookups
from .error_pairs import tally
from .hunspell import Hunspell
from .recipe import Recipe
from .sources import Frequencies, Sizes, Sources

Plan = dict[str, Any]
_HUNSPELL = Path("/usr/share/hunspell")
_WORD_LISTS = Path("/usr/share/dict")


def gather(recipe: Recipe) -> Sources:
    lang, plan, data = recipe.lang, recipe.plan, recipe.data
    sources = Sources(lang, plan["language"], recipe.texts + recipe.corrected_texts, Sizes(**plan["sizes"]))
    sources.treebanks = [recipe.treebank(name) for name in plan.get("treebanks", [])]
    sources.frequencies = _frequencies(lang, plan)
    sources.lemmas, sources.clusters = lookups.lemma_pairs(lang), lookups.brown_clusters(lang)
    if "inflections" in plan:
        rows = [line.split("\t") for line in read_lines(data / "treebanks" / f"{plan['inflections']}.tsv.xz")]
        sources.lemmas = [(row[1].lower(), row[0].lower()) for row in rows if len(row) == 3] + sources.lemmas
    for name in plan.get("rare_words", []):
        sources.rare_words |= {
            word for word in read_lines(_WORD_LISTS / name) if word.islower() and word.isalpha()
        }
    for other, count in plan["foreign"].items():
        for word in wordfreq.top_n_list(other, count):
            sources.foreign_zipfs[word] = max(
                sources.foreign_zipfs.get(word, 0), wordfreq.zipf_frequency(word, other)
            )
    sources.always_right = set(plan.get("always_right", []))
    sources.endings = plan.get("endings", {}) | _attached_endings(plan)
    (_use_voikko if "voikko" in plan else _use_hunspell)(sources, plan)
    if "verbs" in plan:
        _add_verb_forms(sources, plan["verbs"])
    _add_word_lists(sources, recipe)
    assert sources.accepts is not None
    sources.accepts = cache(sources.accepts)  # the pack and its folds ask about the same words
    return sources


def _add_word_lists(sources: Sources, recipe: Recipe) -> None:
    plan = recipe.plan
    for name in plan.get("terms", []):
        sources.terms |= set(map(key_of, read_lines(recipe.data / "text" / recipe.lang / f"{name}.words.xz")))
    if "crowd_dictionary" in plan:
        sources.entries = set(_simplemma(plan["crowd_dictionary"]))
    for name in plan.get("misspellings", []):
        sources.misspellings |= (
            english_lists.known_misspellings()
            if name == "codespell"
            else {typed for typed, _ in recipe.pairs(name)}
        )
    for name in plan["profiles"]["typing"].get("pairs", []):
        sources.typos |= {typed for typed, _ in recipe.pairs(name)}
    for name in plan.get("corrected_texts", []):
        examples = recipe.examples(name)
        kept = {key_of(word) for example in examples for word in re.findall(r"\w+", example.gold)}
        sources.typos |= {typed for typed, _ in tally(examples)[0]} - kept


def dictionary(name: str) -> Hunspell:
    return Hunspell(_HUNSPELL / f"{name}.dic")


def voikko(lang: str) -> Callable[[str], bool]:
    import libvoikko

    return cache(libvoikko.Voikko(lang).spell)


def _simplemma(lang: str) -> dict[str, str]:
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    table = DefaultDictionaryFactory().get_dictionary(lang)
    return {form: table[form].lower() for form in table if form.isalpha() and form.islower()}


def _frequencies(lang: str, plan: Plan) -> Frequencies:
    if "pyspellchecker" not in plan:
        return wordfreq.get_frequency_dict(lang, "large")
    from spellchecker import SpellChecker

    counts = SpellChecker(language=plan["pyspellchecker"]).word_frequency
    return {word: count / counts.total_words for word, count in counts.items()}


def _attached_endings(plan: Plan) -> dict[str, float]:
    possessives, clitics = plan.get("possessives", []), plan.get("clitics", [])
    both = {possessive + clitic: 4.0 for possessive in possessives for clitic in clitics}
    return both | dict.fromkeys(possessives, 2.5) | dict.fromkeys(clitics, 2.5)


def _use_hunspell(sources: Sources, plan: Plan) -> None:
    dictionaries = list(map(dictionary, plan["hunspell"]))
    first = dictionaries[0]
    sources.accepts = lambda word: any(one.accepts(word) for one in dictionaries)
    if "least_form_zipf" in plan:
        sources.unattested_forms = lambda attested: first.recombine(attested, plan["least_form_zipf"])
    if count := plan.get("endings_from_dictionary"):
        analysed = {
            word: found for word in sources.frequencies if (found := min(first.analyses(word), default=None))
        }
        endings = Counter(found.ending for found in analysed.values() if found.ending)
        sources.endings = {
            ending: 1 - log10(uses / endings.total()) for ending, uses in endings.most_common(count)
        }
        sources.inflections = [(word, found.stem) for word, found in analysed.items()]


def _use_voikko(sources: Sources, plan: Plan) -> None:
    spell = voikko(plan["voikko"])
    sources.accepts = spell
    sources.lemmas = list(_simplemma(plan["simplemma"]).items())

    def forms_of_attested_lemmas(attested: Frequencies) -> dict[str, float]:
        uses: dict[str, float] = defaultdict(float)
        for form, lemma in sources.lemmas:
            uses[lemma] += attested.get(form, 0)
        return {
            form: 1.0 if uses[lemma] > 3e-6 else 0.0
            for form, lemma in sources.lemmas
            if uses[lemma] > 1e-7 and (form in attested or spell(form))
        }

    sources.unattested_forms = forms_of_attested_lemmas


def _add_verb_forms(sources: Sources, verbs: Plan) -> None:
    """Add the regional forms of attested verbs, and their forms with attached pronouns."""
    frequencies, recombine = sources.frequencies, sources.unattested_forms
    sizes = Counter(lemma for _, lemma in sources.lemmas)
    infinitives = [
        lemma
        for lemma, forms in sizes.items()
        if forms > 20
        and len(lemma) > 3
        and re.search(verbs["infinitive"], lemma)
        and frequencies.get(lemma, 0) > 2e-7
    ]

    def derive(rules: str) -> set[str]:
        return {
            re.sub(old, new, verb)
            for verb in infinitives
            for old, new in verbs[rules]
            if re.search(old, verb)
        }

    # A frequent form is mostly another word, which needs no shield.
    sources.always_right |= {form for form in derive("always_right") if frequencies.get(form, 0) < 2e-5}
    first, last = verbs["first_pronouns"], verbs["last_pronouns"]
    attached = [host + pronoun for host in derive("before_one") for pronoun in first + last]
    attached += [host + one + two for host in derive("before_two") for one in first for two in last]
    assert recombine is not None
    sources.unattested_forms = lambda attested: dict.fromkeys(attached, -1.0) | recombine(attested)
