"""Make choose, inflect and fill exercises from the clean dev sets, and score the answers."""

import re
from collections.abc import Iterator

from dev_sets import DevSet, data_folder, dev_sets

from spacy_normalizer import choose, fill, inflect
from spacy_normalizer.evaluation.report import table
from spacy_normalizer.evaluation.scores import Counts
from spacy_normalizer.packs.pack import load_pack
from spacy_normalizer.text.words import Vocabulary

WORD = re.compile(r"(?<!\S)[^\W\d_]+(?=[ ,.;:]|$)")
RIVALS = {"es": [("el", "la"), ("los", "las"), ("un", "una"), ("unos", "unas")], "en": [("a", "an")]}
FUNCTION_CLASSES = ("article", "indefinite article", "preposition")
FILL_EVERY = 4  # filling is slow, so every fourth blank is taken


def answers(dev: DevSet) -> Iterator[tuple[str, str, str]]:
    """Yield (exercise, the word that was there, the first answer)."""
    lang, pack = dev.lang, load_pack(dev.lang)
    assert pack.tags is not None
    words, classes = Vocabulary(pack).words, pack.language.word_classes
    rivals = {word: sorted(pair) for pair in RIVALS[lang] for word in pair}
    function_words, blanks = {word for name in FUNCTION_CLASSES for word in classes.get(name, ())}, 0
    for text in (example.text for example in dev.examples if not re.search("[_*]", example.text)):
        for match in WORD.finditer(text):
            word, blanked = words[match[0]], f"{text[: match.start()]}_{text[match.end() :]}"
            if word.key in rivals:
                yield "choose: article", word.key, choose(blanked, rivals[word.key], lang=lang)[0].text
            if word.key in function_words:
                if (blanks := blanks + 1) % FILL_EVERY == 0:
                    yield "fill: articles and prepositions", word.key, fill(blanked, lang=lang)[0].text
                continue
            pos = pack.tags.features[word.tag]["Pos"]
            heads = pack.morphology.heads_of(word.number)
            if heads and pos in ("NOUN", "ADJ", "VERB"):
                # Of several lemmas, a verb's has the most forms.
                head = (max if pos == "VERB" else min)(
                    heads, key=lambda head: len(pack.morphology.forms_of(head))
                )
                exercise = "inflect: verbs" if pos == "VERB" else "inflect: nouns and adjectives"
                yield exercise, word.key, inflect(blanked, pack.lexicon.word(head), lang=lang)[0].text


def main() -> None:
    sets, results = dev_sets(data_folder(__doc__)), dict[str, dict[str, Counts]]()
    for lang in RIVALS:
        for exercise, wanted, answer in answers(sets[f"{lang}-clean"]):
            results.setdefault(exercise, {}).setdefault(lang, Counts()).add("_", wanted, answer.lower())
    rows = [
        [name, *(f"{100 * c.recall:.1f}% of {c.errors}" for c in row.values())]
        for name, row in sorted(results.items())
    ]
    print(table(("Exercise", "Spanish", "English"), rows))


if __name__ == "__main__":
    main()
