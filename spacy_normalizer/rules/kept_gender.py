"""Nouns that take one article of the other gender, and keep their own with all else, as Spanish "agua"."""

from collections.abc import Iterator

from .._kernel import LOWER
from ..records import Correction
from ..text.casing import cased_like
from ..text.inflection import can_have
from ..text.reports import by_rule
from .rule import Scene


def mend_kept_gender(scene: Scene) -> Iterator[Correction]:
    passage, language = scene.passage, scene.pack.language
    for place in passage.places_of(language.gender_keepers):
        word, noun = passage[place - 1], passage[place]
        form = language.before_kept_gender.get(word.key)
        if (
            form
            and noun.shape == LOWER
            and not can_have(scene.pack, noun.number, {"Pos": "VERB"})
            and place - 1 not in scene.shielded
            and passage.gap_before(place) == " "
        ):
            start, end = passage.starts[place - 1], passage.ends[place - 1]
            message = f"Use “{form}” before “{noun.surface}”. {language.hints.get(noun.key, '')}".strip()
            yield by_rule(
                f"{scene.pack.lang}.agreement.kept_gender",
                passage.text,
                start,
                end,
                cased_like(word.surface, form),
                "grammar",
                0.9,
                message,
            )
