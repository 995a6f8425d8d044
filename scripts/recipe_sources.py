"""Turn a recipe in recipes/ into the sources of a built-in pack."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable
from math import log10
from pathlib import Path
from typing import Any

import srsly
import wordfreq

from spacy_normalizer.training import lookups
from spacy_normalizer.training.corpus import TextFile, read_lines
from spacy_normalizer.training.hunspell import Hunspell
from spacy_normalizer.training.sources import Frequencies, Sizes, Sources
from spacy_normalizer.training.treebank import read_treebanks

Recipe = dict[str, Any]
HUNSPELL = Path("/usr/share/hunspell")
WORD_LISTS = Path("/usr/share/dict")


def read_recipe(lang: str) -> Recipe:
    return dict(srsly.read_yaml(Path(__file__).parent / "recipes" / f"{lang}.yml"))  # type: ignore[arg-type]


def text_files(lang: str, recipe: Recipe, data: Path) -> list[TextFile]:
    return [TextFile(data / "text" / lang / f"{name}.txt.xz", *use) for name, use in recipe["texts"].items()]


def gather(lang: str, recipe: Recipe, data: Path, work: Path) -> Sources:
    sources = Sources(lang, recipe["language"], text_files(lang, recipe, data), Sizes(**recipe["sizes"]))
    sources.treebanks = [data / "treebanks" / f"{name}.conllu.xz" for name in recipe.get("treebanks", [])]
    for name in recipe.get("treebank_texts", []):
        sentences = read_treebanks([data / "treebanks" / f"{name}.conllu.xz"])
        path = work / f"{name}.txt"
        path.write_text(
            "".join(" ".join(word.surface for word in words) + "\n" for words in sentences), "utf-8"
        )
        sources.texts.append(TextFile(path, 2.5, 0))
    sources.frequencies = _frequencies(lang, recipe)
    sources.lemmas, sources.clusters = lookups.lemma_pairs(lang), lookups.brown_clusters(lang)
    if "inflections" in recipe:
        rows = [
            line.split("\t") for line in read_lines(data / "treebanks" / f"{recipe['inflections']}.tsv.xz")
        ]
        sources.lemmas = [(row[1].lower(), row[0].lower()) for row in rows if len(row) == 3] + sources.lemmas
    for name in recipe.get("rare_words", []):
        sources.rare_words |= {
            word for word in read_lines(WORD_LISTS / name) if word.islower() and word.isalpha()
        }
    for other, count in recipe["foreign"].items():
        for word in wordfreq.top_n_list(other, count):
            sources.foreign_zipfs[word] = max(
                sources.foreign_zipfs.get(word, 0), wordfreq.zipf_frequency(word, other)
            )
    sources.always_right = set(recipe.get("always_right", []))
    sources.endings = recipe.get("endings", {}) | _attached_endings(recipe)
    (_use_voikko if "voikko" in recipe else _use_hunspell)(sources, recipe)
    if "verbs" in recipe:
        _add_verb_forms(sources, recipe["verbs"])
    return sources


def _frequencies(lang: str, recipe: Recipe) -> Frequencies:
    if "pyspellchecker" not in recipe:
        return wordfreq.get_frequency_dict(lang, "large")
    from spellchecker import SpellChecker

    counts = SpellChecker(language=recipe["pyspellchecker"]).word_frequency
    return {word: count / counts.total_words for word, count in counts.items()}


def _attached_endings(recipe: Recipe) -> dict[str, float]:
    possessives, clitics = recipe.get("possessives", []), recipe.get("clitics", [])
    both = {possessive + clitic: 4.0 for possessive in possessives for clitic in clitics}
    return both | dict.fromkeys(possessives, 2.5) | dict.fromkeys(clitics, 2.5)


def _use_hunspell(sources: Sources, recipe: Recipe) -> None:
    dictionaries = [Hunspell(HUNSPELL / f"{name}.dic") for name in recipe["hunspell"]]
    first = dictionaries[0]
    sources.accepts = lambda word: any(dictionary.accepts(word) for dictionary in dictionaries)
    if "least_form_zipf" in recipe:
        sources.unattested_forms = lambda attested: first.recombine(attested, recipe["least_form_zipf"])
    if count := recipe.get("endings_from_dictionary"):
        analysed = {
            word: found for word in sources.frequencies if (found := min(first.analyses(word), default=None))
        }
        endings = Counter(found.ending for found in analysed.values() if found.ending)
        sources.endings = {
            ending: 1 - log10(uses / endings.total()) for ending, uses in endings.most_common(count)
        }
        sources.inflections = [(word, found.stem) for word, found in analysed.items()]


def _use_voikko(sources: Sources, recipe: Recipe) -> None:
    import libvoikko
    from simplemma.strategies.dictionaries import DefaultDictionaryFactory

    spell: Callable[[str], bool] = libvoikko.Voikko(recipe["voikko"]).spell
    table = DefaultDictionaryFactory().get_dictionary(recipe["simplemma"])
    sources.accepts = spell
    sources.lemmas = [(form, table[form].lower()) for form in table if form.isalpha() and form.islower()]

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


def _add_verb_forms(sources: Sources, verbs: Recipe) -> None:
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
