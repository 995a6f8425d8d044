"""Report pairs of words that the training text should have shown, but never did (Nazar and Renau, 3.1)."""

from collections.abc import Iterator

from ..detect.detector import Detection
from ..packs.pack import Pack
from ..records import Correction
from ..text.casing import LOWER
from ..text.chunks import WORD
from ..text.passage import Passage
from ..text.words import LISTED

# The sum of two words' Zipf values above which their pair is missed, at sensitivity 0 and at 1.
_STRICTEST, _LOOSEST = 13.0, 8.0


def unseen_pairs(
    pack: Pack, passage: Passage, detection: Detection, sensitivity: float
) -> Iterator[Correction]:
    least = _STRICTEST + (_LOOSEST - _STRICTEST) * sensitivity
    for place in range(2, len(passage.words) - 3 if sensitivity else 0):
        first, second = passage.words[place : place + 2]
        if first.zipf + second.zipf < least or not first.kind == second.kind == WORD:
            continue
        has_name = second.shape != LOWER or first.shape != LOWER and not passage.is_initial(place)
        if has_name or not first.level == second.level == LISTED or detection.shielded & {place, place + 1}:
            continue
        _, (_, order, _) = pack.lower.model.full_scores(f"{first.token} {second.token}", False, False)
        if order == 1:
            pair = passage.source(place, place + 1)
            message = f"“{first.surface} {second.surface}” is an unusual pair of words."
            yield Correction(
                passage.starts[place], passage.ends[place + 1], pair, pair, "grammar", 0.0, False, (), message
            )
