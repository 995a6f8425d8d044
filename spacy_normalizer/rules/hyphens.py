"""A space that a scanner saw after the hyphen of a compound, as in "well- known"."""

from collections.abc import Iterator

from .._kernel import LISTED, LOWER, WORD, KeySet
from ..records import Correction
from ..text.clauses import features_of
from ..text.reports import by_rule
from .rule import Scene

_HYPHEN = KeySet("-")
_SHORTEST = 3
# Any other word may follow a dash, or a first part that a later word completes, as in "pine- and fir-trees".
_SECOND_PARTS = ("NOUN", "PROPN", "ADJ")


def close_hyphens(scene: Scene) -> Iterator[Correction]:
    passage = scene.passage
    for place in passage.places_of(_HYPHEN) if scene.pack.tags else ():
        first, second, features = passage[place - 1], passage[place + 1], features_of(passage, place + 1)
        is_open = first.kind == second.kind == WORD and passage.is_glued(place)
        if (
            not is_open
            or passage.gap_before(place + 1) != " "
            or min(len(first.key), len(second.key)) < _SHORTEST
        ):
            continue
        is_part = features["Pos"] in _SECOND_PARTS or features.get("VerbForm") == "Part"
        # A capital after a word in lower case begins something new.
        is_continued = (
            second.shape == LOWER and second.level >= LISTED or first.shape != LOWER != second.shape
        )
        if (
            first.level >= LISTED
            and is_part
            and is_continued
            and scene.shielded.isdisjoint((place - 1, place + 1))
        ):
            start, end = passage.starts[place], passage.starts[place + 1]
            yield by_rule(
                "hyphen_spacing",
                passage.text,
                start,
                end,
                "-",
                "join",
                0.8,
                "No space follows the hyphen of a compound.",
            )
