"""The components' spaCy scorer."""

from collections.abc import Iterable
from typing import Any

from spacy.training import Example

from ..evaluation.scores import Scores
from .extensions import reading_of


def score_corrections(examples: Iterable[Example], **_: Any) -> dict[str, Any]:
    """Score against `reference.user_data["gold"]`, or else the reference's own corrected text."""
    scores = Scores()
    for example in examples:
        predicted, reference = reading_of(example.predicted), example.reference
        gold = reference.user_data.get("gold", reading_of(reference).normalized)
        scores.add(predicted.original, gold, predicted.corrections)
    total = scores.total
    return {
        "norm_p": total.precision,
        "norm_r": total.recall,
        "norm_f": total.f1,
        "norm_err": total.err,
        "norm_damage": total.damage,
        "norm_per_type": {
            kind: {"p": one.precision, "r": one.recall, "f": one.f1} for kind, one in scores.by_kind().items()
        },
    }
