"""Choose the words worth a closer look: unknown ones, and real ones in an unlikely context."""

from collections.abc import Sequence

from .. import _kernel
from .._kernel import MARK, NUMBER, WORD, KeySet, Passage, Suspects
from ..packs.error_model import ErrorModel
from ..packs.pack import Pack
from ..packs.tags import Tags
from ..text.medium import Medium
from .shields import in_backticks, is_shielded

# A word's fit is how much likelier, in log10, its neighbours make it and the next word.
_LEAST_FIT = 0.5
_LEAST_FIT_IF_UNTIDY = 1.0  # the cloze model sifts the further suspects cheaply


class Detector:
    def __init__(self, pack: Pack, error_model: ErrorModel, tags: Tags | None, medium: Medium) -> None:
        language, watched = pack.language, error_model.often_wrong
        # The digits that may stand for a word.
        self._digits = {Medium.CHAT: language.spoken_digits, Medium.SCAN: {"1"}}.get(medium, set())
        if medium == Medium.CHAT:
            watched = [*watched, *language.slang, *language.abbreviations, *self._digits]
        self._kernel = _kernel.Detector(
            watched=KeySet(watched),
            rivalled=KeySet(pack.rivals),
            lattice=tags.lattice if tags else None,
            least_fit=_LEAST_FIT,
            least_fit_if_untidy=_LEAST_FIT_IF_UNTIDY if pack.cloze else _LEAST_FIT,
            suspects_glued=medium == Medium.SCAN,
        )
        # A word such as Spanish "u" is rare, and yet surely right before the sound that calls for it.
        euphony = language.euphony
        self._due_before = {form: before for before, form in euphony.values() if form not in euphony}
        self._euphonic, self._medium = KeySet(self._due_before), medium

    def detect(self, passages: Sequence[Passage]) -> list[Suspects]:
        batch = self._kernel.detect(passages)
        for suspects in batch:
            passage = suspects.passage
            if "`" in passage.text:
                suspects.shield(in_backticks(passage))
            if places := suspects.unusual_places(self._euphonic):
                right = {place for place in places if self._is_right(passage, place)}
                suspects.acquit(right)
                suspects.shield(
                    [
                        place
                        for place in places
                        if place not in right and is_shielded(passage, place, self._medium == Medium.TYPED)
                    ]
                )
        return batch

    def _is_right(self, passage: Passage, place: int) -> bool:
        word = passage[place]
        if word.kind != WORD:
            return not self._may_be_word(passage, place)
        due_before = self._due_before.get(word.key)
        return bool(due_before and due_before.match(passage[place + 1].key))

    def _may_be_word(self, passage: Passage, place: int) -> bool:
        """Tell whether a digit may stand for a word, being no part of a price, range, score or list."""
        before, word, after = passage[place - 1], passage[place], passage[place + 1]
        if word.key not in self._digits or before.kind in (NUMBER, MARK) or after.kind == NUMBER:
            return False
        return not passage.is_glued(place) and (not passage.is_glued(place + 1) or after.key in "!?")
