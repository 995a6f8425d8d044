"""The pairs of words that a user has taught to `learner` alone. Its spelling is that of `typing`."""

from collections.abc import Iterator

from .._kernel import KeySet
from ..packs.error_model import ErrorModel
from ..records import Correction
from ..rules.rule import Scene
from ..text.casing import cased_like
from ..text.reports import by_rule
from .sentences import is_plain

FILE = "learner.errors.bin.gz"
_TAUGHT_COUNT = 4  # what teaching adds for a pair
_LEAST_RATE = 0.5


class TaughtPairs:
    def __init__(self, learner: ErrorModel, typing: ErrorModel) -> None:
        self._pairs = {
            typed: (meant, rate)
            for typed, meanings in learner.pairs.items()
            for meant, count in meanings.items()
            if meant and count - typing.pairs.get(typed, {}).get(meant, 0) >= _TAUGHT_COUNT
            if (rate := learner.rate(typed, meant)) > _LEAST_RATE
        }
        self._keys = KeySet(self._pairs)

    def corrections(self, scene: Scene) -> Iterator[Correction]:
        passage = scene.passage
        for token in passage.places_of(self._keys):
            if token not in scene.shielded and is_plain(passage, token, passage.is_initial(token)):
                meant, rate = self._pairs[passage[token].key]
                text = cased_like(
                    passage[token].surface, " ".join(map(scene.vocabulary.usual_form, meant.split()))
                )
                start, end, message = passage.starts[token], passage.ends[token], f"Misspelling of “{text}”."
                yield by_rule("confusion", passage.text, start, end, text, "spelling", rate, message)
