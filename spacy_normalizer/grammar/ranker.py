"""tagger.ranker.bin.gz: trees that turn the tagger's odds for an edit into a calibrated confidence."""

from math import exp
from operator import mul

from .._kernel import Passage
from ..errors import PackError
from ..packs.forest import read_forest
from ..packs.pack import Pack
from ..rank.masked_model import Filling, load_masked_model
from .edits import Edit
from .features import FEATURES

FILE = "tagger.ranker.bin.gz"
# Of an edit's log odds, a masked language model's gain for it, the same within a small cap, and 1.
OPINION_WEIGHTS = (0.85, 0.12, 0.2, -0.9)
_CAPS, _CHARACTERS_READ = (12.0, 4.0), 100
_LEAST_ASKED, _MOST_ASKED = -2.5, 3.0  # log odds


class EditRanker:
    def __init__(self, pack: Pack) -> None:
        header, arrays = pack.table(FILE)
        if unknown := sorted(set(header["features"]) - set(FEATURES)):
            raise PackError(
                f"The pack's tagger needs features that this release lacks: {', '.join(unknown)}."
            )
        self._forest = read_forest(arrays, list(map(FEATURES.index, header["features"])), len(FEATURES))

    def log_odds(self, rows: list[list[float]]) -> list[float]:
        """Return those of each edit against keeping the text. The trees add to the tagger's own."""
        scores = self._forest.scores([value for row in rows for value in row])
        return [row[0] + score for row, score in zip(rows, scores, strict=True)]


def confidences(log_odds: list[float]) -> list[float]:
    odds = [exp(min(one, 30)) for one in log_odds]
    return [one / (1 + sum(odds)) for one in odds]


def with_opinion(name: str, passage: Passage, edits: list[Edit], log_odds: list[float]) -> list[float]:
    """Let a masked language model weigh in on the edits that are in doubt."""
    revised = list(log_odds)
    for index, evidence in opinions(name, passage, edits, log_odds).items():
        revised[index] = sum(map(mul, OPINION_WEIGHTS, evidence))
    return revised


def opinions(name: str, passage: Passage, edits: list[Edit], log_odds: list[float]) -> dict[int, list[float]]:
    asked = [index for index, odds in enumerate(log_odds) if _LEAST_ASKED < odds < _MOST_ASKED]
    text, fillings = passage.text, list[Filling]()
    for index in asked:
        start, end = passage.starts[edits[index].span[0]], passage.ends[edits[index].span[-1]]
        before, after = text[max(0, start - _CHARACTERS_READ) : start], text[end : end + _CHARACTERS_READ]
        fillings += Filling(before, text[start:end], after), Filling(before, edits[index].text, after)
    logs = load_masked_model(name).log_probabilities(fillings)
    return {
        index: [log_odds[index], *(max(-cap, min(new - old, cap)) for cap in _CAPS), 1]
        for index, old, new in zip(asked, logs[::2], logs[1::2], strict=True)
    }
