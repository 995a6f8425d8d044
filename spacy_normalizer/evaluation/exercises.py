"""Make choose, inflect and fill exercises from the clean dev sets, and score the answers."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..exercises.exercises import choose, fill, inflect
from ..packs.pack import Pack, load_pack
from ..text.words import Vocabulary
from .dev_sets import dev_set
from .report import table

WORD = re.compile(r"(?<!\S)[^\W\d_]+(?=[ ,.;:]|$)")
RIVALS = {"es": [("el", "la"), ("los", "las"), ("un", "una"), ("unos", "unas")], "en": [("a", "an")]}
FUNCTION_CLASSES = ("article", "indefinite article", "preposition")
FILL_EVERY = 4  # filling is slow, so every fourth blank is taken


def blanks(pack: Pack, texts: Iterable[str]) -> Iterator[tuple[str, str, str, str]]:
    """Yield the exercise, the text with a blank, the word that was there, and its lemma for `inflect`."""
    assert pack.tags is not None
    words, classes, function_words_seen = Vocabulary(pack), pack.language.word_classes, 0
    function_words = {word for name in FUNCTION_CLASSES for word in classes.get(name, ())}
    for text in (text for text in texts if not re.search("[_*]", text)):
        for match in WORD.finditer(text):
            word, blanked = words[match[0]], f"{text[: match.start()]}_{text[match.end() :]}"
            if any(word.key in pair for pair in RIVALS[pack.lang]):
                yield "choose: article", blanked, word.key, ""
            if word.key in function_words:
                if (function_words_seen := function_words_seen + 1) % FILL_EVERY == 0:
                    yield "fill: articles and prepositions", blanked, word.key, ""
                continue
            pos, heads = pack.tags.features[word.tag]["Pos"], pack.morphology.heads_of(word.number)
            if heads and pos in ("NOUN", "ADJ", "VERB"):
                # Of several lemmas, a verb's has the most forms.
                head = (max if pos == "VERB" else min)(
                    heads, key=lambda head: len(pack.morphology.forms_of(head))
                )
                exercise = "inflect: verbs" if pos == "VERB" else "inflect: nouns and adjectives"
                yield exercise, blanked, word.key, pack.lexicon.word(head)


def answer(lang: str, exercise: str, text: str, wanted: str, lemma: str) -> str:
    if exercise.startswith("choose"):
        return choose(text, sorted(next(pair for pair in RIVALS[lang] if wanted in pair)), lang=lang)[0].text
    return (inflect(text, lemma, lang=lang) if lemma else fill(text, lang=lang))[0].text


def tables(data: Path) -> str:
    results = dict[str, dict[str, list[bool]]]()
    for lang in RIVALS:
        texts = [example.text for example in dev_set(data, f"{lang}-clean").examples]
        for exercise, text, wanted, lemma in blanks(load_pack(lang), texts):
            is_right = answer(lang, exercise, text, wanted, lemma).lower() == wanted
            results.setdefault(exercise, {}).setdefault(lang, []).append(is_right)
    rows = [
        [name, *(f"{100 * sum(r) / len(r):.1f}% of {len(r)}" for r in row.values())]
        for name, row in sorted(results.items())
    ]
    return table(("Exercise", "Spanish", "English"), rows)
