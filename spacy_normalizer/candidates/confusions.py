"""Whole words that people were seen to write for one another."""

from math import log10

from ..packs.habits import Habits
from .candidate import Proposal

_MOST = 8


def seen_confusions(habits: Habits, key: str) -> list[Proposal]:
    meanings = sorted(habits.pairs.get(key, {}).items(), key=lambda item: (-item[1], item[0]))
    return [(meant, "confusion", max(1.0, 3.2 - log10(count))) for meant, count in meanings[:_MOST] if meant]
