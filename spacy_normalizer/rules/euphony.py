"""Words whose form follows the sound of the next one, which n-grams know only for the pairs they saw."""

from collections.abc import Iterator

from .._kernel import FORM, LOWER
from ..records import Correction
from ..text.casing import cased_like
from ..text.reports import by_rule
from .rule import Scene


def mend_euphony(scene: Scene) -> Iterator[Correction]:
    passage, language = scene.passage, scene.pack.language
    for place in passage.places_of(language.euphonic):
        word, following = passage[place], passage[place + 1]
        pattern, form = language.euphony[word.key]
        if not pattern.match(following.key) or place in scene.shielded or passage.is_glued(place):
            continue
        # A name or an acronym may be said in any way, and a capital letter may be a label.
        is_plain = following.shape == LOWER and (word.shape == LOWER or passage.is_initial(place))
        if (
            is_plain
            and following.level >= FORM
            and len(following.key) > 1
            and not passage.is_glued(place + 1)
        ):
            message = f"Use “{form}” before the sound that begins “{following.surface}”."
            start, end = passage.starts[place], passage.ends[place]
            yield by_rule(
                "euphony", passage.text, start, end, cased_like(word.surface, form), "grammar", 0.95, message
            )
