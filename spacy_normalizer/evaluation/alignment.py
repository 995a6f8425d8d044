"""Find what each word of a text became in another version of it."""

import re
from collections import Counter
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

_EXACT, _BARE = re.compile(r"\S+"), re.compile(r"\w(?:\S*\w)?")


class Unit(NamedTuple):
    start: int
    end: int
    text: str


def units(text: str, exact: bool) -> list[Unit]:
    """Cut at white space; unless `exact`, drop case and the punctuation around a word."""
    if exact:
        return [Unit(*match.span(), match[0]) for match in _EXACT.finditer(text)]
    return [Unit(*match.span(), match[0].lower().replace("’", "'")) for match in _BARE.finditer(text)]


def outcomes(source: list[Unit], version: str, exact: bool) -> list[str]:
    old, new = [unit.text for unit in source], [unit.text for unit in units(version, exact)]
    if old == new or not old:
        return old
    became: list[list[str]] = [[] for _ in old]
    for owner, word in zip(_owners(old, new), new, strict=True):
        became[owner].append(word)
    return [" ".join(words) for words in became]


def _owners(old: list[str], new: list[str]) -> list[int]:
    """Return the index of the old word to which each new word belongs."""
    owners: list[int] = []
    done = 0
    for block in Levenshtein.opcodes(old, new).as_matching_blocks():
        changed = _by_letters(old[done : block.a], new[len(owners) : block.b])
        owners += [min(done + index, len(old) - 1) for index in changed]
        done = block.a + block.size
        owners += range(block.a, done)
    return owners


def _by_letters(old: list[str], new: list[str]) -> list[int]:
    if len(old) == len(new):
        return list(range(len(old)))
    old_of_letter, new_of_letter = ([i for i, word in enumerate(words) for _ in word] for words in (old, new))
    shared = [Counter[int]() for _ in new]
    for old_start, new_start, size in Levenshtein.opcodes("".join(old), "".join(new)).as_matching_blocks():
        for step in range(size):
            shared[new_of_letter[new_start + step]][old_of_letter[old_start + step]] += 1
    owners = [0]
    for letters in shared:
        owners.append(max(letters, key=letters.__getitem__, default=owners[-1]))
    return owners[1:]
