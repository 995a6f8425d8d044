"""The columns of a candidate's row, by the names that rankers know them by."""

from collections.abc import Iterator, Mapping
from typing import Any

from .._kernel import Margins, layout
from ..packs.ngrams import VIEWS

VIEW_NAMES = (*VIEWS, "tags")
GAIN_FEATURES = tuple(f"{view}_gain" for view in (*VIEW_NAMES, "cloze"))
COMPARED = ("mix", "odds", "likelihood", "lower_gain", "new_zipf", "similarity", "cloze_gain")
_OF_ARRAYS = {
    "view_gain": GAIN_FEATURES[: len(VIEWS)],
    "lead": [f"{name}_lead" for name in COMPARED],
}


def _columns(struct: Mapping[str, Any]) -> Iterator[tuple[str, int]]:
    for name, field in struct.items():
        if isinstance(field, Mapping):
            yield from _columns(field)
        elif isinstance(field, list):
            yield from zip(_OF_ARRAYS[name], map(int, field), strict=True)
        else:
            yield name, int(field)


_LAYOUT = layout()
COLUMN = dict(_columns(_LAYOUT))
WIDTH = len(COLUMN)
# What a ranker is fitted on today. The retired features come last in a row.
FEATURES = tuple(name for name in sorted(COLUMN, key=COLUMN.__getitem__) if name not in _LAYOUT["retired"])
EDIT_FEATURES, LATTICE_FEATURES = tuple(_LAYOUT["edits"]), tuple(_LAYOUT["lattice"])  # only for scans
SCAN_FEATURES = (*EDIT_FEATURES, *LATTICE_FEATURES, *_LAYOUT["span"])
TAG_FEATURES = tuple(dict(_columns(_LAYOUT["tags"])))


def margins(mix: Mapping[str, float]) -> Margins:
    """Return what fills in the mix of the views, and each candidate's leads over the others."""
    weights = [0.0] * WIDTH
    for name, weight in mix.items():
        weights[COLUMN[name]] = weight
    return Margins(weights, COLUMN["mix"], [COLUMN[name] for name in COMPARED], COLUMN[f"{COMPARED[0]}_lead"])
