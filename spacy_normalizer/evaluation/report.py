"""Run a pipeline over labelled text, and lay out the figures."""

from collections.abc import Iterable, Sequence
from typing import Any

from spacy.language import Language

from .examples import Example
from .scores import Counts, Scores

_TOP_RANKS = 5


def score_examples(nlp: Language, examples: Sequence[Example], exact: bool) -> Scores:
    scores = Scores(exact)
    for example, doc in zip(examples, nlp.pipe(example.text for example in examples), strict=True):
        scores.add(example.text, example.gold, doc._.corrections, example.ignore)
    return scores


def figures(scores: Scores) -> dict[str, Any]:
    """Return every measure; shares are percentages."""
    errors, offered = max(scores.total.errors, 1), sum(count for rank, count in scores.ranks.items() if rank)
    ranks = {str(rank): scores.ranks[rank] / errors for rank in range(1, _TOP_RANKS + 1)}
    ranks |= {"1-10": offered / errors, "first_of_offered": scores.ranks[1] / max(offered, 1)}
    return {
        **_measures(scores.total),
        "kinds": {kind: _measures(counts) for kind, counts in scores.by_kind().items()},
        "ranks": {name: round(100 * share, 1) for name, share in ranks.items()},
        "luna_ramirez": scores.total.luna_ramirez(),
    }


def _measures(counts: Counts) -> dict[str, float]:
    shares = {
        name: round(100 * getattr(counts, name), 1) for name in ("precision", "recall", "f1", "err", "found")
    }
    return {"errors": counts.errors, **shares, "damage": round(counts.damage, 2)}


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """Return a Markdown table whose columns line up in a terminal too."""
    cells = [list(header), *([str(cell) for cell in row] for row in rows)]
    widths = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join("| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in cells)
