"""Agreement at a distance, by an earlier parser or morphologizer: Luna-Ramírez's syntactic n-grams."""

from bisect import bisect_left
from collections.abc import Iterator

from .._kernel import LISTED, LOWER, Passage, Word
from ..records import Correction, Suggestion
from ..text.casing import cased_like
from ..text.inflection import other_forms
from .rule import Scene

_CONFIDENCE = {"ADJ": 0.8, "VERB": 0.6, "AUX": 0.7}


def mend_agreement(scene: Scene) -> Iterator[Correction]:
    passage, vocabulary, tags, shielded = scene.passage, scene.vocabulary, scene.pack.tags, scene.shielded
    if tags is None:
        return

    def features(word: Word) -> dict[str, str]:
        return tags.features[word.tag]

    language = vocabulary.pack.language
    for link in scene.links:
        place, head = _word_at(passage, link.dependent), _word_at(passage, link.noun)
        if place is None or head is None or place in shielded:
            continue
        word, noun = passage.words[place], passage.words[head]
        if language.subject_words.get(noun.key) == {}:
            continue  # it takes either number, or tells the time
        # Parsers err, most of all on faulty text: the pack's own tags must bear out every step.
        wanted = {name: value for name, value in link.features.items() if features(noun).get(name) == value}
        typed = features(word)
        clashes = {name: value for name, value in wanted.items() if typed.get(name, value) != value}
        if not clashes or word.level != LISTED or word.shape != LOWER and not passage.is_initial(place):
            continue
        if typed["Pos"] not in _CONFIDENCE or typed.get("Person", "3") != "3" or abs(place - head) < 2:
            continue
        for form in other_forms(vocabulary.pack, word):
            if _fits(features(vocabulary[form]), typed | clashes) and not language.is_offensive(form):
                text, confidence = cased_like(word.surface, form), _CONFIDENCE[typed["Pos"]]
                yield Correction(
                    passage.starts[place], passage.ends[place], passage.source(place, place), text, "grammar",
                    confidence, False, (Suggestion(text, confidence, "parse"),),
                    f"Agreement: use “{text}”, which agrees with “{noun.surface}”.", "agreement.parse",
                )  # fmt: skip
                break


def _fits(form: dict[str, str], wanted: dict[str, str]) -> bool:
    if "Gender" in wanted:  # an adjective and a participle are often one word, tagged either way
        return all(form.get(name) == wanted.get(name) for name in ("Gender", "Number"))
    return form == wanted


def _word_at(passage: Passage, offset: int) -> int | None:
    place = bisect_left(passage.ends, offset + 1)
    return place if place < len(passage.words) and passage.starts[place] == offset else None
