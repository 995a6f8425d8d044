"""Choose the words worth a closer look."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy

from ..packs.habits import Habits
from ..packs.pack import Pack
from ..packs.tags import Tags
from ..profiles import Profile
from ..text.chunks import MARK, NUMBER, WORD
from ..text.passage import Passage
from ..text.words import FORM, OWN
from .protection import inside_spans, is_shielded

UNKNOWN_WORD = "unknown"
UNSEEN_CONTEXT = "unseen context"
WEAK_CONTEXT = "weak context"
UNLIKELY_TAG = "unlikely tag"
OFTEN_WRONG = "often wrong"

# A word's fit is how much likelier, in log10, its neighbours make it and the next word.
_LEAST_FIT = 0.5
_LEAST_FIT_FOR_GRAMMAR = 1.2
_LEAST_TAG_FIT = -1.0
_OFTEN = 0.004


class Suspect(NamedTuple):
    place: int
    reason: str
    fit: float


class Detection(NamedTuple):
    suspects: list[Suspect]
    shielded: set[int]  # beyond the words that are protected wherever they stand


class Detector:
    def __init__(self, pack: Pack, profile: Profile, habits: Habits, tags: Tags | None) -> None:
        self._lower, self._profile, self._tags = pack.lower, profile, tags
        self._often_wrong = {typed for typed in habits.pairs if habits.rate(typed) > _OFTEN}
        self._least_fit = _LEAST_FIT_FOR_GRAMMAR if profile.grammar else _LEAST_FIT
        self._spoken_digits: set[str] = set()
        if profile.informal:
            language = pack.language
            self._often_wrong.update(language.slang, language.abbreviations)
            self._spoken_digits = {typed for _, typed, _, _ in language.informal_rules if typed.isdigit()}

    def detect(self, passage: Passage, names: Iterable[tuple[int, int]] = ()) -> Detection:
        words, profile = passage.words, self._profile
        scores = list(self._lower.model.full_scores(" ".join([word.token for word in words]), False, False))
        fits = [score[0] - word.unigram for score, word in zip(scores, words, strict=True)]
        tag_fits = self._tag_fits(passage)
        suspects, shielded = [], inside_spans(passage, names)
        for place, word in enumerate(words):
            if word.kind != WORD:
                if (
                    word.kind != NUMBER
                    or word.key not in self._spoken_digits
                    or _touches_figure(passage, place)
                ):
                    continue
                reason = OFTEN_WRONG
            elif word.level < FORM:
                reason = UNKNOWN_WORD
            elif word.level == OWN:
                continue
            elif fits[place] + fits[place + 1] < self._least_fit:
                # Luna-Ramírez's Algorithm 1: both of its bigrams are unseen, and neither neighbour is to blame.
                unseen = scores[place][1] == scores[place + 1][1] == 1
                alone = words[place - 1].level >= FORM and words[place + 1].level >= FORM
                reason = UNSEEN_CONTEXT if unseen and alone else WEAK_CONTEXT
            elif word.key in self._often_wrong:
                reason = OFTEN_WRONG
            elif tag_fits and tag_fits[place] + tag_fits[place + 1] < _LEAST_TAG_FIT:
                reason = UNLIKELY_TAG
            elif (
                word.token != word.key
                or profile.scanned
                and (passage.is_glued(place) or passage.is_glued(place + 1))
            ):
                reason = WEAK_CONTEXT
            else:
                continue
            if place in shielded or is_shielded(passage, place, not profile.informal and not profile.scanned):
                shielded.add(place)
            else:
                suspects.append(Suspect(place, reason, fits[place] + fits[place + 1]))
        return Detection(suspects, shielded)

    def _tag_fits(self, passage: Passage) -> list[float]:
        if self._tags is None:
            return []
        readings = numpy.array([word.reading for word in passage.words], numpy.int32)
        return list(self._tags.lattice.decode(readings)[1].tolist())


def _touches_figure(passage: Passage, place: int) -> bool:
    """Tell whether a digit is part of a price, range, score or list, and so is not said as a word."""
    words = passage.words
    if passage.is_glued(place) or passage.is_glued(place + 1) and words[place + 1].key not in "!?":
        return True
    return NUMBER in (words[place - 1].kind, words[place + 1].kind) or words[place - 1].kind == MARK
